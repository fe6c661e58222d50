// Labels, and the parts of a select.
import { namingAttributes, optionWrappers } from '../../generated/lists.js';
import type { Element } from '../../html/items.js';
import { ancestorNamed, descendantSearch } from '../../html/query.js';
import { isBlank } from '../../html/text.js';
import { quote, shown } from '../../model/quoting.js';
import type { Report } from '../report.js';
import { isColor } from '../values/css.js';
import { testOf } from './selectors.js';

export const isLabelable: (element: Element) => boolean = testOf({
  kind: 'category',
  name: 'labelable',
});

const labelAround = ancestorNamed('label');
const optgroupAround = ancestorNamed('optgroup');
const datalistAround = ancestorNamed('datalist');
const firstControl = descendantSearch(isLabelable);
const holdsText = (element: Element): boolean =>
  element.key !== 'script' && (!isBlank(element.text) || element.hasPending);
const firstWithText = descendantSearch(holdsText);
const hasText = (element: Element): boolean => holdsText(element) || !!firstWithText(element);

/** A label holds no control but the one it labels, and then has no role or name of its own. */
export function checkLabelled(element: Element, report: Report): void {
  if (element.key === 'label') return checkLabel(element, report);
  const label = isLabelable(element) && labelAround(element);
  // The button of a select is part of that control.
  if (!label || element.parent?.key === 'select') return;
  const id = label.get('for');
  if (id === undefined ? firstControl(label) === element : id === element.get('id')) return;
  const message =
    id === undefined
      ? `<label> may hold only one control, and ${element.tag} is another`
      : `<label for=${quote(id)}> may hold only the control with that id, not this ${element.tag}`;
  report.error('invalid-label', message, element, undefined, label);
}

function checkLabel(label: Element, report: Report): void {
  const id = label.get('for');
  const control = id === undefined ? firstControl(label) : label.tree.ids.get(id);
  if (!control || !isLabelable(control)) return;
  // The model refuses a role and a name.
  if (!label.has('aria-hidden')) return;
  const message = 'aria-hidden is not allowed on a <label> that labels a control';
  report.error('invalid-aria', message, label, 'aria-hidden');
}

export function checkInputValue(input: Element, report: Report): void {
  const type = input.keyword('type') ?? 'text';
  const value = input.get('value');
  if (/^(text|search|tel|password)$/.test(type) && /[\n\r]/.test(value ?? '')) {
    report.error(
      'invalid-value',
      'The value of a text <input> must be on one line',
      input,
      'value',
    );
  } else if (
    type === 'button' &&
    value === '' &&
    ![...namingAttributes].some((name) => input.has(name))
  ) {
    report.error(
      'invalid-value',
      'The value of <input type="button"> is its label, and must not be empty',
      input,
      'value',
    );
  }
}

/** The standard allows any CSS colour, but a browser without `alpha` and `colorspace` shows black. */
export function checkColorValue(input: Element, report: Report): void {
  const value = input.get('value');
  if (input.keyword('type') !== 'color' || input.has('alpha') || input.has('colorspace')) return;
  if (!value || /^#[\da-f]{6}$/i.test(value) || !isColor(value)) return;
  const message = `value=${quote(value)} on ${input.tag} is black in browsers that only read a colour such as #1a2b3c`;
  report.warning('invalid-value', message, input, 'value');
}

function optionsOf(holder: Element): Element[] {
  return holder.childElements.flatMap((child) => {
    if (child.key === 'option') return child;
    return optionWrappers.has(child.key) ? optionsOf(child) : [];
  });
}

export function checkSelect(select: Element, report: Report): void {
  if (select.has('multiple')) return;
  const options = optionsOf(select);
  for (const option of options.filter((each) => each.has('selected')).slice(1)) {
    report.error(
      'invalid-select',
      '<select> without multiple may have only one selected <option>',
      option,
      'selected',
    );
  }
  const isDropDown = !(parseInt(select.get('size') ?? '1') > 1);
  if (isDropDown && select.has('required') && !select.hasPending && !isPlaceholder(options[0])) {
    const message =
      'A required drop-down <select> must start with a placeholder: an <option> with an empty value, outside any <optgroup>';
    report.error('invalid-select', message, options[0] ?? select);
  }
}

function isPlaceholder(option: Element | undefined): boolean {
  if (!option || optgroupAround(option)) return false;
  return option.has('value') ? option.get('value') === '' : !hasText(option);
}

export function checkOption(option: Element, report: Report): void {
  if (
    option.has('label') ||
    datalistAround(option) ||
    hasText(option) ||
    option.childElements.length
  )
    return;
  report.error('missing-child', '<option> needs text, or else a label', option);
}

/** The button of a select is inert, and the select speaks for it. */
export function checkSelectButton(element: Element, report: Report): void {
  if (element.parent?.key !== 'select') return;
  for (const name of element.attributes.keys()) {
    if (name !== 'role' && !name.startsWith('aria-')) continue;
    report.error(
      name === 'role' ? 'invalid-role' : 'invalid-aria',
      `${shown(name)} is not allowed on the ${element.tag} of a <select>`,
      element,
      name,
    );
  }
}

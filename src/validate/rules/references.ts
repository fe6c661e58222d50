// Attributes that name other elements.
import { cached } from '../../html/cached.js';
import type { Element, Tree } from '../../html/items.js';
import { ancestorNamed } from '../../html/query.js';
import { tokensOf } from '../../html/text.js';
import { quote } from '../../model/quoting.js';
import type { ValueType } from '../../model/types.js';
import type { Report } from '../report.js';
import { markersOf } from '../tree/markers.js';
import { attributeOf } from './attribute-set.js';
import { isLabelable } from './forms.js';

type Expectation = readonly [what: string, test: (target: Element, from: Element) => boolean];

const tableOf = ancestorNamed('table');

/** By attribute, or by element and attribute. */
const EXPECTED: Readonly<Record<string, Expectation>> = {
  form: ['a <form>', (target) => target.key === 'form'],
  list: ['a <datalist>', (target) => target.key === 'datalist'],
  // A custom element may be form-associated, which only its script tells.
  'label for': ['a form control', (target) => isLabelable(target) || target.isCustom],
  headers: [
    'another <th> of the same table',
    (target, from) => target.key === 'th' && target !== from && tableOf(target) === tableOf(from),
  ],
  popovertarget: ['an element with popover', (target) => target.has('popover')],
};

/** ARIA has browsers skip an id that is missing, which a script may add later. */
const mayComeLater = (name: string): boolean =>
  name.startsWith('aria-') && name !== 'aria-activedescendant';

const mapNames = cached(
  (tree: Tree) =>
    new Set(tree.elements.filter((each) => each.key === 'map').map((map) => map.get('name'))),
);

const isId = (type: ValueType | undefined): boolean =>
  type?.kind === 'syntax' && type.name === 'DOMID';

export function checkReferences(element: Element, report: Report): void {
  for (const [name, value] of element.attributes) {
    const type = attributeOf(element.model!, name)?.values[0]?.type;
    if (!type || name === 'id' || !value || report.allows(name)) continue;
    if (type.kind === 'syntax' && type.name === 'HashName') {
      if (/^#./s.test(value) && !mapNames(element.tree).has(value.slice(1))) {
        reportDangling(
          element,
          name,
          `the map ${quote(value.slice(1))}, but no <map> has that name`,
          report,
        );
      }
    } else if (isId(type)) {
      checkTarget(element, name, value, report);
    } else if (type.kind === 'list' && isId(type.item)) {
      for (const id of tokensOf(value)) checkTarget(element, name, id, report);
    }
  }
}

/** The standard wants the marker in the same tree, but a script may put it there. */
export function checkTemplate(template: Element, report: Report): void {
  const name = template.get('for');
  if (name === undefined || markersOf(template.tree).has(name) || report.allows('for')) return;
  // A fragment is often the very part that is streamed after its marker.
  if (!template.tree.isWhole) return;
  const message = `for of <template> names ${quote(name)}, but no <?marker> or <?start> has that name`;
  report.warning('dangling-reference', message, template, 'for');
}

function checkTarget(element: Element, name: string, id: string, report: Report): void {
  const target = element.tree.ids.get(id);
  if (!target)
    return reportDangling(element, name, `${quote(id)}, but no element has that id`, report);
  const [what, test] = EXPECTED[`${element.key} ${name}`] ?? EXPECTED[name] ?? [];
  if (test && !test(target, element)) {
    const message = `${name} of ${element.tag} must name ${what}, and ${quote(id)} is the id of ${target.tag}`;
    report.error('wrong-reference', message, element, name);
  }
}

function reportDangling(element: Element, name: string, fault: string, report: Report): void {
  const { tree } = element;
  // A template's contents find their targets where a script puts them.
  if (tree.isPattern) return;
  const message = `${name} of ${element.tag} names ${fault}`;
  const severity = tree.isWhole && !mayComeLater(name) ? 'error' : 'warning';
  report[severity](
    'dangling-reference',
    tree.isWhole ? message : `${message} in this fragment`,
    element,
    name,
  );
}

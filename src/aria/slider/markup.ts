import { component, div, input, label, span } from '../../index.js';
import { notesFor, type ControlProps } from '../shared/control.js';
import { idsFrom } from '../shared/ids.js';
import { checkLabel } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';
import { checkRange, type Range } from '../shared/range.js';

export interface SliderProps extends ControlProps, Range {
  /** How the value is shown and spoken, with `{value}` where the number goes. */
  readonly valueText?: string | undefined;
  readonly attributes?: Parts<'root' | 'label' | 'value' | 'input' | 'hint' | 'error'> | undefined;
}

/**
 * A number picked from a range, 0 to 100 by default. JavaScript adds the value beside it.
 *
 * @example
 * Slider({ id: 'volume', label: 'Volume', value: 40, valueText: '{value}%' });
 */
export const Slider = /* @__PURE__ */ component('Slider', (props: SliderProps) => {
  // With no `min` attribute, a browser would count the steps from `value`.
  const { id, value, min = 0, max, step, disabled, attributes } = props;
  const idOf = idsFrom('Slider', id);
  const owner = `Slider "${id}"`;
  checkRange(owner, { value, min, max: max ?? 100, step });
  const { hint, error, describedBy, invalid } = notesFor(
    idOf,
    props,
    attributes,
    attributes?.input,
  );

  return div(
    { ...part('tgw-control tgw-slider', attributes?.root), 'data-tgw': 'slider' },
    label({ ...part('tgw-label', attributes?.label), for: id }, checkLabel(owner, props.label)),
    hint,
    input({
      ...part('tgw-slider-input', attributes?.input),
      type: 'range',
      id,
      name: props.name ?? id,
      min,
      max,
      step,
      value,
      disabled,
      'aria-describedby': describedBy,
      'aria-invalid': invalid,
    }),
    span({
      ...part('tgw-slider-value', attributes?.value),
      hidden: true,
      'aria-hidden': true,
      'data-text': props.valueText ?? '{value}',
    }),
    error,
  );
});

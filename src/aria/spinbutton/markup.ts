import { button, component, div, input, label } from '../../index.js';
import { notesFor, type ControlProps } from '../shared/control.js';
import { idsFrom } from '../shared/ids.js';
import { checkLabel } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';
import { checkRange, type Range } from '../shared/range.js';

export interface SpinbuttonProps extends ControlProps, Range {
  readonly required?: boolean | undefined;
  readonly wording?:
    { readonly decrease?: string | undefined; readonly increase?: string | undefined } | undefined;
  readonly attributes?:
    Parts<'root' | 'label' | 'box' | 'input' | 'button' | 'hint' | 'error'> | undefined;
}

/**
 * A number that is typed or stepped. JavaScript adds two buttons and the keys for large steps.
 *
 * @example
 * Spinbutton({ id: 'guests', label: 'Guests', value: 2, min: 1, max: 12 });
 */
export const Spinbutton = /* @__PURE__ */ component('Spinbutton', (props: SpinbuttonProps) => {
  const { id, value, min, max, step, required, disabled, wording, attributes } = props;
  const idOf = idsFrom('Spinbutton', id);
  const owner = `Spinbutton "${id}"`;
  checkRange(owner, props);
  const { hint, error, describedBy, invalid } = notesFor(
    idOf,
    props,
    attributes,
    attributes?.input,
  );
  // For pointers only: the keyboard has the arrows, so these are no tab stops.
  const stepper = (steps: number, name: string, sign: string) =>
    button(
      {
        ...part('tgw-spinbutton-button', attributes?.button),
        type: 'button',
        tabindex: -1,
        hidden: true,
        disabled,
        'aria-label': name,
        'aria-controls': id,
        'data-steps': steps,
      },
      sign,
    );

  return div(
    { ...part('tgw-control tgw-spinbutton', attributes?.root), 'data-tgw': 'spinbutton' },
    label({ ...part('tgw-label', attributes?.label), for: id }, checkLabel(owner, props.label)),
    hint,
    div(
      part('tgw-spinbutton-box', attributes?.box),
      stepper(-1, wording?.decrease ?? 'Decrease', '−'),
      input({
        ...part('tgw-spinbutton-input', attributes?.input),
        type: 'number',
        id,
        name: props.name ?? id,
        min,
        max,
        step,
        value,
        required,
        disabled,
        'aria-describedby': describedBy,
        'aria-invalid': invalid,
      }),
      stepper(1, wording?.increase ?? 'Increase', '+'),
    ),
    error,
  );
});

import { component, div, label, type Content, type Flow, type Tracked } from '../../index.js';
import { notesFor, type Notes } from '../shared/control.js';
import { idsFrom } from '../shared/ids.js';
import { checkLabel, type ControlLabel } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

/** What ties a control to its label, hint and error. */
export interface ControlAttributes {
  id: string;
  'aria-describedby': string | undefined;
  'aria-invalid': boolean | undefined;
}

export interface FieldProps<Holds extends Tracked = never> extends Notes {
  /** The id of the control. */
  readonly id: string;
  readonly label: ControlLabel;
  /** Makes the `input`, `select` or `textarea`, from the attributes that it must have. */
  readonly control: (attributes: ControlAttributes) => Content<Flow, Holds>;
  readonly attributes?: Parts<'root' | 'label' | 'hint' | 'error'> | undefined;
}

/**
 * A form control with its label, hint and error. It needs no JavaScript.
 *
 * @example
 * Field({
 *   id: 'email',
 *   label: 'Email',
 *   hint: 'We send the receipt here.',
 *   control: (attributes) => input({ ...attributes, type: 'email', name: 'email' }),
 * });
 */
export const Field = /* @__PURE__ */ component(
  'Field',
  <Holds extends Tracked = never>(props: FieldProps<Holds>) => {
    const { id, attributes } = props;
    const { hint, error, describedBy, invalid } = notesFor(idsFrom('Field', id), props, attributes);
    return div(
      part('tgw-control tgw-field', attributes?.root),
      label(
        { ...part('tgw-label', attributes?.label), for: id },
        checkLabel(`Field "${id}"`, props.label),
      ),
      hint,
      props.control({ id, 'aria-describedby': describedBy, 'aria-invalid': invalid }),
      error,
    );
  },
);

import { component, input, label } from '../../index.js';
import { checkLabel, type Label } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

export interface SwitchProps {
  readonly id?: string | undefined;
  readonly label: Label;
  readonly checked?: boolean | undefined;
  /** With a name, a form submits `value` while the switch is on. */
  readonly name?: string | undefined;
  readonly value?: string | undefined;
  readonly disabled?: boolean | undefined;
  readonly attributes?: Parts<'root' | 'input'> | undefined;
}

/**
 * A setting that is on or off. It needs no JavaScript.
 *
 * @example
 * Switch({ label: 'Email me updates', name: 'updates', checked: true });
 */
export const Switch = /* @__PURE__ */ component('Switch', (props: SwitchProps) => {
  const { id, name, value, checked, disabled, attributes } = props;
  return label(
    part('tgw-choice tgw-switch', attributes?.root),
    input({
      ...part('tgw-switch-input', attributes?.input),
      type: 'checkbox',
      role: 'switch',
      id,
      name,
      value,
      checked,
      disabled,
    }),
    checkLabel('Switch', props.label),
  );
});

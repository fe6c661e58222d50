import { component, input, label } from '../../index.js';
import type { OnOffProps } from '../shared/control.js';
import { checkLabel, type ControlLabel } from '../shared/name.js';
import { part } from '../shared/parts.js';

export interface SwitchProps extends OnOffProps {
  readonly label: ControlLabel;
  readonly checked?: boolean | undefined;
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

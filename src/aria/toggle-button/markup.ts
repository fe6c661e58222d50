import { component, input, label } from '../../index.js';
import type { OnOffProps } from '../shared/control.js';
import { checkLabel, type Label } from '../shared/name.js';
import { part } from '../shared/parts.js';

export interface ToggleButtonProps extends OnOffProps {
  /** It stays the same in both states. */
  readonly label: Label;
  readonly pressed?: boolean | undefined;
}

/**
 * A button that stays pressed. Without JavaScript it is a checkbox with the same look.
 *
 * @example
 * ToggleButton({ label: 'Mute', name: 'muted' });
 */
export const ToggleButton = /* @__PURE__ */ component(
  'ToggleButton',
  (props: ToggleButtonProps) => {
    const { id, name, value, disabled, attributes } = props;
    return label(
      { ...part('tgw-button tgw-toggle-button', attributes?.root), 'data-tgw': 'toggle-button' },
      input({
        ...part('tgw-toggle-button-input', attributes?.input),
        type: 'checkbox',
        id,
        name,
        value,
        checked: props.pressed,
        disabled,
      }),
      checkLabel('ToggleButton', props.label),
    );
  },
);

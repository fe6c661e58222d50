import { component, fieldset } from '../../index.js';
import type { Key } from '../shared/ids.js';
import type { Gap, MaybeKey, Props, Unseen } from '../shared/lists.js';
import { optionGroup, type GroupProps } from '../shared/options.js';
import { part } from '../shared/parts.js';

export interface RadioGroupProps<
  K extends Key = Key,
  Skip extends Gap = never,
  Wide extends MaybeKey = never,
> extends GroupProps<K, Skip> {
  readonly selected?: NoInfer<K> | Wide | undefined;
  readonly required?: boolean | undefined;
}

/**
 * A choice of one among several. It needs no JavaScript.
 *
 * @example
 * RadioGroup({
 *   id: 'delivery',
 *   label: 'Delivery',
 *   options: [{ key: 'post', label: 'By post' }, { key: 'collect', label: 'Collect' }],
 *   selected: 'post',
 * });
 */
export const RadioGroup = /* @__PURE__ */ component(
  'RadioGroup',
  <const K extends Key, const Given extends MaybeKey = never, Called extends boolean = true>(
    props: Props<Called, RadioGroupProps<K, Gap, Unseen<Given, K>>, RadioGroupProps<K>>,
  ) => {
    const { id, selected, required, disabled, attributes } = props;
    const group = optionGroup('RadioGroup', props, selected, { type: 'radio', required });
    return fieldset(
      {
        ...part('tgw-control tgw-radio-group', attributes?.root),
        id,
        role: 'radiogroup',
        disabled,
        'aria-describedby': group.describedBy,
        'aria-invalid': group.invalid,
      },
      group.legend,
      group.hint,
      group.list,
      group.error,
    );
  },
);

import { component, fieldset, input, label } from '../../index.js';
import type { Key } from '../shared/ids.js';
import type { Gap, Keys, List, MaybeKey, Props, Unseen } from '../shared/lists.js';
import { optionGroup, type GroupPart, type GroupProps } from '../shared/options.js';
import { part, type Parts } from '../shared/parts.js';

export interface CheckboxGroupProps<
  K extends Key = Key,
  Skip extends Gap = never,
  Wide extends Keys = never,
> extends GroupProps<K, Skip> {
  readonly checked?: readonly NoInfer<K>[] | Wide | undefined;
  readonly wording?: { readonly all?: string | undefined } | undefined;
  readonly attributes?: Parts<GroupPart | 'all'> | undefined;
}

/**
 * Checkboxes under one that checks them all, and is mixed while only some are checked.
 * Without JavaScript that one is left out.
 *
 * @example
 * CheckboxGroup({
 *   id: 'notify',
 *   label: 'Tell me about',
 *   options: [{ key: 'replies', label: 'Replies' }, { key: 'mentions', label: 'Mentions' }],
 *   checked: ['replies'],
 * });
 */
export const CheckboxGroup = /* @__PURE__ */ component(
  'CheckboxGroup',
  <
    const K extends Key,
    const Given extends List<MaybeKey> | null = never,
    Called extends boolean = true,
  >(
    props: Props<Called, CheckboxGroupProps<K, Gap, Unseen<Given, K>>, CheckboxGroupProps<K>>,
  ) => {
    const { id, disabled, attributes } = props;
    const group = optionGroup('CheckboxGroup', props, props.checked, { type: 'checkbox' });
    const all = label(
      { ...part('tgw-choice', attributes?.all), hidden: true },
      input({
        type: 'checkbox',
        id: group.idOf('all'),
        'aria-controls': group.options.map(({ key }) => group.idOf('option', key)).join(' '),
      }),
      props.wording?.all ?? 'Select all',
    );
    return fieldset(
      {
        ...part('tgw-control tgw-checkbox-group', attributes?.root),
        id,
        disabled,
        'aria-describedby': group.describedBy,
        'data-tgw': 'checkbox-group',
      },
      group.legend,
      group.hint,
      group.options.length > 0 && all,
      group.list,
      group.error,
    );
  },
);

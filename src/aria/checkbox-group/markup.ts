import { component, div, fieldset, input, label, legend } from '../../index.js';
import { checkKeys, hasKey, idsFrom, type Key } from '../shared/ids.js';
import { checkLabel, type Label } from '../shared/name.js';
import { notesFor, type Notes } from '../shared/notes.js';
import type { Option } from '../shared/option.js';
import { part, type Parts } from '../shared/parts.js';

export interface CheckboxGroupProps<K extends Key = Key> extends Notes {
  readonly id: string;
  readonly label: Label;
  /** The name that a form submits. The id by default. */
  readonly name?: string | undefined;
  readonly options: readonly Option<K>[];
  readonly checked?: readonly NoInfer<K>[] | undefined;
  readonly disabled?: boolean | undefined;
  readonly wording?: { readonly all?: string | undefined } | undefined;
  readonly attributes?:
    Parts<'root' | 'label' | 'hint' | 'error' | 'all' | 'list' | 'option' | 'input'> | undefined;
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
  <const K extends Key>(props: CheckboxGroupProps<K>) => {
    const { id, options, disabled, attributes } = props;
    const idOf = idsFrom('CheckboxGroup', id);
    const owner = `CheckboxGroup "${id}"`;
    checkKeys(owner, 'options', options);
    const { hint, error, describedBy, invalid } = notesFor(idOf, props, attributes);

    return fieldset(
      {
        ...part('tgw-control tgw-checkbox-group', attributes?.root),
        id,
        disabled,
        'aria-describedby': describedBy,
        'data-tgw': 'checkbox-group',
      },
      legend(part('tgw-label', attributes?.label), checkLabel(owner, props.label)),
      hint,
      options.length > 0 &&
        label(
          { ...part('tgw-choice', attributes?.all), hidden: true },
          input({
            type: 'checkbox',
            id: idOf('all'),
            'aria-controls': options.map(({ key }) => idOf('option', key)).join(' '),
          }),
          props.wording?.all ?? 'Select all',
        ),
      div(
        part('tgw-choices', attributes?.list),
        options.map((option, index) =>
          label(
            part('tgw-choice', attributes?.option, option.attributes?.option),
            input({
              ...part('tgw-checkbox', attributes?.input, option.attributes?.input),
              type: 'checkbox',
              id: idOf('option', option.key),
              name: props.name ?? id,
              value: `${option.key}`,
              checked: hasKey(props.checked, option.key),
              disabled: option.disabled,
              'aria-invalid': invalid,
            }),
            checkLabel(owner, option.label, `options[${index}].label`),
          ),
        ),
      ),
      error,
    );
  },
);

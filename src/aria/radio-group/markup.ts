import { component, div, fieldset, input, label, legend } from '../../index.js';
import { checkKeys, hasKey, idsFrom, type Key } from '../shared/ids.js';
import { checkLabel, type Label } from '../shared/name.js';
import { notesFor, type Notes } from '../shared/notes.js';
import type { Option } from '../shared/option.js';
import { part, type Parts } from '../shared/parts.js';

export interface RadioGroupProps<K extends Key = Key> extends Notes {
  readonly id: string;
  readonly label: Label;
  /** The name that a form submits. The id by default. */
  readonly name?: string | undefined;
  readonly options: readonly Option<K>[];
  readonly selected?: NoInfer<K> | undefined;
  readonly required?: boolean | undefined;
  readonly disabled?: boolean | undefined;
  readonly attributes?:
    Parts<'root' | 'label' | 'hint' | 'error' | 'list' | 'option' | 'input'> | undefined;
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
  <const K extends Key>(props: RadioGroupProps<K>) => {
    const { id, options, required, disabled, attributes } = props;
    const idOf = idsFrom('RadioGroup', id);
    const owner = `RadioGroup "${id}"`;
    checkKeys(owner, 'options', options);
    const { hint, error, describedBy, invalid } = notesFor(idOf, props, attributes);

    return fieldset(
      {
        ...part('tgw-control tgw-radio-group', attributes?.root),
        id,
        role: 'radiogroup',
        disabled,
        'aria-describedby': describedBy,
        'aria-invalid': invalid,
      },
      legend(part('tgw-label', attributes?.label), checkLabel(owner, props.label)),
      hint,
      div(
        part('tgw-choices', attributes?.list),
        options.map((option, index) =>
          label(
            part('tgw-choice', attributes?.option, option.attributes?.option),
            input({
              ...part('tgw-radio', attributes?.input, option.attributes?.input),
              type: 'radio',
              id: idOf('option', option.key),
              name: props.name ?? id,
              value: `${option.key}`,
              checked: hasKey(props.selected, option.key),
              required,
              disabled: option.disabled,
            }),
            checkLabel(owner, option.label, `options[${index}].label`),
          ),
        ),
      ),
      error,
    );
  },
);

import { div, input, label, legend } from '../../index.js';
import { notesFor, type ControlProps } from './control.js';
import { checkKeys, hasKey, idsFrom, type Key } from './ids.js';
import type { Gap, Keys, List } from './lists.js';
import { checkLabel, type ControlLabel } from './name.js';
import { part, type Parts } from './parts.js';

export type GroupPart = 'root' | 'label' | 'hint' | 'error' | 'list' | 'option' | 'input';

/** One checkbox or radio button of a group. */
export interface Option<K extends Key = Key> {
  /** The value that the form submits. */
  readonly key: K;
  readonly label: ControlLabel;
  readonly disabled?: boolean | undefined;
  readonly attributes?: Parts<'option' | 'input'> | undefined;
}

export interface GroupProps<K extends Key = Key, Skip extends Gap = never> extends ControlProps {
  readonly options: List<Option<K>, Skip>;
  readonly attributes?: Parts<GroupPart> | undefined;
}

/** What goes in the `fieldset` of a group of checkboxes or radio buttons. */
export function optionGroup(
  pattern: string,
  props: GroupProps<Key, Gap>,
  chosen: Keys,
  kind: { type: 'checkbox' } | { type: 'radio'; required: boolean | undefined },
) {
  const { id, attributes } = props;
  const idOf = idsFrom(pattern, id);
  const owner = `${pattern} "${id}"`;
  const options = checkKeys(owner, 'options', props.options);
  const notes = notesFor(idOf, props, attributes, attributes?.root);

  const choices = options.map((option, index) => {
    const own = {
      ...part(`tgw-${kind.type}`, attributes?.input, option.attributes?.input),
      id: idOf('option', option.key),
      name: props.name ?? id,
      value: `${option.key}`,
      checked: hasKey(chosen, option.key),
      disabled: option.disabled,
    };
    return label(
      part('tgw-choice', attributes?.option, option.attributes?.option),
      // A radio button cannot be invalid by itself: its group is.
      kind.type === 'radio'
        ? input({ ...kind, ...own })
        : input({ ...kind, ...own, 'aria-invalid': notes.invalid }),
      checkLabel(owner, option.label, `options[${index}].label`),
    );
  });

  return {
    ...notes,
    idOf,
    options,
    legend: legend(part('tgw-label', attributes?.label), checkLabel(owner, props.label)),
    list: div(part('tgw-choices', attributes?.list), choices),
  };
}

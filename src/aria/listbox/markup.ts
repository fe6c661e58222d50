import { component, div, label, select, type Html } from '../../index.js';
import {
  checkOptions,
  listOptions,
  nativeOptions,
  rowsFor,
  selectedKeys,
  ungrouped,
} from '../shared/choices.js';
import type { ListOptions, Selected } from '../shared/choices.js';
import { notesFor, type ControlProps } from '../shared/control.js';
import { idsFrom, type Key } from '../shared/ids.js';
import type { Gap, Keys, Props, Unseen } from '../shared/lists.js';
import { checkLabel } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';
import { inRuns } from '../shared/runs.js';

type ListboxPart = 'root' | 'label' | 'hint' | 'error' | 'select' | 'list' | 'group' | 'option';

export type ListboxProps<
  K extends Key = Key,
  Skip extends Gap = never,
  Wide extends Keys = never,
> = ControlProps &
  Selected<K, Wide> & {
    readonly options: ListOptions<K, Skip>;
    readonly required?: boolean | undefined;
    readonly attributes?: Parts<ListboxPart> | undefined;
  };

/**
 * A list from which one option is chosen, or several. Without JavaScript it is a `select`.
 *
 * @example
 * Listbox({
 *   id: 'size',
 *   label: 'Size',
 *   options: [{ key: 's', label: 'Small' }, { key: 'l', label: 'Large' }],
 *   selected: 'l',
 * });
 */
export const Listbox = /* @__PURE__ */ component(
  'Listbox',
  <const K extends Key, const Given extends Keys = never, Called extends boolean = true>(
    props: Props<Called, ListboxProps<K, Gap, Unseen<Given, K>>, ListboxProps<K>>,
  ): Html<'div', 'a' | 'a[href]' | 'label' | 'select' | '[role=listbox]'> => {
    const { id, multiple, required, disabled, attributes } = props;
    const idOf = idsFrom('Listbox', id);
    const owner = `Listbox "${id}"`;
    const options = checkOptions(owner, props.options);
    const size = rowsFor(ungrouped(options).length);
    const notes = notesFor(idOf, props, attributes, attributes?.list);
    const described = { 'aria-describedby': notes.describedBy, 'aria-invalid': notes.invalid };

    return div(
      { ...part('tgw-control tgw-listbox', attributes?.root), 'data-tgw': 'listbox' },
      label(
        { ...part('tgw-label', attributes?.label), id: idOf('label'), for: id },
        checkLabel(owner, props.label),
      ),
      notes.hint,
      div(
        select(
          {
            ...part('tgw-box', attributes?.select),
            ...described,
            ...{ id, name: props.name ?? id, size, multiple, required, disabled },
          },
          nativeOptions(options, selectedKeys(owner, props)),
        ),
        div(
          {
            ...part('tgw-box tgw-listbox-list', attributes?.list),
            ...described,
            id: idOf('list'),
            role: 'listbox',
            hidden: true,
            'aria-labelledby': idOf('label'),
            'aria-multiselectable': multiple || undefined,
            'aria-required': required || undefined,
          },
          listOptions(options, idOf, attributes, (rows) =>
            inRuns(rows, (run, name) => div({ role: 'none', class: name }, run)),
          ),
        ),
      ),
      notes.error,
    );
  },
);

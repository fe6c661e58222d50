import {
  button,
  component,
  datalist,
  div,
  input,
  label,
  option,
  select,
  template,
} from '../../index.js';
import type { Html } from '../../index.js';
import { fail } from '../../tree/errors.js';
import { checkOptions, ungrouped, listOptions, nativeOptions } from '../shared/choices.js';
import type { ListOption, ListOptions } from '../shared/choices.js';
import { notesFor, type ControlProps } from '../shared/control.js';
import { hasKey, idsFrom, type IdOf, type Key } from '../shared/ids.js';
import { keySet, type Gap, type MaybeKey, type Props, type Unseen } from '../shared/lists.js';
import { checkLabel } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

type ComboboxPart =
  | 'root'
  | 'label'
  | 'hint'
  | 'error'
  | 'select'
  | 'input'
  | 'button'
  | 'list'
  | 'group'
  | 'option'
  | 'note';

interface Common<K extends Key, Wide extends MaybeKey> extends ControlProps {
  readonly selected?: NoInfer<K> | Wide | undefined;
  /** Shown while there is no value. */
  readonly placeholder?: string | undefined;
  readonly required?: boolean | undefined;
  readonly wording?:
    | { readonly [Word in 'choose' | 'show' | 'empty' | 'loading' | 'error']?: string | undefined }
    | undefined;
  readonly attributes?: Parts<ComboboxPart> | undefined;
}

/** The form submits the selected option's key. */
interface SelectOnly<
  K extends Key = Key,
  Skip extends Gap = Gap,
  Wide extends MaybeKey = MaybeKey,
> extends Common<K, Wide> {
  readonly editable?: false | undefined;
  readonly options: ListOptions<K, Skip>;
  readonly value?: undefined;
  readonly keyName?: undefined;
  readonly source?: undefined;
}

/** The form submits the text, which need not be an option's. */
interface Editable<
  K extends Key = Key,
  Skip extends Gap = Gap,
  Wide extends MaybeKey = MaybeKey,
> extends Common<K, Wide> {
  readonly editable: true;
  readonly options?: ListOptions<K, Skip> | undefined;
  /** The text at the start. The label of the `selected` option by default. */
  readonly value?: string | undefined;
  /** A second name, under which the form submits the key of the option that the text names. */
  readonly keyName?: string | undefined;
  /** An address that is given the text as `q`, and answers with `[{ key, label }]` in JSON. */
  readonly source?: string | undefined;
}

export type ComboboxProps<
  K extends Key = Key,
  Skip extends Gap = never,
  Wide extends MaybeKey = never,
> = SelectOnly<K, Skip, Wide> | Editable<K, Skip, Wide>;

interface Described {
  'aria-describedby': string | undefined;
  'aria-invalid': boolean | undefined;
}

/** The options of a drop-down. One that is required must start with a blank, to be left empty. */
function withPlaceholder(props: SelectOnly, options: ListOptions): ListOptions {
  const text = props.placeholder || (props.required && (props.wording?.choose ?? 'Choose…'));
  if (!text || ungrouped(options).some((each) => each.key === '')) return options;
  return [{ key: '', label: text }, ...options];
}

function selectOnly(props: SelectOnly, options: ListOptions, idOf: IdOf, described: Described) {
  const { id, name = id, required, disabled, attributes } = props;
  return [
    select(
      { ...part('tgw-box', attributes?.select), ...described, id, name, required, disabled },
      nativeOptions(options, keySet(props.selected)),
    ),
    button({
      ...part('tgw-box tgw-combobox-input', attributes?.input),
      ...described,
      type: 'button',
      id: idOf('input'),
      role: 'combobox',
      hidden: true,
      'aria-labelledby': idOf('label'),
      'aria-controls': idOf('list'),
      'aria-expanded': false,
      'aria-required': required || undefined,
    }),
  ];
}

function editable(props: Editable, flat: ListOption[], idOf: IdOf, described: Described) {
  const { id, name = id, keyName, required, disabled, placeholder, attributes } = props;
  const [selected] = keySet(props.selected);
  const value = props.value ?? flat.find((each) => hasKey(selected, each.key))?.label;
  const key = selected ?? flat.find((each) => each.label === value)?.key ?? '';
  return [
    input({
      ...part('tgw-box tgw-combobox-input', attributes?.input),
      ...described,
      ...{ id, name, value, placeholder, required, disabled },
      type: 'text',
      list: idOf('suggestions'),
      autocomplete: 'off',
    }),
    datalist(
      { id: idOf('suggestions') },
      flat.filter((each) => !each.disabled).map((each) => option({ value: each.label })),
    ),
    // A reset skips `type="hidden"`. It is disabled until there is a script to keep it true.
    keyName
      ? input({
          type: 'text',
          name: keyName,
          value: `${key}`,
          hidden: true,
          disabled: true,
          autocomplete: 'off',
        })
      : null,
    button(
      {
        ...part('tgw-combobox-button', attributes?.button),
        type: 'button',
        tabindex: -1,
        hidden: true,
        'aria-label': props.wording?.show ?? 'Show options',
        'aria-controls': idOf('list'),
        'aria-expanded': false,
      },
      '▾',
    ),
    props.source ? template(div(part('tgw-option', attributes?.option))) : null,
  ];
}

/**
 * A field with a list of options that pops up. Without JavaScript it is a `select`, or if it is
 * `editable`, an `input` with a `datalist`.
 *
 * @example
 * Combobox({ id: 'size', label: 'Size', options: [{ key: 's', label: 'Small' }] });
 * Combobox({ id: 'city', label: 'City', editable: true, source: '/cities' });
 */
export const Combobox = /* @__PURE__ */ component(
  'Combobox',
  <const K extends Key, const Given extends MaybeKey = never, Called extends boolean = true>(
    props: Props<Called, ComboboxProps<K, Gap, Unseen<Given, K>>, ComboboxProps<K>>,
  ): Html<
    'div',
    | 'a'
    | 'a[href]'
    | 'button'
    | 'datalist'
    | 'drop-down select'
    | 'input'
    | 'input for a value'
    | 'label'
    | 'select'
    | '[role=combobox]'
    | '[role=listbox]'
    | '[tabindex]'
  > => {
    const { id, source, wording, attributes } = props;
    const idOf = idsFrom('Combobox', id);
    const owner = `Combobox "${id}"`;
    if (source && !props.editable) fail(`${owner} needs to be editable to have a source`);
    const given = checkOptions(owner, props.editable ? (props.options ?? []) : props.options);
    const options = props.editable ? given : withPlaceholder(props, given);
    const notes = notesFor(idOf, props, attributes, attributes?.input);
    const described = { 'aria-describedby': notes.describedBy, 'aria-invalid': notes.invalid };

    return div(
      {
        ...part('tgw-control tgw-combobox', attributes?.root),
        'data-tgw': 'combobox',
        'data-source': source,
      },
      label(
        { ...part('tgw-label', attributes?.label), id: idOf('label'), for: id },
        checkLabel(owner, props.label),
      ),
      notes.hint,
      div(
        { class: 'tgw-combobox-field' },
        props.editable
          ? editable(props, ungrouped(given), idOf, described)
          : selectOnly(props, options, idOf, described),
        div(
          {
            ...part('tgw-popup tgw-combobox-list', attributes?.list),
            id: idOf('list'),
            role: 'listbox',
            popover: 'manual',
            'aria-labelledby': idOf('label'),
          },
          listOptions(options, idOf, attributes),
        ),
        props.editable &&
          div(
            { role: 'status' },
            div({
              ...part('tgw-popup tgw-combobox-note', attributes?.note),
              popover: 'manual',
              'data-empty': wording?.empty ?? 'No matches',
              'data-loading': source && (wording?.loading ?? 'Loading…'),
              'data-error': source && (wording?.error ?? 'The options could not be loaded.'),
            }),
          ),
      ),
      notes.error,
    );
  },
);

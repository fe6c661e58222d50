import { div, optgroup, option, type Markup } from '../../index.js';
import { fail } from '../../tree/errors.js';
import type { IdOf, Key } from './ids.js';
import { keySet, mapLevel, type Gap, type Keys, type List } from './lists.js';
import { checkLabel, type Label } from './name.js';
import { keyChecker } from './nested-keys.js';
import { part, type Parts } from './parts.js';

/** An item that a native `option` stands for without JavaScript. */
export interface Choice<K extends Key = Key> {
  /** The value that the form submits. */
  readonly key: K;
  /** Plain text: it is searched, and shown by the native control. */
  readonly label: string;
  /** Shown in place of the label, such as the label with an icon. */
  readonly content?: Label | undefined;
  readonly disabled?: boolean | undefined;
}

export interface ListOption<K extends Key = Key> extends Choice<K> {
  readonly attributes?: Parts<'option'> | undefined;
  readonly options?: undefined;
}

export interface OptionGroup<K extends Key = Key, Skip extends Gap = never> {
  readonly label: string;
  readonly options: List<ListOption<K>, Skip>;
  readonly disabled?: boolean | undefined;
}

export type ListOptions<K extends Key = Key, Skip extends Gap = never> = List<
  ListOption<K> | OptionGroup<K, Skip>,
  Skip
>;

export interface Selected<K extends Key, Wide extends Keys = never> {
  readonly multiple?: boolean | undefined;
  /** The key that starts selected, or with `multiple`, the keys. */
  readonly selected?: NoInfer<K> | readonly NoInfer<K>[] | Wide | undefined;
}

export function selectedKeys(
  owner: string,
  { multiple, selected }: Selected<Key, Keys>,
): Set<string> {
  const keys = keySet(selected);
  if (keys.size > 1 && !multiple) fail(`${owner} needs multiple to select more than one item`);
  return keys;
}

export function checkText(owner: string, { label }: { label: string }, place: string): void {
  checkLabel(owner, label, `${place}.label`);
  if (typeof label !== 'string') fail(`${owner} needs ${place}.label to be a string`);
}

/** Checks options, and returns them without their gaps. */
export function checkOptions(owner: string, options: ListOptions<Key, Gap>): ListOptions {
  const checkKey = keyChecker(owner);
  const check = (each: ListOption, place: string) => {
    checkKey(each, place);
    checkText(owner, each, place);
    return each;
  };
  return mapLevel(owner, 'options', options, (each, place) => {
    if (!each.options) return check(each, place);
    checkText(owner, each, place);
    return { ...each, options: mapLevel(owner, `${place}.options`, each.options, check) };
  });
}

/** All options, out of their groups. */
export function ungrouped(options: ListOptions): ListOption[] {
  return options.flatMap((each) => (each.options ? membersOf(each) : each));
}

function membersOf({ options, disabled }: OptionGroup): readonly ListOption[] {
  return disabled ? options.map((each) => ({ ...each, disabled })) : options;
}

export function nativeOption({ key, label, disabled }: Choice, selected: Set<string>) {
  return option({ value: `${key}`, selected: selected.has(`${key}`), disabled }, label);
}

/** The children of the `select` that holds the value. */
export function nativeOptions(options: ListOptions, selected: Set<string>) {
  return options.map((each) =>
    each.options
      ? optgroup(
          { label: each.label },
          membersOf(each).map((one) => nativeOption(one, selected)),
        )
      : nativeOption(each, selected),
  );
}

/**
 * The children of a `listbox`. The behaviour selects among them as the native control says.
 * `arrange` may wrap the rows of the list, and of each group.
 */
export function listOptions(
  options: ListOptions,
  idOf: IdOf,
  attributes: Parts<'option' | 'group'> | undefined,
  arrange = (rows: Markup<'div'>[]) => rows,
): Markup<'div'>[] {
  const row = (each: ListOption) =>
    div(
      {
        ...part('tgw-option', attributes?.option, each.attributes?.option),
        id: idOf('option', each.key),
        role: 'option',
        'aria-selected': false,
        'aria-disabled': each.disabled || undefined,
        'data-key': each.key,
        'data-label': each.content === undefined ? undefined : each.label,
      },
      each.content ?? each.label,
    );
  const rows = options
    .filter((each) => each.options?.length !== 0)
    .map((each) =>
      each.options
        ? div(
            { ...part('tgw-options', attributes?.group), role: 'group', 'aria-label': each.label },
            div({ class: 'tgw-popup-heading', 'aria-hidden': true }, each.label),
            arrange(membersOf(each).map(row)),
          )
        : row(each),
    );
  return arrange(rows);
}

/** The rows of a native list box. Below two it would be a drop-down, which cannot be left empty. */
export function rowsFor(count: number): number {
  return Math.max(2, Math.min(count, 8));
}

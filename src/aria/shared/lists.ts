// A pattern's props type is exact by default, so that a component can read the props that it
// forwards. The pattern itself takes more, through two further type arguments: `Skip`, for gaps in
// its lists, and `Wide`, for keys that the compiler cannot see.
import { fail } from '../../tree/errors.js';
import type { Key } from './ids.js';

/**
 * The pattern's parameter: `Wider` in a call, and `Exact` to `Parameters<typeof Pattern>`. The pattern
 * declares `Called extends boolean = true`: a call gets the default, and `Parameters` the bound.
 * `Wider` stands apart, since keys in nested lists are not inferred through a conditional type.
 */
export type Props<Called, Wider, Exact> = Narrowing<Exact>[[Called] extends [true]
  ? 'call'
  : 'other'] &
  Wider;

/** Nothing is inferred through a key that is not known yet. */
export interface Narrowing<Exact> {
  call: unknown;
  other: Exact;
}

/** What `condition && item` leaves in a list in place of the item. */
export type Gap = false | null | undefined | '' | 0;

export type List<Item, Skip extends Gap = Gap> = readonly (Item | Skip)[];

/** A key, or none. Zero and the empty string are keys. */
export type MaybeKey = Key | false | null | undefined;

export type Keys = MaybeKey | readonly MaybeKey[];

/** `Given`, unless it names a literal key that is not one of `K`. A wide `string` may be any. */
export type Unseen<Given, K> = ([Typos<Given, K>] extends [never] ? Given : never) | false | null;

type Typos<Given, K> = Given extends readonly (infer Each)[]
  ? Typos<Each, K>
  : Given extends K | ''
    ? never
    : Given extends Key
      ? Record<never, never> extends Record<Given, true>
        ? never
        : Given
      : never;

export const isItem = <Item>(item: Item | Gap): item is Item => Boolean(item);

/** The items of a list, without its gaps. */
export function itemsOf<Item>(owner: string, prop: string, list: List<Item>): Item[] {
  return mapLevel(owner, prop, list, (item) => item);
}

/** Maps the items of a list, and tells each its place, such as `items[2].items[0]`. */
export function mapLevel<Item, Result>(
  owner: string,
  prop: string,
  list: List<Item>,
  each: (item: Item, place: string) => Result,
): Result[] {
  if (!Array.isArray(list)) fail(`${owner} needs ${prop} to be an array`);
  const results: Result[] = [];
  list.forEach((item: Item | Gap, index) => {
    if (isItem(item)) results.push(each(item, `${prop}[${index}]`));
  });
  return results;
}

/** Keys as text, since one that went through a URL or a form comes back as a string. */
export function keySet(keys: Keys): Set<string> {
  const given = [keys].flat().filter((key) => key !== false && key !== null && key !== undefined);
  return new Set(given.map(String));
}

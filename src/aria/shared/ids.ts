import { fail } from '../../tree/errors.js';
import { keySet, mapLevel, type Keys, type List } from './lists.js';
import { keyChecker } from './nested-keys.js';

/** Tells an item from its siblings. Any text will do. */
export type Key = string | number;

/** Makes the id of a part, or of one item's part. */
export type IdOf = (part: string, key?: Key) => string;

/** Checks a pattern's root id, and returns the maker of every other id in it. */
export function idsFrom(pattern: string, id: string): IdOf {
  if (typeof id !== 'string' || !/^[^\t\n\f\r ]+$/.test(id)) {
    fail(`${pattern} needs an id that is not empty and has no white space`);
  }
  return (part, key) => `${id}--${part}${key === undefined ? '' : `-${escapeKey(key)}`}`;
}

/** Different keys stay different, because the escape character is itself escaped. */
function escapeKey(key: Key): string {
  return `${key}`.replace(/[^a-zA-Z0-9-]/gu, (found) => `_${found.codePointAt(0)!.toString(16)}_`);
}

/** The items of a list. It refuses one in which an item has no key, or the key of another. */
export function checkKeys<Item extends { readonly key: Key }>(
  owner: string,
  prop: string,
  list: List<Item>,
): Item[] {
  const checkKey = keyChecker(owner);
  return mapLevel(owner, prop, list, (item, place) => {
    checkKey(item, place);
    return item;
  });
}

export const hasKey = (keys: Keys, key: Key): boolean => keySet(keys).has(`${key}`);

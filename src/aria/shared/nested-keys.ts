import { fail } from '../../tree/errors.js';
import type { Key } from './ids.js';

/** Checks one item's key, given where in the props the item is. */
export type CheckKey = (item: { readonly key: Key }, place: string) => void;

/** Makes a check that all keys differ, across every level of a nested list. */
export function keyChecker(owner: string): CheckKey {
  const seen = new Map<string, string>();
  return (item, place) => {
    if (typeof item?.key !== 'string' && typeof item?.key !== 'number') {
      fail(`${owner} needs a string or a number as the key of ${place}`);
    }
    const key = `${item.key}`;
    if (seen.has(key)) {
      fail(
        `${owner} has the duplicate key ${JSON.stringify(key)} in ${seen.get(key)} and ${place}`,
      );
    }
    seen.set(key, place);
  };
}

import { fail } from '../../tree/errors.js';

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

/** Refuses a list in which an item has no key, or the key of another. */
export function checkKeys(owner: string, prop: string, items: readonly { key: Key }[]): void {
  if (!Array.isArray(items)) fail(`${owner} needs ${prop} to be an array`);
  const seen = new Map<string, number>();
  items.forEach((item, index) => {
    if (typeof item?.key !== 'string' && typeof item?.key !== 'number') {
      fail(`${owner} needs a string or a number as the key of ${prop}[${index}]`);
    }
    const key = `${item.key}`;
    if (seen.has(key)) {
      const places = `${prop}[${seen.get(key)}] and ${prop}[${index}]`;
      fail(`${owner} has the duplicate key ${JSON.stringify(key)} in ${places}`);
    }
    seen.set(key, index);
  });
}

/** Compares as text, since a key that went through a URL or a form comes back as a string. */
export function hasKey(keys: Key | readonly Key[] | undefined, key: Key): boolean {
  return [keys ?? []].flat().some((other) => `${other}` === `${key}`);
}

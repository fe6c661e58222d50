import { toValue } from './attribute-values.js';
import { asParsedName, fieldOf } from './fields.js';
import { addShared, findShared } from './shared-lists.js';
import type { AttributeList, AttributeValue, Tag } from './tag.js';

/** Checks an attributes object, and copies it into the form that nodes keep. */
export function toAttributes(tag: Tag, given: object): AttributeList {
  let list: AttributeList = tag.noAttributes;
  /** The list, once it is this element's alone. */
  let own: AttributeValue[] | undefined;
  let mayRepeat = false;
  // For speed: engines run this form of the loop with no array of keys and no look-up.
  for (const name in given) {
    if (!Object.prototype.hasOwnProperty.call(given, name)) continue;
    const raw = (given as Record<string, unknown>)[name];
    const field = fieldOf(tag, name);
    mayRepeat ||= field.hasTwin;
    const known = !own && findShared(list, field, raw);
    if (known) {
      list = known;
      continue;
    }
    const value = toValue(tag, field, raw);
    if (value === undefined) continue;
    if (own) {
      own.push(name, value);
    } else {
      const isAsGiven = typeof value === 'string' && value === raw;
      list = (isAsGiven && addShared(list, field, value)) || (own = [...list, name, value]);
    }
  }
  return mayRepeat ? withoutOverridden(list, Object.keys(given)) : list;
}

/** Of names that differ only in case a browser takes the first, so only the last is kept. */
function withoutOverridden(list: AttributeList, names: readonly string[]): AttributeList {
  const last = new Map(names.map((name) => [asParsedName(name), name]));
  return list.filter((_, index) => {
    const name = list[index - (index % 2)] as string;
    return last.get(asParsedName(name)) === name;
  });
}

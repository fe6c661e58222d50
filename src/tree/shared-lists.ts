// For speed: most attributes are constants in the source. Elements with the same ones share one
// list, which is checked once, and whose start tag is written once.
import { toSharedList, type AttributeList, type Field, type SharedList } from './tag.js';

/** Values can come from data, so a field remembers only so many, and only so long. */
const MOST_VALUES = 256;
const LONGEST_VALUE = 256;

export function isShared(list: AttributeList): list is SharedList {
  return 'before' in list;
}

/** `before` and one more attribute, if that list has been made before. */
export function findShared(
  before: AttributeList,
  field: Field,
  value: unknown,
): SharedList | undefined {
  const known = field.shared?.get(value);
  return known?.before === before ? known : undefined;
}

/** `before`, which is shared, and one more attribute, for others to find. Nothing if it cannot be. */
export function addShared(
  before: AttributeList,
  field: Field,
  value: string,
): SharedList | undefined {
  if (!field.shared || field.shared.has(value)) return undefined;
  const copy = copyOf(value);
  const list = toSharedList([...before, field.name, copy], before);
  field.shared.set(copy, list);
  if (field.shared.size > MOST_VALUES || copy.length > LONGEST_VALUE) field.shared = undefined;
  return list;
}

/** A string may be a slice, which keeps a much larger one alive. A property's key never is. */
const copyOf = (text: string): string => Object.keys({ [text]: 0 })[0]!;

import { fail, kindOf } from './errors.js';
import { isLeaf, TreeNode, type AttributeList, type AttributeValue } from './nodes.js';
import { styleText } from './style.js';
import { shareList, type Field, type SharedList, type Tag, type ValueSyntax } from './tag.js';
import { guardUrl } from './url.js';

const VALID_NAME = /^[^\s\0-\x1f\x7f-\x9f"'<>/=]+$/;

// Names and values can come from data, so the caches have a bound.
const CACHE_LIMIT = 256;

/**
 * Checks an attributes object, and copies it into the form that nodes keep. Most attributes are
 * constants in the source, so a list that has been made before is used again.
 */
export function toAttributes(tag: Tag, given: object): AttributeList {
  let list: SharedList = tag.bare;
  let isShared = true;
  // Engines run this form of the loop with no array of keys and no look-up.
  for (const name in given) {
    if (!Object.prototype.hasOwnProperty.call(given, name)) continue;
    const raw = (given as Record<string, unknown>)[name];
    const field = fieldOf(tag, name);
    const known = field.shared?.get(raw);
    if (known?.before === list) {
      list = known;
      continue;
    }
    const value = toValue(tag, field, raw);
    if (value === undefined) continue;
    if (field.shared && typeof value === 'string' && value === raw && isShared && !known) {
      // A key is a copy. The value itself may be a slice, which keeps a much larger string alive.
      const key = Object.keys({ [value]: 0 })[0]!;
      list = shareList([...list, name, key], list);
      if (field.shared.set(key, list).size > CACHE_LIMIT || key.length > CACHE_LIMIT)
        field.shared = undefined;
    } else {
      // An array that grows reserves room for 17, so the usual one is written out.
      if (!list.length) list = [name, value];
      else if (isShared) list = [...list, name, value];
      else (list as AttributeValue[]).push(name, value);
      isShared = false;
    }
  }
  return list;
}

export function fieldOf(tag: Tag, name: string): Field {
  // A tag meets few names, the common ones first, so a scan beats a map.
  const { fields } = tag;
  for (let i = 0; i < fields.length; i++) if (fields[i]!.name === name) return fields[i]!;
  const field = {
    name,
    syntax: syntaxOf(tag, name),
    prefix: ` ${name}="`,
    shared: new Map<unknown, SharedList>(),
  };
  if (fields.length < CACHE_LIMIT) fields.push(field);
  return field;
}

function syntaxOf(tag: Tag, name: string): ValueSyntax {
  if (!VALID_NAME.test(name)) {
    fail(`<${tag.name}> cannot have an attribute named ${JSON.stringify(name)}`);
  }
  const lower = name.toLowerCase();
  if (lower === 'style') return lower;
  if (/^on./.test(lower)) return 'handler';
  if (/^(aria|data)-/.test(lower)) return 'keyword';
  return tag.syntax.get(lower) ?? 'text';
}

/** Checks one value. `undefined` leaves the attribute out. */
export function toValue(
  tag: Tag,
  { name, syntax }: Field,
  value: unknown,
): AttributeValue | undefined {
  if (syntax === 'text' && typeof value === 'string') return value;
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'boolean') return syntax === 'keyword' ? `${value}` : value || undefined;
  if (syntax === 'handler') {
    if (typeof value === 'function' || (isLeaf(value) && value.kind === 'js')) {
      return value as AttributeValue;
    }
    fail(`${name} of <${tag.name}> takes js\`...\`, not ${kindOf(value)}`);
  }
  if (syntax === 'document') {
    if (value instanceof TreeNode) return value;
    fail(`${name} of <${tag.name}> takes a node, not ${kindOf(value)}`);
  }
  if (isLeaf(value) && (value.kind === 'url' || value.kind === 'js')) return value;
  if (isLeaf(value) && (value.kind === 'css' || value.kind === 'json')) value = value.text;
  const text = toText(tag, name, syntax, value);
  if (!text && typeof value === 'object' && (syntax === 'style' || name === 'class'))
    return undefined;
  if (syntax === 'animated') return text.split(';').map(guardUrl).join(';');
  return syntax === 'url' ? guardUrl(text) : text;
}

function toText(tag: Tag, name: string, syntax: ValueSyntax, value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return `${value}`;
  if (Array.isArray(value)) {
    // A forwarded list may be inside another.
    return ((value.some(Array.isArray) ? value.flat(9) : value) as unknown[])
      .filter((token) => token || (token === 0 && name !== 'class'))
      .map((token) => toText(tag, name, 'text', Array.isArray(token) ? {} : token))
      .join(syntax === 'commas' ? ',' : ' ');
  }
  if (syntax === 'url' && value instanceof URL) return value.href;
  if (syntax === 'style' && isPlainObject(value)) return styleText(tag.name, value);
  fail(`${name} of <${tag.name}> cannot be ${kindOf(value)}`);
}

/** An object literal or parsed JSON, from this realm or another. */
export function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

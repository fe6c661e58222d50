import { fail, kindOf } from './errors.js';
import { Leaf, TreeNode, type AttributeList, type AttributeValue } from './nodes.js';
import { styleText } from './style.js';
import { ANIMATES, type AttributeSyntax, type Tag } from './tag.js';
import { guardUrl } from './url.js';

type Syntax = AttributeSyntax | 'handler' | 'style' | 'text';

const VALID_NAME = /^[^\s\0-\x1f\x7f-\x9f"'<>/=]+$/;

// Names can come from data, so the cache has a bound.
const CACHE_LIMIT = 512;
const syntaxCache = /* @__PURE__ */ new WeakMap<Tag, Map<string, Syntax>>();

/** Checks an attributes object, and copies it into the form that nodes keep. */
export function toAttributes(tag: Tag, given: object): AttributeList {
  let known = syntaxCache.get(tag);
  if (!known || known.size > CACHE_LIMIT) syntaxCache.set(tag, (known = new Map<string, Syntax>()));
  const list: AttributeValue[] = [];
  for (const name of Object.keys(given)) {
    let syntax = known.get(name);
    if (!syntax) known.set(name, (syntax = syntaxOf(tag, name)));
    const value = toValue(tag, name, syntax, (given as Record<string, unknown>)[name]);
    if (value !== undefined) list.push(name, value);
  }
  return list;
}

function syntaxOf(tag: Tag, name: string): Syntax {
  if (!VALID_NAME.test(name)) {
    fail(`<${tag.name}> cannot have an attribute named ${JSON.stringify(name)}`);
  }
  const lower = name.toLowerCase();
  if (lower === 'style') return lower;
  if (/^on./.test(lower)) return 'handler';
  if (/^(aria|data)-/.test(lower)) return 'keyword';
  const syntax = tag.syntax.get(lower) ?? 'text';
  return syntax === 'animated' && !(tag.flags & ANIMATES) ? 'text' : syntax;
}

function toValue(
  tag: Tag,
  name: string,
  syntax: Syntax,
  value: unknown,
): AttributeValue | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'boolean') return syntax === 'keyword' ? `${value}` : value || undefined;
  if (syntax === 'handler') {
    if (typeof value === 'function' || (value instanceof Leaf && value.kind === 'js')) {
      return value as AttributeValue;
    }
    fail(`${name} of <${tag.name}> takes js\`...\`, not ${kindOf(value)}`);
  }
  if (syntax === 'document') {
    if (value instanceof TreeNode) return value;
    fail(`${name} of <${tag.name}> takes a node, not ${kindOf(value)}`);
  }
  if (value instanceof Leaf) {
    if (value.kind === 'url' || value.kind === 'js') return value;
    if (value.kind === 'json' || value.kind === 'css') value = value.text;
  }
  const text = toText(tag, name, syntax, value);
  if (!text && typeof value === 'object' && (syntax === 'style' || name === 'class'))
    return undefined;
  if (syntax === 'animated') return text.split(';').map(guardUrl).join(';');
  return syntax === 'url' ? guardUrl(text) : text;
}

function toText(tag: Tag, name: string, syntax: Syntax, value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return `${value}`;
  if (Array.isArray(value)) {
    return (value as unknown[])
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

import { fail, kindOf } from './errors.js';
import { isLeafOf } from './leaf.js';
import { isPlainObject } from './objects.js';
import { styleText } from './style.js';
import type { AttributeValue, EventHandler, Field, Tag } from './tag.js';
import { TreeNode } from './tree-node.js';
import { guardUrl } from './url.js';

/** A forwarded list may be inside another. The bound stops one that holds itself. */
const DEEPEST_LIST = 9;

/** Checks one value. `undefined` leaves the attribute out. */
export function toValue(tag: Tag, field: Field, value: unknown): AttributeValue | undefined {
  const { name, syntax } = field;
  if (typeof value === 'string' || typeof value === 'number') {
    if (syntax === 'text' || syntax === 'keyword' || syntax === 'classes') return `${value}`;
    if (syntax === 'url') return guardUrl(`${value}`);
  }
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'boolean') return syntax === 'keyword' ? `${value}` : value || undefined;
  if (syntax === 'handler') {
    if (typeof value === 'function' || isLeafOf(value, 'js')) return value as EventHandler;
    fail(`${name} of <${tag.name}> takes js\`...\`, not ${kindOf(value)}`);
  }
  if (syntax === 'document') {
    if (value instanceof TreeNode) return value;
    fail(`${name} of <${tag.name}> takes a node, not ${kindOf(value)}`);
  }
  if (isLeafOf(value, 'url', 'js')) return value;
  const text = toText(tag, field, isLeafOf(value, 'css', 'json') ? value.text : value);
  if (syntax === 'url') return guardUrl(text);
  if (syntax === 'animated') return text.split(';').map(guardUrl).join(';');
  const isEmptyList = !text && typeof value === 'object' && !(value instanceof TreeNode);
  return isEmptyList && (syntax === 'style' || syntax === 'classes') ? undefined : text;
}

function toText(tag: Tag, field: Field, value: unknown): string {
  const { syntax } = field;
  if (Array.isArray(value)) {
    return (value.some(Array.isArray) ? value.flat(DEEPEST_LIST) : value)
      .filter((item) => item || (item === 0 && syntax !== 'classes'))
      .map((item) => itemText(tag, field, item))
      .filter(Boolean)
      .join(syntax === 'commas' ? ',' : ' ');
  }
  if (syntax === 'style' && isPlainObject(value)) return styleText(tag.name, value);
  return itemText(tag, field, value);
}

function itemText(tag: Tag, { name, syntax }: Field, value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') {
    return `${value}`;
  }
  if (value instanceof URL) return value.href;
  if (syntax === 'classes' && isPlainObject(value)) {
    return Object.entries(value)
      .flatMap(([className, isOn]) => (isOn ? className : []))
      .join(' ');
  }
  fail(`${name} of <${tag.name}> cannot be ${kindOf(value)}`);
}

import { fail, failTooDeep, kindOf, MAX_DEPTH } from './errors.js';
import { ElementNode, FragmentNode, Leaf, Pending, type Child } from './nodes.js';
import { SCRIPT, STYLE, TEXT_ONLY, VOID, type Tag } from './tag.js';

/** The part of a tag that decides which children it takes. */
export type Parent = Pick<Tag, 'name' | 'flags'>;

/** Stands for the parent of nodes that have none yet. */
export const NO_PARENT: Parent = { name: 'fragment', flags: 0 };

/** Flattens and checks `values`, from index `start` on, as the children of `parent`. */
export function toChildren(parent: Parent, values: readonly unknown[], start = 0): Child[] {
  const children: Child[] = [];
  collect(parent, values, start, children, undefined);
  if (parent.flags & (VOID | SCRIPT | STYLE | TEXT_ONLY)) {
    for (const child of children) checkRestricted(parent, child);
  }
  return children;
}

export function isAsync(value: object): value is PromiseLike<unknown> | AsyncIterable<unknown> {
  return (
    typeof (value as PromiseLike<unknown>).then === 'function' || Symbol.asyncIterator in value
  );
}

function collect(
  parent: Parent,
  values: readonly unknown[],
  start: number,
  into: Child[],
  open: unknown[] | undefined,
): void {
  for (let i = start; i < values.length; i++) {
    const value = values[i];
    if (typeof value === 'string') {
      if (value) into.push(value);
    } else if (value instanceof ElementNode || value instanceof Pending) {
      into.push(value);
    } else if (typeof value === 'number' || typeof value === 'bigint') {
      into.push(`${value}`);
    } else if (Array.isArray(value)) {
      open ??= [];
      if (open.includes(value)) fail(`<${parent.name}> was given an array that holds itself`);
      if (open.push(value) > MAX_DEPTH) failTooDeep(parent.name);
      collect(parent, value, 0, into, open);
      open.pop();
    } else if (value instanceof FragmentNode) {
      collect(parent, value.children, 0, into, open);
    } else if (value instanceof Leaf) {
      into.push(value.kind === 'text' || value.kind === 'url' ? value.text : value);
    } else if (value && typeof value === 'object' && isAsync(value)) {
      into.push(toPending(value));
    } else if (value !== null && value !== undefined && value !== false) {
      fail(`<${parent.name}> cannot take ${kindOf(value)} as a child`);
    }
  }
}

function toPending(value: PromiseLike<unknown> | AsyncIterable<unknown>): Pending {
  if (!('then' in value)) return new Pending(value);
  const promise = Promise.resolve(value);
  // The renderer reports a rejection when it gets here. Until then it must not count as unhandled.
  promise.catch(() => {});
  return new Pending(promise);
}

function checkRestricted({ name, flags }: Parent, child: Child): void {
  const kind = typeof child === 'string' ? 'text' : child.kind;
  if (flags & VOID) fail(`<${name}> is a void element and takes no children`);
  if (kind === 'html' || kind === 'pending') return;
  if (flags & SCRIPT) {
    if (kind !== 'js' && kind !== 'json') fail(`<${name}> takes js\`...\` or json(), not ${kind}`);
  } else if (flags & STYLE) {
    if (kind !== 'css') fail(`<${name}> takes css\`...\`, not ${kind}`);
  } else if (kind === 'element' || kind === 'comment') {
    fail(`<${name}> takes only text, not ${kind}s`);
  }
}

import { fail, kindOf, MAX_DEPTH } from './errors.js';
import { Leaf } from './leaf.js';
import { ElementNode, FragmentNode, Pending, type Child, type Content } from './nodes.js';
import { isAsync } from './objects.js';
import type { Parent } from './tag.js';

/** Stands for the parent of nodes that have none yet. */
export const NO_PARENT: Parent = { name: 'fragment', flags: 0 };

/** Flattens and checks `values` as the children of `parent`. */
export function toChildren(parent: Parent, values: readonly unknown[]): Child[] {
  const children: Child[] = [];
  collect(parent, values, children, []);
  parent.restrictions?.check(parent, children);
  return children;
}

/** `toChildren` for one value. For speed, it makes no array for one ordinary child. */
export function toContent(parent: Parent, value: unknown): Content {
  const isOrdinary =
    typeof value === 'string' || typeof value === 'number' || value instanceof ElementNode;
  if (isOrdinary && (!parent.restrictions || value === '')) return value;
  return toChildren(parent, Array.isArray(value) ? value : [value]);
}

/** `open` has the nested arrays that are being read. */
function collect(parent: Parent, values: readonly unknown[], into: Child[], open: unknown[]): void {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === 'string') {
      if (value) into.push(value);
    } else if (value instanceof ElementNode || value instanceof Pending) {
      into.push(value);
    } else if (typeof value === 'number' || typeof value === 'bigint') {
      into.push(`${value}`);
    } else if (Array.isArray(value)) {
      if (open.includes(value)) fail(`<${parent.name}> has an array that holds itself`);
      if (open.length >= MAX_DEPTH) {
        fail(
          `<${parent.name}> has an array that is nested too deep: the limit is ${MAX_DEPTH} levels`,
        );
      }
      open.push(value);
      collect(parent, value, into, open);
      open.pop();
    } else if (value instanceof Leaf) {
      into.push(value.kind === 'text' || value.kind === 'url' ? value.text : value);
    } else if (value instanceof FragmentNode) {
      collect(parent, value.children, into, open);
    } else if (value && typeof value === 'object' && isAsync(value)) {
      into.push(toPending(value));
    } else if (value !== null && value !== undefined && value !== false) {
      fail(`<${parent.name}> cannot take ${kindOf(value)} as a child`);
    }
  }
}

/** It may be a Node stream, which has `pipe`, and ends the process if it fails unheard. */
type Source = AsyncIterable<unknown> & {
  pipe?: unknown;
  on?(event: 'error', listener: () => void): void;
};

/** The renderer reports a failure when it gets here. Until then it must not count as unhandled. */
function toPending(source: PromiseLike<unknown> | Source): Pending {
  if (!('then' in source)) {
    // Another emitter may outlive the page, and would gain a listener with each one.
    if (source.pipe) source.on?.('error', () => {});
    return new Pending(source);
  }
  const promise = Promise.resolve(source);
  promise.catch(() => {});
  return new Pending(promise);
}

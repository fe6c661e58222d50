import { fail, kindOf, MAX_DEPTH } from './errors.js';
import {
  ElementNode,
  isLeaf,
  Pending,
  TreeNode,
  type FragmentNode,
  type Child,
  type Content,
} from './nodes.js';
import type { Tag } from './tag.js';

/** The part of a tag that decides which children it takes. */
export type Parent = Pick<Tag, 'name' | 'flags' | 'restrictions'>;

/** Stands for the parent of nodes that have none yet. */
export const NO_PARENT: Parent = { name: 'fragment', flags: 0 };

/** Flattens and checks `values` as the children of `parent`. */
export function toChildren(parent: Parent, values: readonly unknown[]): Child[] {
  // Most lists need no flattening, and so fit an array of their own size.
  const children = new Array<Child>(values.length);
  const count = collect(parent, values, children, 0, 0);
  if (count < children.length) children.length = count;
  parent.restrictions?.check(parent, children);
  return children;
}

/** `toChildren` for one value, which needs no array if it is one ordinary child. */
export function toContent(parent: Parent, value: unknown): Content {
  const isOrdinary =
    typeof value === 'string' || typeof value === 'number' || value instanceof ElementNode;
  if (isOrdinary && (!parent.restrictions || value === '')) return value;
  return toChildren(parent, Array.isArray(value) ? value : [value]);
}

export function isAsync(value: object): value is PromiseLike<unknown> | AsyncIterable<unknown> {
  return (
    typeof (value as PromiseLike<unknown>).then === 'function' ||
    !!(value as AsyncIterable<unknown>)[Symbol.asyncIterator]
  );
}

/** Writes to `into` from index `count` on, and returns the new count. */
function collect(
  parent: Parent,
  values: readonly unknown[],
  into: Child[],
  count: number,
  depth: number,
): number {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === 'string') {
      if (value) into[count++] = value;
    } else if (value instanceof ElementNode || value instanceof Pending) {
      into[count++] = value;
    } else if (typeof value === 'number' || typeof value === 'bigint') {
      into[count++] = `${value}`;
    } else if (Array.isArray(value)) {
      if (depth >= MAX_DEPTH)
        fail(`<${parent.name}> has an array that holds itself, or is nested too deep`);
      count = collect(parent, value, into, count, depth + 1);
    } else if (isLeaf(value)) {
      into[count++] = value.kind === 'text' || value.kind === 'url' ? value.text : value;
    } else if (value instanceof TreeNode) {
      // Only fragments are left. Not naming their class keeps it out of bundles that make none.
      count = collect(parent, (value as FragmentNode).children, into, count, depth);
    } else if (value && typeof value === 'object' && isAsync(value)) {
      into[count++] = toPending(value);
    } else if (value !== null && value !== undefined && value !== false) {
      fail(`<${parent.name}> cannot take ${kindOf(value)} as a child`);
    }
  }
  return count;
}

function toPending(value: PromiseLike<unknown> | AsyncIterable<unknown>): Pending {
  // The renderer reports a rejection when it gets here. Until then it must not count as unhandled.
  if ('then' in value) (value = Promise.resolve(value) as Promise<unknown>).then(null, () => {});
  return new Pending(value as Pending['source']);
}

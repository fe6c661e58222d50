import { recorder, type Origin } from './origin.js';

/** How deep elements, and arrays of children, may nest. */
export const MAX_DEPTH = 1024;

/** Refuses bad input. Names the call site where one is recorded. */
export function fail(message: string, origin: Origin | undefined = recorder?.()): never {
  throw new TypeError(origin?.source ? `${message} (at ${origin.source})` : message);
}

export function failTooDeep(name: string, origin?: Origin): never {
  fail(`<${name}> is nested too deep: the limit is ${MAX_DEPTH} levels`, origin);
}

/** The nodes of every installed copy of the package have this key. Its value tells them apart. */
export const COPY: unique symbol = Symbol.for('tagwright.copy');

/** Stands for this copy of the package. */
export const THIS_COPY: object = {};

/** Whether a value is a node, from this copy of the package or from another. */
export function isAnyNode(value: unknown): value is { [COPY]: object } {
  return typeof value === 'object' && value !== null && COPY in value;
}

/** Names a value's kind for a message. Never prints the value, which may be private. */
export function kindOf(value: unknown): string {
  if (value === undefined || value === null || typeof value === 'boolean') return `${value}`;
  if (!isAnyNode(value)) return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
  return value[COPY] === THIS_COPY
    ? 'a node'
    : 'a node from a second copy of tagwright (`npm ls tagwright` shows the duplicate)';
}

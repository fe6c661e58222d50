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

/** Names a value's kind for a message. Never prints the value, which may be private. */
export function kindOf(value: unknown): string {
  if (value === undefined || value === null || typeof value === 'boolean') return `${value}`;
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

// Tells apart the kinds of object that builders are given.

/** An object literal or parsed JSON, from this realm or another. */
export function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

export function isAsync(value: object): value is PromiseLike<unknown> | AsyncIterable<unknown> {
  return (
    typeof (value as PromiseLike<unknown>).then === 'function' ||
    !!(value as AsyncIterable<unknown>)[Symbol.asyncIterator]
  );
}

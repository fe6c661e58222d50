// `tagwright/internal`: what the code written by `tagwright/plugin` imports. It runs in browsers,
// so it imports none of the plugin itself. It is not public, and may change in any release.
import { markRoots } from '../tree/mark-roots.js';
import { recorder, setRecorder } from '../tree/origin.js';

export { begin, check, child, fill, template } from './precompile/template.js';

/** @internal Gives `source` to each element that `callee` makes, and to each error it throws. */
export function at(source: string, callee: unknown): unknown {
  if (typeof callee !== 'function') return callee;
  const origin = { source };
  // The arguments have been evaluated by now, so no `await` can come between set and restore.
  return (...args: unknown[]): unknown => {
    const outer = recorder;
    setRecorder(() => origin);
    try {
      return callee(...args);
    } finally {
      setRecorder(outer);
    }
  };
}

/** @internal Marks what a function returns. It was picked by its name, so may be no component. */
export function named(name: string, result: unknown): unknown {
  return markRoots({ name, follows: isOrdinary }, result);
}

/** A stream, a query builder or a promise with extras must stay the very object that it is. */
function isOrdinary(source: object): boolean {
  return source.constructor === Promise
    ? !Object.keys(source).length
    : Object.prototype.toString.call(source) === '[object AsyncGenerator]';
}

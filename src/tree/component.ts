import { fail, kindOf } from './errors.js';
import { markRoots } from './mark-roots.js';

/**
 * Names a function that returns markup, so that its root elements can be traced to it. The name
 * is written only by `render(node, { sourceMap: true })`.
 *
 * @example
 * const Badge = component('Badge', (text: string) => span({ class: 'badge' }, text));
 */
export function component<Fn extends (...args: never[]) => unknown>(name: string, fn: Fn): Fn {
  if (typeof name !== 'string' || !name.trim()) fail('component() takes a name, then a function');
  if (typeof fn !== 'function') fail(`component ${name} must be a function, not ${kindOf(fn)}`);
  // Spaces separate the names of nested components.
  const mark = { name: name.trim().replace(/\s+/g, '-') };
  function named(this: unknown, ...args: never[]): unknown {
    return markRoots(mark, fn.apply(this, args));
  }
  // `Fn` promises the function's own properties too, and some callers read its `length`.
  return Object.defineProperties(Object.assign(named, fn), {
    name: { value: name },
    length: { value: fn.length },
  });
}

import { MAX_DEPTH } from './errors.js';
import {
  contentOf,
  ElementNode,
  FragmentNode,
  headOf,
  originOf,
  Pending,
  tagOf,
  type Child,
} from './nodes.js';
import { isAsync } from './objects.js';

export interface Mark {
  readonly name: string;
  /** Which promises and async iterables may be replaced by ones that mark. By default, all. */
  readonly follows?: (source: object) => boolean;
}

/**
 * Adds a component's name to the root elements of its result, now or as they arrive. Elements are
 * copied, as others may use them too. What holds no element comes back as it is.
 */
export function markRoots(mark: Mark, result: unknown, open?: unknown[]): unknown {
  if (typeof result !== 'object' || !result) return result;
  if (result instanceof ElementNode) {
    const origin = originOf(result);
    return new ElementNode(tagOf(result), headOf(result), contentOf(result), {
      source: origin?.source,
      components: origin?.components ? [mark.name, ...origin.components] : [mark.name],
    });
  }
  if (Array.isArray(result)) return markEach(mark, result, open ?? []);
  if (result instanceof FragmentNode) {
    return new FragmentNode(markEach(mark, result.children, []) as Child[]);
  }
  if (result instanceof Pending) return markPending({ name: mark.name }, result);
  if (!isAsync(result) || mark.follows?.(result) === false) return result;
  return 'then' in result
    ? Promise.resolve(result).then((value) => markRoots(mark, value))
    : markSteps(mark, result);
}

function markEach(mark: Mark, roots: readonly unknown[], open: unknown[]): readonly unknown[] {
  // Whatever is given such an array refuses it, and says why.
  if (open.length > MAX_DEPTH || open.includes(roots)) return roots;
  open.push(roots);
  const marked = roots.map((root) => markRoots(mark, root, open));
  open.pop();
  return marked.some((root, index) => !Object.is(root, roots[index])) ? marked : roots;
}

/** What `defer()` adds to a pending node, in the order that its constructor takes. */
interface Deferral {
  readonly content: readonly Child[];
  readonly fallback: readonly Child[];
  readonly onError: ((error: unknown) => unknown) | undefined;
}

function markPending(mark: Mark, pending: Pending | (Pending & Deferral)): Pending {
  if ('fallback' in pending) {
    const { content, fallback, onError } = pending;
    return Reflect.construct(pending.constructor, [
      markRoots(mark, content),
      markRoots(mark, fallback),
      onError && ((error: unknown) => markRoots(mark, onError(error))),
    ]) as Pending;
  }
  const source = markRoots(mark, pending.source) as Pending['source'];
  // The renderer reports a rejection when it gets here. Until then it must not be unhandled.
  if (source instanceof Promise) source.catch(() => {});
  return new Pending(source);
}

/** A proxy, so that a generator or a stream keeps the methods that its type promises. */
function markSteps(mark: Mark, source: object): object {
  return new Proxy(source, {
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      return (...args: unknown[]) => {
        const result: unknown = member.apply(target, args);
        if (key === Symbol.asyncIterator) return markSteps(mark, result as object);
        if (key !== 'next') return result;
        return Promise.resolve(result as IteratorResult<unknown>).then((step) =>
          step.done ? step : { done: false, value: markRoots(mark, step.value) },
        );
      };
    },
  });
}

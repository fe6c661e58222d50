import { toChildren } from '../tree/children.js';
import { fail, kindOf } from '../tree/errors.js';
import { describeAll, Pending, type Child } from '../tree/nodes.js';
import { isPlainObject } from '../tree/objects.js';
import type { FragmentOf } from '../types/check/result.js';
import type { Anything } from '../types/content.js';

export interface DeferOptions<Fallback = Anything, Recovery = Anything> {
  /** Shown until the content arrives. */
  readonly fallback?: Fallback;
  /** Gives what to show if the content fails. Without it, the failure goes to what is around. */
  readonly onError?: ((error: unknown) => Recovery) | undefined;
}

const DEFER = { name: 'defer', flags: 0 };

/** `component` copies one through this constructor, so the order of its parameters is fixed. */
export class Deferred extends Pending {
  constructor(
    readonly content: readonly Child[],
    readonly fallback: readonly Child[],
    readonly onError: DeferOptions<unknown, unknown>['onError'],
  ) {
    super(Promise.resolve(content));
  }

  override describe(depth: number): string {
    const [content, fallback] = [this.content, this.fallback].map((children) =>
      describeAll(children, depth + 1),
    );
    return `[defer ${content}, fallback ${fallback}]`;
  }
}

/**
 * Lets the page go on without slow content. A stream sends the fallback now, and the content
 * takes its place when it is ready. `renderAsync` waits, and writes the content in place.
 *
 * @example
 * ul(defer(loadReviews(), { fallback: li('Loading…'), onError: () => li('No reviews today') }));
 */
export function defer<
  Given extends Anything,
  Fallback extends Anything = never,
  Recovery extends Anything | void = never,
>(
  content: Given,
  options?: DeferOptions<Fallback, Recovery>,
): FragmentOf<Given | Fallback | Exclude<Recovery, void>> {
  if (options !== undefined && !isPlainObject(options)) {
    fail('defer() takes its options as { fallback, onError }');
  }
  const { fallback, onError } = options ?? {};
  if (onError !== undefined && typeof onError !== 'function') {
    fail(`onError of defer() is a function, not ${kindOf(onError)}`);
  }
  return new Deferred(
    toChildren(DEFER, [content]),
    toChildren(DEFER, [fallback]),
    onError,
  ) as never;
}

import * as enhancers from '../generated/aria/enhancers.js';
import type { Scope } from './runtime/watch.js';

export * from '../generated/aria/enhancers.js';

/**
 * Gives every pattern in `scope` its behaviour, now and as more appear. Calling it again does no
 * harm. To bundle less, call the enhancers of the patterns that you use, such as `enhanceTabs`.
 *
 * @example
 * enhance();
 * enhance(shadowRoot);
 */
export function enhance(scope: Scope = document): void {
  for (const enhancer of Object.values(enhancers)) enhancer(scope);
}

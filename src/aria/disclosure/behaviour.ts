import { unfoldWhenNeeded } from '../runtime/folded.js';
import { watch, type Scope } from '../runtime/watch.js';

/**
 * Opens every `Disclosure` in `scope` where a link or a field in error needs it.
 *
 * @example
 * enhanceDisclosure();
 */
export function enhanceDisclosure(scope: Scope = document): void {
  watch(scope, 'disclosure', unfoldWhenNeeded);
}

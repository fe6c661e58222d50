import { unfoldWhenNeeded } from '../runtime/folded.js';
import { watch, type Scope } from '../runtime/watch.js';

/**
 * Opens every `Accordion` in `scope` where a link or a field in error needs it.
 *
 * @example
 * enhanceAccordion();
 */
export function enhanceAccordion(scope: Scope = document): void {
  watch(scope, 'accordion', unfoldWhenNeeded);
}

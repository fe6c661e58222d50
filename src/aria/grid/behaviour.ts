import { watch, type Scope } from '../runtime/watch.js';
import { runGrid } from './navigation.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** The selection of a grid or treegrid changed. `keys` has every selected row's. */
    'tagwright:rowselect': CustomEvent<{ keys: string[] }>;
  }
}

/**
 * Makes every `Grid` in `scope` one tab stop, with keys that move and select.
 *
 * @example
 * enhanceGrid();
 */
export function enhanceGrid(scope: Scope = document): void {
  watch(scope, 'grid', runGrid);
}

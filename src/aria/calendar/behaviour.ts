import { on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { watch, type Scope } from '../runtime/watch.js';
import { runMonth } from './month.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A calendar or date picker has another date: `YYYY-MM-DD`, or '' for none. */
    'tagwright:datechange': CustomEvent<{ value: string }>;
  }
}

/**
 * Shows the month of every `Calendar` in `scope`, in place of its date input.
 *
 * @example
 * enhanceCalendar();
 */
export function enhanceCalendar(scope: Scope = document): void {
  watch(scope, 'calendar', (root) => {
    const draw = runMonth(root);
    let refused = false;
    const sync = () => {
      draw();
      for (const input of all(root, '>input')) input.hidden = !refused;
    };
    // A browser can say what is wrong with a control only if it is shown.
    on(
      root,
      'invalid',
      () => {
        refused = true;
        sync();
      },
      true,
    );
    return sync;
  });
}

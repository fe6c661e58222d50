import { emit, on } from '../runtime/events.js';
import { itemInList } from '../runtime/list.js';
import { selectable } from '../runtime/selectable.js';
import { typeAhead } from '../runtime/type-ahead.js';
import { watch, type Scope } from '../runtime/watch.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** The selection of a listbox changed. `keys` is all of it. */
    'tagwright:listboxchange': CustomEvent<{ keys: string[] }>;
  }
}

const OPTION = '[role=option]';
const ENABLED = '[role=option]:not([aria-disabled=true])';

/**
 * Gives every `Listbox` in `scope` its behaviour, now and as more appear.
 *
 * @example
 * enhanceListbox();
 */
export function enhanceListbox(scope: Scope = document): void {
  watch(scope, 'listbox', (root) => {
    const list = selectable(root, OPTION, ENABLED, (keys) => emit(root, 'listboxchange', { keys }));

    on(root, 'click', (event, target) => {
      const option = target.closest<HTMLElement>(ENABLED);
      if (option && !list.isDisabled()) list.click(event, option);
    });

    on(root, 'keydown', (event, option) => {
      if (!option.matches(OPTION) || list.isDisabled()) return;
      const options = list.reachable();
      const next = typeAhead(event, options, option) ?? itemInList(event, options, option);
      list.press(event, option, next);
      if (next && !list.isMultiple()) list.choose(next, 'only');
    });

    return list.sync;
  });
}

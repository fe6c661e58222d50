import { followControls } from '../runtime/controls.js';
import { emit, on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { watch, type Scope } from '../runtime/watch.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A toggle button was pressed or released. */
    'tagwright:press': CustomEvent<{ pressed: boolean }>;
  }
}

/**
 * Turns the checkbox of every `ToggleButton` in `scope` into a button with a pressed state.
 *
 * @example
 * enhanceToggleButton();
 */
export function enhanceToggleButton(scope: Scope = document): void {
  watch(scope, 'toggle-button', (root) => {
    followControls(root, '>input');
    const sync = () => {
      for (const box of all<HTMLInputElement>(root, '>input')) {
        box.role = 'button';
        box.ariaPressed = `${box.checked}`;
      }
    };
    on(root, 'change', (_, box) => {
      sync();
      emit(box, 'press', { pressed: (box as HTMLInputElement).checked });
    });
    on(root, 'keydown', (event, box) => {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      box.click();
    });
    return sync;
  });
}

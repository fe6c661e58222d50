import { followControls } from '../runtime/controls.js';
import { emit, on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { watch, type Scope } from '../runtime/watch.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** The choice in a checkbox group changed. `keys` are those now checked. */
    'tagwright:checkedchange': CustomEvent<{ keys: string[] }>;
  }
}

/**
 * Shows the three-state checkbox of every `CheckboxGroup` in `scope`, and keeps it in step.
 *
 * @example
 * enhanceCheckboxGroup();
 */
export function enhanceCheckboxGroup(scope: Scope = document): void {
  watch(scope, 'checkbox-group', (root) => {
    const master = () => all<HTMLInputElement>(root, '>label>input')[0];
    const boxes = () => all<HTMLInputElement>(root, '>div>label>input');
    // Disabled boxes do not count, or the master could be stuck at mixed.
    const free = () => boxes().filter((box) => !box.disabled);

    followControls(root, '>div>label>input');
    const sync = () => {
      const box = master();
      if (!box) return;
      const count = free().filter((box) => box.checked).length;
      box.checked = count > 0 && count === free().length;
      box.indeterminate = count > 0 && !box.checked;
      box.parentElement!.hidden = !free().length;
    };

    on(root, 'change', (_, target) => {
      const box = master();
      if (target === box) for (const other of free()) other.checked = box.checked;
      sync();
      emit(root, 'checkedchange', {
        keys: boxes().flatMap((box) => (box.checked ? box.value : [])),
      });
    });
    return sync;
  });
}

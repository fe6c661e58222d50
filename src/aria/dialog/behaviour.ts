import { emit, on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { tabbables } from '../runtime/tabbable.js';
import { watch, type Scope } from '../runtime/watch.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A dialog closed. `value` is that of the button that closed it, or '' for Escape. */
    'tagwright:dialogclose': CustomEvent<{ value: string }>;
  }
}

/**
 * Makes Tab wrap inside every `Dialog` and `AlertDialog` in `scope`, and opens and closes them
 * in browsers that lack `commandfor`.
 *
 * @example
 * enhanceDialog();
 */
export function enhanceDialog(scope: Scope = document): void {
  watch(scope, 'dialog', (root) => {
    const own = () => all<HTMLDialogElement>(root, '>dialog')[0];

    on(root, 'click', (event, target) => {
      const dialog = own();
      const button = target.closest('button');
      if (!dialog || button?.getAttribute('commandfor') !== dialog.id) return;
      if (event.defaultPrevented) return;
      // Also for a button that submits a form, whose command browsers ignore.
      if (dialog.open && button.getAttribute('command') === 'close') dialog.close(button.value);
      else if (!('command' in (button as object))) dialog.showModal();
    });

    on(root, 'keydown', (event, target) => {
      const dialog = own();
      if (event.key !== 'Tab' || !dialog || target.closest('dialog') !== dialog) return;
      // Tab also moves between the fields of these, so the browser must decide.
      if (target.matches('[type^=date],[type=time],[type=month],[type=week]')) return;
      const stops = tabbables(dialog);
      if (event.shiftKey) stops.reverse();
      if (target !== stops.at(-1)) return;
      event.preventDefault();
      stops[0]!.focus();
    });

    on(
      root,
      'close',
      (_, target) => {
        const dialog = own();
        if (target !== dialog) return;
        emit(dialog, 'dialogclose', { value: dialog.returnValue });
        // Otherwise a later Escape would report this answer again. Other listeners read it first.
        setTimeout(() => (dialog.returnValue = ''));
      },
      true,
    );
  });
}

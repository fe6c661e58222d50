import { emit, on } from '../runtime/events.js';
import { keepFocus } from '../runtime/keep-focus.js';
import { all } from '../runtime/query.js';
import { watch, type Scope } from '../runtime/watch.js';
import { wrapTab } from './focus.js';
import { keepModal } from './modal.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A dialog closed. `value` is that of the button that closed it, or '' for Escape. */
    'tagwright:dialogclose': CustomEvent<{ value: string }>;
  }
}

/**
 * Makes Tab wrap inside every `Dialog` and `AlertDialog` in `scope`, keeps the page behind them
 * still, and stands in for `commandfor` and `closedby` in browsers that lack them.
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

    let pressedOutside = false;
    // A press on the backdrop is reported as one on its dialog.
    const isOutside = ({ offsetX: x, offsetY: y, target }: MouseEvent) =>
      target === own() && (x < 0 || y < 0 || x > own()!.offsetWidth || y > own()!.offsetHeight);
    on(root, 'pointerdown', (event) => (pressedOutside = isOutside(event)));
    on(root, 'click', (event) => {
      const dialog = own();
      if (dialog?.getAttribute('closedby') !== 'any' || 'closedBy' in (dialog as object)) return;
      if (!pressedOutside || !isOutside(event)) return;
      if (dialog.dispatchEvent(new Event('cancel', { cancelable: true }))) dialog.close();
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

    wrapTab(root, own);
    keepFocus(root);
    return keepModal(root, own);
  });
}

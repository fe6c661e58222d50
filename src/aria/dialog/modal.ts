import { on } from '../runtime/events.js';
import type { Sync } from '../runtime/watch.js';
import { startAtTop } from './focus.js';
import { lockScroll } from './scroll-lock.js';

/** Outlasts a copy or a move of the element, which being modal does not. */
const WAS_MODAL = 'data-tgw-modal';

/** Keeps the dialog of `root` either open, modal and seen, or closed with the page free. */
export function keepModal(root: HTMLElement, own: () => HTMLDialogElement | undefined): Sync {
  let unlock: (() => void) | undefined;
  let isStarting = true;
  on(root, 'focusin', (_, target) => {
    if (!isStarting || !own()?.open || !own()!.contains(target)) return;
    isStarting = false;
    startAtTop(own()!, target);
  });

  // A modal that cannot be seen would leave the page frozen, and one that is removed, locked.
  const sight = new IntersectionObserver(([entry]) => {
    const dialog = entry!.target as HTMLDialogElement;
    if (dialog.matches(':modal') && !dialog.checkVisibility()) dialog.close();
    sync();
  });

  const sync = () => {
    const dialog = own();
    const isModal = !!dialog?.matches(':modal');
    if (dialog) {
      sight.observe(dialog);
      if (isModal && !dialog.open) {
        // A morph took the attribute, and may have hidden the tab or section around it.
        dialog.open = true;
        queueMicrotask(() => root.dispatchEvent(new Event('beforematch', { bubbles: true })));
      }
      if (!isModal && dialog.hasAttribute(WAS_MODAL)) dialog.open = false;
      dialog.toggleAttribute(WAS_MODAL, isModal);
    }
    if (isModal) {
      unlock ??= lockScroll();
    } else {
      unlock?.();
      unlock = undefined;
    }
    if (!dialog?.open) isStarting = true;
  };
  return sync;
}

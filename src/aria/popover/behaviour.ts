import { on } from '../runtime/events.js';
import { isOpen, showPopup } from '../runtime/popup.js';
import { all } from '../runtime/query.js';
import { watch, type Scope } from '../runtime/watch.js';

/**
 * Opens every `Popover` in `scope` at its button, and moves the focus into it.
 *
 * @example
 * enhancePopover();
 */
export function enhancePopover(scope: Scope = document): void {
  watch(scope, 'popover', (root) => {
    const trigger = () => all(root, '>button')[0]!;
    const own = () => all(root, '>[popover]')[0]!;
    const keepInPlace = () => void (isOpen(own()) && showPopup(own(), trigger()));

    on(root, 'click', (event, target) => {
      // Closing is left to the browser.
      if (!trigger().contains(target) || event.defaultPrevented || isOpen(own())) return;
      event.preventDefault();
      // A popover hands the focus back to where it was, and not every browser focuses on a click.
      trigger().focus();
      showPopup(own(), trigger());
      if (!own().contains((root.getRootNode() as Document).activeElement)) own().focus();
    });

    // When other code opens it, and when a `details` inside changes its size.
    on(root, 'toggle', keepInPlace, true);
    return keepInPlace;
  });
}

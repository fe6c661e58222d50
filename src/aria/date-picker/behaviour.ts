import { runMonth } from '../calendar/month.js';
import { on } from '../runtime/events.js';
import { isTab } from '../runtime/keys.js';
import { isOpen, showPopup } from '../runtime/popup.js';
import { all } from '../runtime/query.js';
import { watch, type Scope } from '../runtime/watch.js';

/**
 * Adds the calendar and its button to every `DatePicker` in `scope`.
 *
 * @example
 * enhanceDatePicker();
 */
export function enhanceDatePicker(scope: Scope = document): void {
  watch(scope, 'date-picker', (root) => {
    const button = () => all(root, '>div>button')[0]!;
    const popup = () => all(root, '>[popover]')[0]!;
    const close = () => {
      button().focus();
      popup().hidePopover();
    };
    const draw = runMonth(root, close);

    on(root, 'click', (event, target) => {
      if (target !== button()) return;
      event.preventDefault();
      if (isOpen(popup())) return close();
      // A popover hands the focus back to where it was, and not every browser focuses on a click.
      target.focus();
      showPopup(popup(), target.parentElement!);
      draw(true);
    });

    on(root, 'keydown', (event, target) => {
      const stops = all(popup(), ':is(button,[tabindex="0"])');
      if (event.shiftKey) stops.reverse();
      if (isTab(event) && target === stops.at(-1)) stops[0]!.focus();
      else if (event.key === 'ArrowDown' && event.altKey && !isOpen(popup())) button().click();
      else return;
      event.preventDefault();
    });

    return () => {
      if (button()) {
        button().hidden = false;
        button().toggleAttribute('disabled', !!all(root, '>div>input[disabled]')[0]);
      }
      draw();
    };
  });
}

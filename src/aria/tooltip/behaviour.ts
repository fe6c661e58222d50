import { on } from '../runtime/events.js';
import { place } from '../runtime/place.js';
import { all } from '../runtime/query.js';
import { watch, type Scope } from '../runtime/watch.js';

/** Milliseconds for the pointer to cross from the trigger to the tooltip. */
const GRACE = 150;

/**
 * Shows every `Tooltip` in `scope` on hover and focus, inside the viewport, until Escape.
 *
 * @example
 * enhanceTooltip();
 */
export function enhanceTooltip(scope: Scope = document): void {
  watch(scope, 'tooltip', (root) => {
    const own = () => all(root, '>[role=tooltip]')[0];
    let shown: AbortController | undefined;

    const hide = () => {
      shown?.abort();
      shown = undefined;
      own()?.togglePopover(false);
    };

    const show = () => {
      const tip = own();
      if (!tip?.popover || tip.matches(':popover-open')) return;
      const follow = () => place(tip, root, 0.5);
      shown?.abort();
      shown = new AbortController();
      const options = { signal: shown.signal, capture: true };
      tip.showPopover();
      follow();
      on(window, 'scroll', follow, options);
      on(
        window,
        'keydown',
        (event) => {
          if (event.key !== 'Escape') return;
          // The first Escape is the tooltip's: a dialog around it stays open.
          if (tip.checkVisibility()) event.preventDefault();
          hide();
        },
        options,
      );
    };

    const leave = () => setTimeout(() => root.matches(':hover,:focus-within') || hide(), GRACE);
    on(root, 'pointerenter', show);
    on(root, 'focusin', show);
    on(root, 'pointerleave', leave);
    on(root, 'focusout', () => root.matches(':hover') || hide());

    return () => own()?.setAttribute('popover', 'manual');
  });
}

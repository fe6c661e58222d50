import { on } from '../runtime/events.js';
import { place } from '../runtime/place.js';
import { all } from '../runtime/query.js';
import { tether } from '../runtime/tether.js';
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
    let isSeen = true;
    /** A click leaves the focus on its button, which is no wish to go on reading. */
    let hasKeyboardFocus = false;

    const draw = () => {
      const tip = own();
      if (tip?.popover && tip.isConnected) tip.togglePopover(!!shown && isSeen);
    };

    const hide = () => {
      shown?.abort();
      shown = undefined;
      draw();
    };

    const show = () => {
      const tip = own();
      if (!tip?.popover || tip.matches(':popover-open')) return;
      shown?.abort();
      const { signal } = (shown = new AbortController());
      isSeen = true;
      draw();
      const onSight = (seen: boolean) => {
        isSeen = seen;
        if (root.isConnected) draw();
        else hide();
      };
      tether(tip, root, () => place(tip, root, 0.5), onSight, signal);
      const onKey = (event: KeyboardEvent) => {
        if (event.key !== 'Escape') return;
        // The first Escape is the tooltip's: a dialog around it stays open.
        if (tip.checkVisibility()) event.preventDefault();
        hide();
      };
      on(window, 'keydown', onKey, { signal, capture: true });
    };

    const hideUnlessWanted = () => hasKeyboardFocus || root.matches(':hover') || hide();
    on(root, 'pointerenter', show);
    on(root, 'pointerleave', () => setTimeout(hideUnlessWanted, GRACE));
    on(root, 'pointerdown', () => (hasKeyboardFocus = false));
    on(root, 'focusin', (event) => {
      hasKeyboardFocus = (event.composedPath()[0] as Element).matches(':focus-visible');
      if (hasKeyboardFocus) show();
    });
    on(root, 'focusout', () => {
      hasKeyboardFocus = false;
      hideUnlessWanted();
    });

    return () => {
      // A morph takes the attribute, which closes the tip.
      own()?.setAttribute('popover', 'manual');
      draw();
    };
  });
}

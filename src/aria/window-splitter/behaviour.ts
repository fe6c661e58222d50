import { moveForKey } from '../runtime/cells.js';
import { clamp } from '../runtime/clamp.js';
import { conceal, onNeeded } from '../runtime/conceal.js';
import { onDrag } from '../runtime/drag.js';
import { emit, on } from '../runtime/events.js';
import { keepFocus } from '../runtime/keep-focus.js';
import { all } from '../runtime/query.js';
import { watch, type Scope } from '../runtime/watch.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A splitter moved. `value` is the primary pane's share in per cent. */
    'tagwright:splitchange': CustomEvent<{ value: number }>;
  }
}

/**
 * Lets keys and pointers move every `WindowSplitter` in `scope`.
 *
 * @example
 * enhanceWindowSplitter();
 */
export function enhanceWindowSplitter(scope: Scope = document): void {
  watch(scope, 'window-splitter', (root) => {
    const own = () => all(root, '>[role=separator]')[0]!;
    const stacked = () => own().ariaOrientation === 'horizontal';
    const size = () => +own().ariaValueNow!;
    let restored = 50;

    const show = (value?: number) => {
      const [primary, bar, secondary] = all(root, '>*');
      if (!primary || !bar || !secondary) return;
      const before = size();
      value ??= before;
      bar.hidden = false;
      bar.ariaValueNow = `${value}`;
      // A collapsed pane is below its minimum.
      bar.ariaValueMin = value ? bar.dataset.min! : '0';
      // Set here, so that the pattern works without the default look.
      root.style.display = 'flex';
      root.style.flexDirection = stacked() ? 'column' : 'row';
      [value, 100 - value].forEach((share, index) => {
        const pane = index ? secondary : primary;
        pane.style.flex = `1 1 ${share}%`;
        conceal(pane, !share);
      });
      for (const pane of [primary, secondary]) {
        // The keyboard must be able to scroll a pane, whatever it holds.
        const scrolls =
          pane.scrollHeight > pane.clientHeight || pane.scrollWidth > pane.clientWidth;
        if (scrolls) pane.tabIndex = 0;
        else pane.removeAttribute('tabindex');
      }
      if (value !== before) emit(root, 'splitchange', { value });
    };
    const resize = (value: number) =>
      show(clamp(+value.toFixed(1), +own().dataset.min!, +own().ariaValueMax!));
    const toggle = () => {
      if (!size()) return resize(restored);
      restored = size();
      show(0);
    };

    on(root, 'keydown', (event, target) => {
      if (target !== own()) return;
      const [down = 0, along = 0] = moveForKey(event, root) ?? [];
      const steps = stacked() && isFinite(along) ? down : along;
      if (event.key === 'Enter') toggle();
      else if (!steps) return;
      else if (size() || steps > 0) resize(size() + steps * +target.dataset.step!);
      event.preventDefault();
    });
    on(root, 'dblclick', (_, target) => target === own() && toggle());
    onDrag(
      root,
      own,
      (place, pressed) => (pressed ? own().focus() : resize(place * 100)),
      () => {},
      stacked,
    );

    onNeeded(root, (element) => {
      if (all(root, '>[hidden]').some((pane) => pane.contains(element))) resize(restored);
    });
    keepFocus(root);
    return () => show();
  });
}

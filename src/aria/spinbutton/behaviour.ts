import { on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { reportChange } from '../runtime/value.js';
import { watch, type Scope } from '../runtime/watch.js';

const PAGE = 10;

/**
 * Adds Home, End, Page Up, Page Down and the two buttons to every `Spinbutton` in `scope`.
 *
 * @example
 * enhanceSpinbutton();
 */
export function enhanceSpinbutton(scope: Scope = document): void {
  watch(scope, 'spinbutton', (root) => {
    const own = () => all<HTMLInputElement>(root, '>div>input')[0]!;

    /** Moves by a number of steps, or to a bound, with the events that typing would raise. */
    const change = (to: number | string) => {
      const input = own();
      const before = input.value;
      if (input.readOnly || input.disabled) return;
      if (typeof to === 'number') input.stepUp(to);
      else input.value = to;
      // The maximum need not lie on a step.
      if (input.validity.stepMismatch) input.stepDown();
      if (input.value === before) return;
      reportChange(input);
    };

    on(root, 'click', (_, target) => {
      if (target.dataset.steps) change(+target.dataset.steps);
    });

    on(root, 'keydown', (event, target) => {
      const input = own();
      if (target !== input || event.shiftKey || event.ctrlKey || event.metaKey) return;
      const to = { Home: input.min, End: input.max, PageUp: PAGE, PageDown: -PAGE }[event.key];
      if (!to) return;
      event.preventDefault();
      change(to);
    });

    return () => {
      for (const button of all<HTMLButtonElement>(root, '>div>button')) {
        button.hidden = false;
        button.disabled = !!own()?.disabled;
      }
    };
  });
}

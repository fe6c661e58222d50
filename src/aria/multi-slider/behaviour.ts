import { clamp } from '../runtime/clamp.js';
import { followControls } from '../runtime/controls.js';
import { onDrag } from '../runtime/drag.js';
import { emit, on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { watch, type Scope } from '../runtime/watch.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A thumb came to rest at a new value. `values` has every thumb's, in order. */
    'tagwright:rangechange': CustomEvent<{ values: number[] }>;
  }
}

/**
 * Puts the thumbs of every `MultiSlider` in `scope` on one track, and keeps them in order.
 *
 * @example
 * enhanceMultiSlider();
 */
export function enhanceMultiSlider(scope: Scope = document): void {
  watch(scope, 'multi-slider', (root) => {
    const inputs = () => all<HTMLInputElement>(root, '>div>label>input');
    const data = root.dataset as Record<'min' | 'max' | 'text', string>;
    let grabbed: number;
    let dragged: HTMLInputElement | undefined;

    const unbind = () => {
      for (const input of inputs()) Object.assign(input, { min: data.min, max: data.max });
    };

    followControls(root, '>div>label>input', unbind);
    const sync = () => {
      const [readout] = all(root, '>span');
      if (!readout) return;
      unbind();
      // A default must not have to fit between the old neighbours: at a reset, or in a snapshot.
      inputs()[0]?.form?.addEventListener('reset', unbind);
      for (const input of inputs()) input.setAttribute('value', input.defaultValue);
      // A browser restores a page's values one by one, and each would stop at its old neighbour.
      const isBound = document.readyState === 'complete' || root.matches(':focus-within');
      const texts = inputs().map((input, index, inputs) => {
        // Bounded by its neighbours, the input itself keeps the order, and reports its true range.
        if (isBound) {
          input.min = inputs[index - 1]?.value ?? data.min;
          input.max = inputs[index + 1]?.value ?? data.max;
        }
        const { value } = input;
        const place = `${(+value - +data.min) / (+data.max - +data.min) || 0}`;
        input.parentElement!.style.setProperty('--tgw-at', place);
        root.style.setProperty(index ? '--tgw-to' : '--tgw-from', place);
        return (input.ariaValueText = data.text.replace('{value}', value));
      });
      const text = texts.join(' – ');
      if (readout.textContent !== text) readout.textContent = text;
    };
    on(root, 'input', sync);
    on(root, 'focusin', sync);
    on(root, 'change', () =>
      emit(root, 'rangechange', { values: inputs().map((input) => +input.value) }),
    );

    onDrag(
      root,
      () => all(root, '>div>div')[0],
      (place, pressed) => {
        const value = +data.min + clamp(place, 0, 1) * (+data.max - +data.min);
        const distance = (other: number) => Math.abs(other - value);
        const values = inputs().map((input) => +input.value);
        if (pressed) grabbed = [...values].sort((a, b) => distance(a) - distance(b))[0]!;
        // Of thumbs that have met, the first move decides which is the one that can go that way.
        const input =
          dragged ?? inputs()[values[value > grabbed ? 'lastIndexOf' : 'indexOf'](grabbed)];
        if (!input?.matches(':enabled')) return;
        const before = input.value;
        input.focus();
        input.valueAsNumber = value;
        if (input.value === before) return;
        dragged = input;
        input.dispatchEvent(new Event('input', { bubbles: true }));
      },
      () => {
        dragged?.dispatchEvent(new Event('change', { bubbles: true }));
        dragged = undefined;
      },
    );

    return sync;
  });
}

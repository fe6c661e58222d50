import { followControls } from '../runtime/controls.js';
import { on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { watch, type Scope } from '../runtime/watch.js';

/**
 * Shows the value of every `Slider` in `scope`, and keeps its spoken text current.
 *
 * @example
 * enhanceSlider();
 */
export function enhanceSlider(scope: Scope = document): void {
  watch(scope, 'slider', (root) => {
    followControls(root, '>input');
    const sync = () => {
      const [input] = all<HTMLInputElement>(root, '>input');
      const [readout] = all(root, '>[data-text]');
      if (!input || !readout) return;
      const text = readout.dataset.text!.replace('{value}', input.value);
      input.ariaValueText = text;
      readout.hidden = false;
      // The default look fills the track up to here.
      const [min, max] = [+input.min, +(input.max || 100)];
      root.style.setProperty('--tgw-to', `${(+input.value - min) / (max - min) || 0}`);
      if (readout.textContent !== text) readout.textContent = text;
    };
    on(root, 'input', sync);
    return sync;
  });
}

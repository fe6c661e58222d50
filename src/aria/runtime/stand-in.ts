import { on } from './events.js';

/** Hides the `select`, unless the browser is using it to say what is wrong. */
export function hideControl(control: HTMLSelectElement): void {
  control.hidden = !control.ariaHidden || control.validity.valid;
}

/**
 * Lets a widget stand in for the hidden `select` in `root`, which goes on holding the value for its
 * form. `focus` focuses the widget. It returns the finder of the `select`.
 */
export function standIn(root: HTMLElement, focus: () => void): () => HTMLSelectElement | undefined {
  const control = () => root.querySelector('select') ?? undefined;
  on(root, 'click', (_, target) => target.closest('label') && !target.closest('a') && focus());
  on(root, 'focusin', (_, target) => target === control() && focus());
  on(
    root,
    'invalid',
    (_, target) => {
      if (target !== control()) return;
      // Browsers say what is wrong only at a control that is laid out and can take the focus.
      Object.assign(target, { hidden: false, tabIndex: -1, ariaHidden: 'true' });
      target.style.cssText = 'position:absolute;width:9em;height:2em;opacity:0;pointer-events:none';
    },
    true,
  );
  return control;
}

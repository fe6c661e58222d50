import { isRightToLeft } from '../runtime/direction.js';
import { followDisabled } from '../runtime/disabled.js';
import { on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { itemForKey } from '../runtime/roving.js';
import { keepTabStop } from '../runtime/tab-stop.js';
import { watch, type Scope } from '../runtime/watch.js';

/** An editable combobox's button is for pointers only. */
const CONTROL =
  ':is(button,a[href],input,select,textarea,summary,[tabindex]):not([role=combobox]~button,[type=hidden])';
const LAYER = '[role=toolbar],[popover],dialog';

/** Whether a field needs the key for itself: Home, End, or an arrow that can move its caret. */
function keepsKey({ key }: KeyboardEvent, field: HTMLInputElement): boolean {
  const { selectionStart: start, selectionEnd: end } = field;
  if (start == null) return /Home|End/.test(key) && /select|number|range|email/.test(field.type);
  if (/Arrow[UD]/.test(key) && field.type !== 'textarea') return false;
  const backward = key === 'ArrowUp' || key === (isRightToLeft(field) ? 'ArrowRight' : 'ArrowLeft');
  return /Home|End/.test(key) || start !== end || start !== (backward ? 0 : field.value.length);
}

/**
 * Gives every `Toolbar` in `scope` its behaviour, now and as more appear.
 *
 * @example
 * enhanceToolbar();
 */
export function enhanceToolbar(scope: Scope = document): void {
  watch(scope, 'toolbar', (root) => {
    const controls = () => all(root, CONTROL).filter((each) => each.closest(LAYER) === root);
    // A toolbar that is out of sight, as in a closed dialog, still needs its stop.
    const isUsable = (control: HTMLElement) =>
      !control.matches(':disabled,[hidden],[aria-hidden=true]') &&
      (control.checkVisibility() || !root.checkVisibility());
    const isVertical = () => root.ariaOrientation === 'vertical';
    const settle = keepTabStop(root, controls, isUsable);

    // Captured, so that the arrows of a vertical toolbar pass a closed menu button or combobox.
    on(
      root,
      'keydown',
      (event, control) => {
        const usable = controls().filter(isUsable);
        if (!usable.includes(control) || event.isComposing || event.shiftKey) return;
        const next = itemForKey(event, usable, control, isVertical());
        if (!next || keepsKey(event, control as HTMLInputElement)) return;
        if (control.matches('[role=combobox][aria-expanded=true]')) return;
        event.preventDefault();
        event.stopPropagation();
        next.focus();
      },
      true,
    );

    followDisabled(root, 'hidden');
    // The patterns inside first swap their native controls for their own.
    return () =>
      queueMicrotask(() => {
        for (const rule of all(root, '>hr')) {
          rule.ariaOrientation = isVertical() ? null : 'vertical';
        }
        settle();
      });
  });
}

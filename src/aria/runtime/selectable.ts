import { followControls } from './controls.js';
import { followDisabled } from './disabled.js';
import { on } from './events.js';
import { keepFocus } from './keep-focus.js';
import { moveTabStop, scrollToMiddle } from './list.js';
import { all } from './query.js';
import { isSelected, select, selectingForKey, type Selecting } from './selection.js';
import { hideControl, standIn } from './stand-in.js';
import { reportChange } from './value.js';

export const keyOf = (item: HTMLElement) => item.getAttribute('data-key')!;

/**
 * What a listbox and a tree share: one tab stop, and a selection that is kept in step with the
 * hidden `select`, if there is one, whose options are in the items' order. The items that can
 * take the focus match `reachableSelector`; call `forget` when that may have changed. `unfold`
 * gets each item that was selected through the `select`, and may be out of sight.
 */
export function selectable(
  root: HTMLElement,
  itemSelector: string,
  reachableSelector: string,
  report: (keys: string[]) => void,
  unfold?: (item: HTMLElement) => void,
) {
  const list = () => root.querySelector<HTMLElement>('[role=listbox],[role=tree]');
  // Thousands of items take too long to look up at every key.
  let found: Record<string, HTMLElement[]> = {};
  const forget = () => (found = {});
  const items = (selector = itemSelector) => (found[selector] ??= all(root, selector));
  const reachable = () => items(reachableSelector);
  const control = standIn(root, () => stop && focus(stop));
  const isDisabled = () => !!control()?.matches(':disabled');
  const isMultiple = () => list()!.ariaMultiSelectable === 'true';
  let stop: HTMLElement | undefined;
  let writing = false;
  /** The selected item that the list has scrolled to, or that the person chose. */
  let shown: HTMLElement | undefined;

  /** Tab comes back in at the selection. */
  const settle = () => {
    const usable = isDisabled() ? [] : reachable();
    const [focused] = all(root, `${itemSelector}:focus`);
    stop = focused ?? usable.find(isSelected) ?? usable[0];
    moveTabStop(root, stop);
  };

  const stopAt = (item: HTMLElement) => {
    if (stop) stop.tabIndex = -1;
    (stop = item).tabIndex = 0;
  };

  const focus = (item: HTMLElement) => {
    stopAt(item);
    item.focus({ preventScroll: true });
    item.scrollIntoView({ block: 'nearest' });
  };

  const choose = (item: HTMLElement, how: Selecting, from?: HTMLElement) => {
    const every = items();
    // A range passes over what is folded away.
    const changed = new Set(select(root, how === 'range' ? reachable() : every, item, how, from));
    if (!changed.size) return;
    const native = control();
    if (native) {
      const { options } = native;
      every.forEach((each, at) => {
        // Through the prototype, so that it is not taken for another script's change.
        if (changed.has(each))
          Reflect.set(Option.prototype, 'selected', isSelected(each), options[at]);
      });
      writing = true;
      reportChange(native);
      writing = false;
    }
    const selected = every.filter(isSelected);
    shown = selected[0];
    report(selected.map(keyOf));
  };

  /** Moves the focus to `next`, if any, and selects as the key asks. Says whether it did either. */
  const press = (event: KeyboardEvent, item: HTMLElement, next: HTMLElement | undefined) => {
    const how = isMultiple()
      ? selectingForKey(event, !!next)
      : !next && event.key === ' ' && 'only';
    if (next) focus(next);
    // At either end, Shift with an arrow has no further item to toggle.
    if (how && !(how === 'toggle' && next === item)) choose(next ?? item, how, next && item);
    if (next || how) event.preventDefault();
    return !!(next || how);
  };

  const click = (event: MouseEvent, item: HTMLElement) => {
    focus(item);
    choose(item, isMultiple() ? (event.shiftKey ? 'range' : 'toggle') : 'only');
  };

  const showSelection = () => {
    const box = list();
    // A hidden tab's panel is laid out, at a scale of 0.
    if (!stop || stop === shown || !isSelected(stop) || !box?.getBoundingClientRect().height)
      return;
    shown = stop;
    scrollToMiddle(box, stop);
  };
  // The list may be laid out only later, as in a dialog.
  new ResizeObserver(showSelection).observe(root);

  followControls(root, ':is(select,option)');
  keepFocus(root);
  const sync = () => {
    const box = list();
    const native = control();
    forget();
    if (!box) return;
    if (native) {
      const { options } = native;
      items().forEach((item, at) => {
        const selected = !!options[at]?.selected;
        if (isSelected(item) === selected) return;
        item.ariaSelected = `${selected}`;
        if (selected) unfold?.(item);
      });
      hideControl(native);
      box.hidden = false;
      box.ariaDisabled = isDisabled() ? 'true' : null;
    }
    // Firefox makes a tab stop of whatever scrolls.
    box.tabIndex = -1;
    settle();
    showSelection();
  };

  on(root, 'change', () => writing || sync());
  on(root, 'focusin', (_, target) => {
    if (target.matches(itemSelector)) stopAt(target);
    // A press on the scroll bar, or between the items.
    else if (target === list()) stop?.focus({ preventScroll: true });
  });
  on(root, 'focusout', (event) => root.contains(event.relatedTarget as Node) || settle());
  followDisabled(root);
  return { reachable, forget, isDisabled, isMultiple, focus, choose, press, click, sync };
}

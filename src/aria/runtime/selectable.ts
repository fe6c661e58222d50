import { onDisabled } from './disabled.js';
import { on } from './events.js';
import { moveTabStop } from './list.js';
import { all } from './query.js';
import { isSelected, select, selectingForKey, type Selecting } from './selection.js';
import { standIn } from './stand-in.js';
import { reportChange } from './value.js';

export const keyOf = (item: HTMLElement) => item.getAttribute('data-key')!;

/**
 * What a listbox and a tree share: one tab stop, and a selection that is kept in step with the
 * hidden `select`, if there is one. `reachable` gives the items that can take the focus now.
 */
export function selectable(
  root: HTMLElement,
  itemSelector: string,
  reachable: () => HTMLElement[],
  report: (keys: string[]) => void,
) {
  const list = () => root.querySelector<HTMLElement>('[role=listbox],[role=tree]');
  const items = () => all(root, itemSelector);
  const control = standIn(root, () => all(list()!, '[tabindex="0"]')[0]?.focus());
  const isDisabled = () => !!control()?.matches(':disabled');
  const isMultiple = () => list()!.ariaMultiSelectable === 'true';
  let writing = false;
  let shown: HTMLElement | undefined;

  /** Tab comes back in at the selection. */
  const settle = () => {
    const usable = isDisabled() ? [] : reachable();
    const [focused] = all(root, `${itemSelector}:focus`);
    const stop = focused ?? usable.find(isSelected) ?? usable[0];
    moveTabStop(list()!, stop);
    return stop;
  };

  const focus = (item: HTMLElement) => {
    moveTabStop(list()!, item);
    item.focus({ preventScroll: true });
    item.scrollIntoView({ block: 'nearest' });
  };

  const choose = (item: HTMLElement, how: Selecting, from?: HTMLElement) => {
    const every = items();
    // A range passes over what is folded away.
    if (!select(root, how === 'range' ? reachable() : every, item, how, from).length) return;
    const keys = every.filter(isSelected).map(keyOf);
    const native = control();
    if (native) {
      const wanted = new Set(keys);
      if (!native.multiple) native.value = keys[0]!;
      else {
        for (const option of all<HTMLOptionElement>(native, 'option')) {
          if (option.selected !== wanted.has(option.value)) option.selected = !option.selected;
        }
      }
      writing = true;
      reportChange(native);
      writing = false;
    }
    report(keys);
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

  const sync = () => {
    const box = list();
    const native = control();
    if (!box) return;
    if (native) {
      const keys = new Set([...native.selectedOptions].map((option) => option.value));
      for (const item of items()) {
        if (isSelected(item) !== keys.has(keyOf(item))) item.ariaSelected = `${!isSelected(item)}`;
      }
      native.hidden = true;
      box.hidden = false;
      box.ariaDisabled = isDisabled() ? 'true' : null;
    }
    const stop = settle();
    // Only the list scrolls to its selection, never the page.
    if (stop && stop !== shown && isSelected(stop) && !stop.matches(':focus')) {
      const { top } = (shown = stop).getBoundingClientRect();
      box.scrollTop += top - box.getBoundingClientRect().top - box.clientHeight / 2;
    }
  };

  on(root, 'change', () => writing || sync());
  on(root, 'focusin', (_, item) => item.matches(itemSelector) && moveTabStop(list()!, item));
  on(root, 'focusout', (event) => root.contains(event.relatedTarget as Node) || settle());
  onDisabled(root, sync);
  return { isDisabled, isMultiple, focus, choose, press, click, sync };
}

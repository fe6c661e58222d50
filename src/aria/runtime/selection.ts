/** `range` adds all from the item last chosen in another way; `all` clears a full selection. */
export type Selecting = 'only' | 'toggle' | 'range' | 'all';

const anchors = /* @__PURE__ */ new WeakMap<Element, HTMLElement>();

export function isSelected(item: Element): boolean {
  return item.ariaSelected === 'true';
}

export function isEnabled(item: Element): boolean {
  return item.ariaDisabled !== 'true';
}

/**
 * Changes `aria-selected` on the enabled ones of `items`, and returns those that changed.
 * A range starts at `from`, if that is given.
 */
export function select(
  root: Element,
  items: readonly HTMLElement[],
  item: HTMLElement,
  how: Selecting,
  from = anchors.get(root),
): HTMLElement[] {
  const end = items.indexOf(item);
  const start = items.includes(from!) ? items.indexOf(from!) : end;
  const wanted = how !== 'all' || items.some((each) => !isSelected(each) && isEnabled(each));
  if (how === 'only' || how === 'toggle') anchors.set(root, item);
  const changes = {
    // A disabled item gives way, or there would be two.
    only: (each: HTMLElement) => isEnabled(item) && isSelected(each) !== (each === item),
    toggle: (each: HTMLElement) => each === item && isEnabled(each),
    range: (each: HTMLElement, index: number) =>
      (index - start) * (index - end) <= 0 && changes.all(each),
    all: (each: HTMLElement): boolean => isSelected(each) !== wanted && isEnabled(each),
  };
  const changed = items.filter(changes[how]);
  for (const each of changed) each.ariaSelected = `${!isSelected(each)}`;
  return changed;
}

/**
 * What a key asks of a list with multiple selection, where it `moved` the focus or did not: Space
 * toggles, Shift+Space takes a range, Control+A all, Shift with Up or Down toggles the next item,
 * and Shift with a longer move takes all on the way.
 */
export function selectingForKey(event: KeyboardEvent, moved: boolean): Selecting | undefined {
  const { key, shiftKey } = event;
  if (moved) {
    if (shiftKey && /Arrow[UD]/.test(key)) return 'toggle';
    if (shiftKey && /Home|End|Page/.test(key)) return 'range';
  } else if (key === ' ') return shiftKey ? 'range' : 'toggle';
  // The code serves layouts that have no Latin letters.
  else if ((event.ctrlKey || event.metaKey) && !event.altKey) {
    if (/^[a-z]$/i.test(key) ? /a/i.test(key) : event.code === 'KeyA') return 'all';
  }
  return undefined;
}

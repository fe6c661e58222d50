import { isRightToLeft } from './direction.js';
import { on } from './events.js';
import { place } from './place.js';

export function isOpen(popup: Element | null | undefined): boolean {
  return !!popup?.matches(':popover-open');
}

/**
 * Opens a popover at `anchor` and keeps it there. Escape closes it and focuses the anchor; a press
 * or a move of focus outside both closes it too, as does `hidePopover()`. An anchor that has
 * `aria-expanded` is kept up to date; one with `popovertarget` needs none.
 */
export function showPopup(popup: HTMLElement, anchor: HTMLElement, beside?: boolean): void {
  const position = () => place(popup, anchor, +isRightToLeft(popup), beside);
  if (isOpen(popup)) return position();
  const shown = new AbortController();
  const { signal } = shown;
  const mark = () => (anchor.ariaExpanded &&= `${!signal.aborted}`);
  const end = () => {
    shown.abort();
    mark();
  };
  popup.showPopover();
  position();
  mark();
  on(popup, 'beforetoggle', end, { signal });

  // Scrolls and moves of focus inside a shadow tree never reach the window.
  const tree = popup.getRootNode() as ShadowRoot;
  const follow = (event: Event) => {
    const path = event.composedPath();
    // A popover that leaves the page closes with no event.
    if (!isOpen(popup)) end();
    else if (path.includes(popup) || (event.currentTarget !== tree && path.includes(tree.host)))
      return;
    else if (/scroll|resize/.test(event.type)) position();
    else if (!path.includes(anchor)) popup.hidePopover();
  };
  for (const type of ['scroll', 'resize', 'pointerdown', 'focusin'] as const) {
    for (const source of [window, tree]) on(source, type, follow, { signal, capture: true });
  }

  const escape = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
    // Only the innermost closes: a menu or dialog around it stays open.
    event.preventDefault();
    anchor.focus();
    popup.hidePopover();
  };
  for (const source of [popup, anchor]) on(source, 'keydown', escape, { signal });
}

import { isRightToLeft } from './direction.js';
import { on } from './events.js';
import { place } from './place.js';
import { tether } from './tether.js';

export function isOpen(popup: Element | null | undefined): boolean {
  return !!popup?.matches(':popover-open');
}

/**
 * Opens a popover at `anchor` and keeps it there. Escape closes it and focuses the anchor; a press
 * or a move of focus outside both closes it too, as do `hidePopover()` and the anchor's leaving
 * sight. An anchor that has `aria-expanded` is kept up to date; one with `popovertarget` needs none.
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
  // A popover that leaves the page, if only to be moved, closes with no event.
  const close = () => (isOpen(popup) ? popup.hidePopover() : end());
  const follow = () => (isOpen(popup) ? position() : end());

  // A key can open it after the page has scrolled away.
  anchor.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  popup.showPopover();
  mark();
  on(popup, 'beforetoggle', end, { signal });
  // A morph takes the popup's style.
  on(popup.closest('[data-tgw]') ?? popup, 'tagwright:sync', follow, { signal });
  tether(popup, anchor, follow, (isSeen) => isSeen || close(), signal);

  // Moves of focus inside a shadow tree never reach the window.
  const tree = popup.getRootNode() as ShadowRoot;
  const dismiss = (event: Event) => {
    const path = event.composedPath();
    const isForTree = event.currentTarget !== tree && path.includes(tree.host);
    if (!isForTree && !path.includes(popup) && !path.includes(anchor)) close();
  };
  for (const type of ['pointerdown', 'focusin'] as const) {
    for (const source of [window, tree]) on(source, type, dismiss, { signal, capture: true });
  }

  const escape = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
    // Only the innermost closes: a menu or dialog around it stays open.
    event.preventDefault();
    anchor.focus();
    close();
  };
  for (const source of [popup, anchor]) on(source, 'keydown', escape, { signal });
}

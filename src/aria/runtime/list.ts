import { all } from './query.js';

/** How many items Page Up and Page Down pass. */
const PAGE = 10;

/** The item that Up, Down, Page Up, Page Down, Home or End leads to. It stops at the ends. */
export function itemInList(
  { key }: KeyboardEvent,
  items: readonly HTMLElement[],
  current: HTMLElement | undefined,
): HTMLElement | undefined {
  const steps: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -PAGE,
    PageDown: PAGE,
    Home: -Infinity,
    End: Infinity,
  };
  return items[Math.max(0, Math.min(items.indexOf(current!) + steps[key]!, items.length - 1))];
}

/** Makes `item` the one tab stop in `list`, touching no item that need not change. */
export function moveTabStop(list: Element, item: HTMLElement | undefined): void {
  for (const stop of all(list, '[tabindex="0"]')) stop.tabIndex = -1;
  if (item) item.tabIndex = 0;
}

/**
 * Scrolls `box`, and never the page, to an item that has no focus to bring it into sight. It looks
 * again in the next frames: rows that a long list skipped get their true height only when near.
 */
export function scrollToMiddle(box: HTMLElement, item: HTMLElement, frames = 4): void {
  const { top, height } = box.getBoundingClientRect();
  if (!height || !item.isConnected || box.matches(':focus-within')) return;
  // In heights of the box, which no zoom changes.
  const below = (item.getBoundingClientRect().top - top) / height;
  box.scrollTop += (below - 0.5) * box.offsetHeight;
  if (frames) requestAnimationFrame(() => scrollToMiddle(box, item, frames - 1));
}

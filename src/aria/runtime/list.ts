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

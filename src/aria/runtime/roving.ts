import { isRightToLeft } from './direction.js';

/** Makes `stop` the only one of `items` that Tab reaches. */
export function setTabStop(items: readonly HTMLElement[], stop: HTMLElement | undefined): void {
  for (const item of items) item.tabIndex = item === stop ? 0 : -1;
}

/** The item that an arrow, Home or End leads to from `current`. Arrows wrap. */
export function itemForKey<Item extends Element>(
  event: KeyboardEvent,
  items: readonly Item[],
  current: Item,
  vertical: boolean,
): Item | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const index = items.indexOf(current);
  const right = isRightToLeft(current.parentElement!) ? -1 : 1;
  const targets: Record<string, number> = {
    Home: 0,
    End: -1,
    ...(vertical
      ? { ArrowUp: index - 1, ArrowDown: index + 1 }
      : { ArrowLeft: index - right, ArrowRight: index + right }),
  };
  if (!(event.key in targets)) return;
  return items.at(targets[event.key]! % items.length);
}

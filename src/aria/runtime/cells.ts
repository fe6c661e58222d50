import { isRightToLeft } from './direction.js';

/** A distance in rows, in columns of reading order, and in pages. Infinity is "to the edge". */
export type Move = [rows: number, columns: number, pages?: number];

/** How far a key asks to move in `grid`. What a page is, and what happens at an edge, is the caller's. */
export function moveForKey(event: KeyboardEvent, grid: Element): Move | undefined {
  if (event.altKey) return;
  const right = isRightToLeft(grid) ? -1 : 1;
  const moves: Record<string, Move> =
    event.ctrlKey || event.metaKey
      ? { Home: [-Infinity, -Infinity], End: [Infinity, Infinity] }
      : {
          Home: [0, -Infinity],
          End: [0, Infinity],
          ArrowUp: [-1, 0],
          ArrowDown: [1, 0],
          ArrowLeft: [0, -right],
          ArrowRight: [0, right],
          PageUp: [0, 0, -1],
          PageDown: [0, 0, 1],
        };
  return moves[event.key];
}

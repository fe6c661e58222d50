import type { Page } from 'playwright-core';

type Point = [x: number, y: number];

/** Draws a finger across the page, through the browser's own handling of gestures. */
export async function touchDrag(page: Page, from: Point, to: Point): Promise<void> {
  const session = await page.context().newCDPSession(page);
  for (const share of [0, 0.25, 0.5, 0.75, 1]) {
    const [x, y] = from.map((start, axis) => start + (to[axis]! - start) * share) as Point;
    const type = share ? 'touchMove' : 'touchStart';
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

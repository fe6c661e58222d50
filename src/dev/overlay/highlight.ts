import { create } from './create.js';
import type { Row } from './rows.js';

/** Draws boxes over a row's elements, and leaves the elements themselves untouched. */
export function createHighlight() {
  const element = create('div', { 'aria-hidden': true });
  let shown: Row | undefined;

  function draw(): void {
    const rectangles = (shown?.elements ?? [])
      .map((target) => target.getBoundingClientRect())
      .filter(({ width, height }) => width || height);
    element.replaceChildren(
      ...rectangles.map(({ left, top, width, height }, index) => {
        const box = create('div', { class: 'box' });
        box.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
        if (!index) box.append(create('span', { class: top < 24 ? 'inside' : '' }, shown!.label));
        return box;
      }),
    );
  }

  addEventListener('scroll', draw, { capture: true, passive: true });
  addEventListener('resize', draw);
  return {
    element,
    show(row: Row | undefined): void {
      shown = row;
      draw();
    },
  };
}

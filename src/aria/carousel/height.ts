import { conceal } from '../runtime/conceal.js';
import { on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { resync } from '../runtime/resync.js';

/**
 * Tells the default look how tall the tallest slide is, so that the page never jumps. A slide that
 * a search can reach has no height of its own while it is hidden.
 */
export function keepHeight(root: HTMLElement): void {
  // Not at once: a change of size from within this callback is reported as an error.
  new ResizeObserver(() => requestAnimationFrame(() => resync(root))).observe(root);
  on(root, 'load', () => resync(root), true);

  on(root, 'tagwright:sync', () => {
    const slides = all(root, '>*>.tgw-carousel-slide');
    const hidden = slides.filter((slide) => slide.hidden);
    const frame = hidden[0]?.parentElement;
    if (!frame) return;
    frame.style.removeProperty('--tgw-tallest');
    for (const slide of hidden) conceal(slide, false);
    const tallest = Math.max(...slides.map((slide) => slide.offsetHeight));
    for (const slide of hidden) conceal(slide, true);
    frame.style.setProperty('--tgw-tallest', `${tallest}px`);
  });
}

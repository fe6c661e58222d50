import { conceal, onNeeded } from '../runtime/conceal.js';
import { isRightToLeft } from '../runtime/direction.js';
import { emit, on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { itemForKey, setTabStop } from '../runtime/roving.js';
import { watch, type Scope } from '../runtime/watch.js';
import { keepHeight } from './height.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A carousel shows another slide. */
    'tagwright:slidechange': CustomEvent<{ key: string }>;
  }
}

/** Pixels that a finger must travel to turn a slide. */
const SWIPE = 40;

/**
 * Gives every `Carousel` in `scope` its behaviour, now and as more appear.
 *
 * @example
 * enhanceCarousel();
 */
export function enhanceCarousel(scope: Scope = document): void {
  watch(scope, 'carousel', (root) => {
    const tabs = () => all(root, '>:first-child>[role=tablist]>[role=tab]');
    const buttons = () => all(root, '>:first-child>button');
    const selected = () => tabs().find((tab) => tab.ariaSelected === 'true') ?? tabs()[0];
    let rotating = !!root.dataset.interval && !matchMedia('(prefers-reduced-motion)').matches;
    let hovered: boolean;
    let timer: ReturnType<typeof setInterval> | undefined;
    let swipeStart: number;

    const stopTimer = () => {
      clearInterval(timer);
      timer = undefined;
    };

    const show = (current = selected()) => {
      const slides = root.children[1];
      // Until the slides are there, the parser may not have reached the selected tab.
      if (!slides) return;
      const changed = current !== selected();
      slides.ariaLive = rotating ? 'off' : 'polite';
      for (const tab of tabs()) tab.ariaSelected = `${tab === current}`;
      for (const slide of all(slides, '>*')) {
        conceal(slide, !!current && slide.id !== current.getAttribute('aria-controls'));
      }
      setTabStop(tabs(), current);
      for (const button of buttons()) {
        button.hidden = false;
        button.ariaLabel = button.dataset[rotating ? 'stop' : 'start'] ?? button.ariaLabel;
      }
      if (changed || !rotating) stopTimer();
      if (rotating) {
        timer ??= setInterval(() => {
          if (!root.isConnected || root.dataset.tgw !== 'carousel') stopTimer();
          else if (!hovered && !document.hidden) turn(1);
        }, +root.dataset.interval!);
      }
      if (changed) emit(root, 'slidechange', { key: current!.dataset.key! });
    };
    const turn = (steps: number) =>
      show(tabs().at((tabs().indexOf(selected()!) + steps) % tabs().length));

    on(root, 'click', (event, target) => {
      if (tabs().includes(target)) event.preventDefault();
      else if (!buttons().includes(target)) return;
      const { stop, steps = 0, key } = target.dataset;
      rotating = !!stop && !rotating;
      // Someone who presses Start wants rotation, though the pointer is still there.
      hovered = false;
      if (key === undefined) turn(+steps);
      else show(target);
    });

    on(root, 'keydown', (event, tab) => {
      if (!tabs().includes(tab)) return;
      const next = event.key === ' ' ? tab : itemForKey(event, tabs(), tab, false);
      if (!next) return;
      event.preventDefault();
      next.focus();
      next.click();
    });

    on(root, 'focusin', (_, target) => {
      // The focus that comes with a click on Stop must not turn it into Start first.
      if (target.matches('[data-stop]:not(:focus-visible)')) return;
      rotating = false;
      show();
    });
    on(root, 'pointerenter', () => (hovered = true));
    on(root, 'pointerleave', () => (hovered = false));

    // A touch that scrolls or zooms ends in `pointercancel` instead.
    on(root, 'pointerdown', (event) => (swipeStart = event.x));
    on(root, 'pointerup', (event, target) => {
      const travel = (swipeStart - event.x) * (isRightToLeft(root) ? -1 : 1);
      if (event.pointerType === 'mouse' || !(Math.abs(travel) > SWIPE)) return;
      // A field, or a pattern inside the slide, has its own use for the gesture.
      if (target.closest('input,[data-tgw]') !== root) return;
      rotating = false;
      turn(Math.sign(travel));
    });

    onNeeded(root, (element) => {
      const slide = all(root, '>*>.tgw-carousel-slide').find((each) => each.contains(element));
      if (!slide) return;
      rotating = false;
      show(tabs().find((tab) => tab.getAttribute('aria-controls') === slide.id));
    });
    keepHeight(root);
    return () => show();
  });
}

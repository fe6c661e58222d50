import { isTraced } from './rows.js';

interface PickerEvents {
  point(target: Element | undefined): void;
  /** With nothing if picking was called off. */
  done(target: Element | undefined): void;
}

/** Lets the user choose an element with the pointer, or with Tab and Enter. Returns a way to stop. */
export function startPicking(host: Element, events: PickerEvents): () => void {
  const controller = new AbortController();
  const stop = (target?: Element) => {
    controller.abort();
    events.done(target);
  };
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ) => addEventListener(type, listener, { capture: true, signal: controller.signal });

  function traced(event: Event): Element | undefined {
    let target = event.target instanceof Element && event.target !== host ? event.target : null;
    while (target && !isTraced(target as HTMLElement)) target = target.parentElement;
    return target ?? undefined;
  }

  /** The page must not act on what was meant for the picker. */
  function swallow(event: Event): boolean {
    if (event.target === host) return false;
    event.preventDefault();
    event.stopImmediatePropagation();
    return true;
  }

  on('pointermove', (event) => events.point(traced(event)));
  on('focusin', (event) => events.point(traced(event)));
  for (const type of ['pointerdown', 'mousedown', 'mouseup'] as const) on(type, swallow);
  // A disabled control gets no click.
  on('pointerup', (event) => {
    if (swallow(event) && (event.target as Element).closest(':disabled')) stop(traced(event));
  });
  on('click', (event) => swallow(event) && stop(traced(event)));
  on('keydown', (event) => {
    if (event.key === 'Enter' && swallow(event)) stop(traced(event));
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopImmediatePropagation();
    stop();
  });
  return () => stop();
}

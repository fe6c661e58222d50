/**
 * Calls `position` now, and until `signal` aborts, whenever `anchor` moves, `popup` changes size or
 * a morph takes its `style`. `onSight` hears whether any of the anchor can be seen.
 */
export function tether(
  popup: HTMLElement,
  anchor: Element,
  position: () => void,
  onSight: (isSeen: boolean) => void,
  signal: AbortSignal,
): void {
  const measure = () =>
    JSON.stringify([
      anchor.getBoundingClientRect(),
      [popup.offsetWidth, popup.offsetHeight, popup.style.cssText],
      [innerWidth, innerHeight],
    ]);
  let measured: string | undefined;
  // No event tells that something above the anchor has grown.
  const checkEachFrame = () => {
    if (signal.aborted) return sight.disconnect();
    if (measure() !== measured) {
      position();
      measured = measure();
    }
    requestAnimationFrame(checkEachFrame);
  };

  const sight = new IntersectionObserver(
    (entries) => signal.aborted || onSight(entries.at(-1)!.isIntersecting),
  );
  sight.observe(anchor);
  checkEachFrame();
}

const GAP = 6;

/**
 * Puts an open popover under `anchor`, or over it where only that fits, and keeps it inside the
 * viewport. `align` runs from 0 (left edges meet) to 1 (right edges meet). Setting properties
 * on `style` is allowed under any Content-Security-Policy.
 */
export function place(popup: HTMLElement, anchor: Element, align: number): void {
  const { style } = popup;
  // Measured from the corner, so that an earlier position cannot squeeze it.
  style.margin = '0';
  style.inset = '0 auto auto 0';
  const { left, top, bottom, width } = anchor.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = popup;
  const x = left + (width - offsetWidth) * align;
  const maxX = document.documentElement.clientWidth - offsetWidth - GAP;
  const y = bottom + GAP + offsetHeight > innerHeight ? top - GAP - offsetHeight : bottom + GAP;
  style.left = `${Math.max(GAP, Math.min(x, maxX))}px`;
  style.top = `${Math.max(0, y)}px`;
}

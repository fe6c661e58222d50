const GAP = 6;

/**
 * Puts an open popover under `anchor`, or over it where that has more room, and keeps it inside
 * the viewport. `align` runs from 0 (left edges meet) to 1 (right edges meet). With `beside` it goes
 * to the right (0) or left (1) of the anchor, or to the other side, if either has room. Setting
 * properties on `style` is allowed under any Content-Security-Policy.
 */
export function place(popup: HTMLElement, anchor: Element, align: number, beside?: boolean): void {
  const { style, scrollTop } = popup;
  // Measured from the corner, so that an earlier position cannot squeeze it.
  style.margin = '0';
  style.inset = '0 auto auto 0';
  style.maxHeight = '';
  style.boxSizing = 'border-box';
  const { left, right, top, bottom, width } = anchor.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = popup;
  const maxX = document.documentElement.clientWidth - offsetWidth - GAP;
  const sides = align ? [left - offsetWidth, right] : [right, left - offsetWidth];
  const side = beside ? sides.find((x) => x >= GAP && x <= maxX) : undefined;
  const below = innerHeight - bottom - 2 * GAP;
  const above = top - 2 * GAP;
  const flipped = below < offsetHeight && below < above;
  const room = Math.min(side ? Infinity : flipped ? above : below, innerHeight - 2 * GAP);
  const height = Math.min(offsetHeight, room);
  const x = side ?? left + (width - offsetWidth) * align;
  const y = side ? top - GAP : flipped ? top - GAP - height : bottom + GAP;
  if (room < offsetHeight) style.maxHeight = `${room}px`;
  style.left = `${Math.max(GAP, Math.min(x, maxX))}px`;
  style.top = `${Math.max(GAP, Math.min(y, innerHeight - height - GAP))}px`;
  popup.scrollTop = scrollTop;
}

import { clamp } from './clamp.js';

const GAP = 6;

/**
 * Puts an open popover under `anchor`, or over it where that has more room, and keeps it inside
 * the viewport. `align` runs from 0 (left edges meet) to 1 (right edges meet). With `beside` it goes
 * to the right (0) or left (1) of the anchor, or to the other side, if either has room. Setting
 * properties on `style` is allowed under any Content-Security-Policy.
 */
export function place(popup: HTMLElement, anchor: Element, align: number, beside?: boolean): void {
  const { style, scrollTop } = popup;
  // Under CSS `zoom`, boxes are reported in other pixels than the popup's own, in which all below is.
  const zoom = popup.currentCSSZoom ?? 1;
  const edgesOf = (element: Element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return { left: left / zoom, right: right / zoom, top: top / zoom, bottom: bottom / zoom };
  };
  // In the far corner the popup measures the viewport, and no earlier position can squeeze it.
  style.margin = '0';
  style.inset = 'auto 0 0 auto';
  style.maxHeight = '';
  style.boxSizing = 'border-box';
  const viewport = edgesOf(popup);
  const { left, right, top, bottom } = edgesOf(anchor);
  const { offsetWidth: width, offsetHeight: fullHeight } = popup;

  const maxX = viewport.right - width - GAP;
  const sides = align ? [left - width, right] : [right, left - width];
  const side = beside ? sides.find((x) => x >= GAP && x <= maxX) : undefined;
  const below = viewport.bottom - bottom - 2 * GAP;
  const above = top - 2 * GAP;
  const flipped = below < fullHeight && below < above;
  const room = Math.min(side ? Infinity : flipped ? above : below, viewport.bottom - 2 * GAP);
  const height = Math.min(fullHeight, room);
  const x = side ?? left + (right - left - width) * align;
  const y = side ? top - GAP : flipped ? top - GAP - height : bottom + GAP;

  if (room < fullHeight) style.maxHeight = `${room}px`;
  style.inset = `${clamp(y, GAP, viewport.bottom - height - GAP)}px auto auto ${clamp(x, GAP, maxX)}px`;
  popup.scrollTop = scrollTop;
}

import { on } from './events.js';
import { isRightToLeft } from './direction.js';

/**
 * Follows a mouse, pen or finger that goes down on the handle. `move` gets its place in the handle's
 * parent, from 0 at the start of the line, or at the top if `vertical` says so, to 1.
 */
export function onDrag(
  root: HTMLElement,
  handle: () => HTMLElement | undefined,
  move: (place: number, pressed: boolean) => void,
  end: () => void,
  vertical?: () => boolean,
): void {
  const follow = (event: PointerEvent, target: HTMLElement) => {
    const pressed = event.type === 'pointerdown';
    if (target !== handle()) return;
    if (pressed && !event.button) {
      // Keeps text from being selected, and leaves the focus to `move`.
      event.preventDefault();
      target.setPointerCapture(event.pointerId);
    }
    if (!target.hasPointerCapture(event.pointerId)) return;
    const { x, y, width, height } = target.parentElement!.getBoundingClientRect();
    const across = (event.x - x) / width;
    move(
      vertical?.() ? (event.y - y) / height : isRightToLeft(root) ? 1 - across : across,
      pressed,
    );
  };
  on(root, 'pointerdown', follow);
  on(root, 'pointermove', follow);
  on(root, 'lostpointercapture', (_, target) => target === handle() && end());
}

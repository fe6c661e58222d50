import { on } from './events.js';
import type { Scope } from './watch.js';

/** The part that has the focus, or had it until its markup changed. */
let held: HTMLElement | undefined;
let wasDropped = false;

/**
 * Gives the focus back to a part that only its behaviour makes focusable, after a morph takes its
 * `tabindex` or a swap replaces it. The libraries try too, but before the pattern is enhanced
 * again.
 */
export function keepFocus(root: HTMLElement): void {
  on(root, 'focusin', (_, part) => {
    held = part.matches('a,input,select,textarea') ? undefined : part;
    wasDropped = false;
  });

  const onLeave = (_: Event, part: HTMLElement) => {
    wasDropped = !part.checkVisibility() || !(part.tabIndex >= 0 || part.hasAttribute('tabindex'));
    queueMicrotask(() => {
      if (held === part && part.isConnected && !part.matches(':focus')) held = undefined;
    });
  };
  on(root, 'focusout', onLeave, true);

  on(root, 'tagwright:sync', () => {
    if (!held || (held.isConnected && !wasDropped)) return;
    const tree = root.getRootNode() as Exclude<Scope, Element>;
    const part = held.isConnected ? held : tree.getElementById?.(held.id);
    if (!part || !root.contains(part) || document.activeElement !== document.body) return;
    if (part.tabIndex < 0) part.tabIndex = -1;
    part.focus({ preventScroll: true });
  });
}

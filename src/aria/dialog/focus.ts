import { on } from '../runtime/events.js';
import { isTab } from '../runtime/keys.js';
import { all } from '../runtime/query.js';
import { tabbables } from '../runtime/tabbable.js';

/** A result of `compareDocumentPosition`. */
const FOLLOWING = 4;

const headingOf = (dialog: HTMLElement) => all(dialog, '>.tgw-dialog-heading')[0];

/**
 * Shows a dialog that has just opened from its start. If the control that the browser focused is
 * then out of sight, the heading takes the focus, unless the content asked for it.
 */
export function startAtTop(dialog: HTMLElement, focused: HTMLElement): void {
  const heading = headingOf(dialog);
  if (!heading || focused.matches('.tgw-dialog-content [autofocus]')) return;
  // The browser takes the first radio button of a group, and Tab the one that is checked.
  const { type, name } = focused as HTMLInputElement;
  const checked = all<HTMLInputElement>(dialog, ':checked').find((each) => each.name === name);
  const first = (type === 'radio' && checked) || focused;
  first.focus({ preventScroll: true });
  // A page's own style may have the content scroll in place of the dialog.
  for (const part of [dialog, ...dialog.children]) part.scrollTop = 0;
  if (first.getBoundingClientRect().top < dialog.getBoundingClientRect().bottom) return;
  heading.tabIndex = -1;
  heading.focus();
}

/**
 * Makes Tab wrap in the dialog of `root`. The browser makes every move but one, so it alone decides
 * about radio groups, shadow roots and the fields of a date: for the length of a key press, the
 * heading is the first tab stop, from which to go on, or at which to turn back.
 */
export function wrapTab(root: HTMLElement, own: () => HTMLDialogElement | undefined): void {
  let isGoingBack = false;
  let last: HTMLElement | undefined;

  on(root, 'keydown', (event, target) => {
    const dialog = own();
    if (!isTab(event) || !dialog || target.closest('dialog') !== dialog) return;
    const heading = headingOf(dialog);
    const stops = tabbables(dialog);
    // The markup ends in a plain button: Close, or the one that confirms.
    last = stops.at(-1);
    if (!heading || event.defaultPrevented) return;
    isGoingBack = event.shiftKey;
    if (isGoingBack && (target === heading || target === dialog)) {
      event.preventDefault();
      last?.focus();
    } else if (isGoingBack || target === last) {
      // Some engines stop at the dialog itself, which a heading at 0 keeps Tab from reaching.
      const isAhead = (stop: HTMLElement) =>
        stop.tabIndex > 0 || stop.compareDocumentPosition(heading) === FOLLOWING;
      heading.tabIndex = stops.some(isAhead) ? 1 : 0;
      if (!isGoingBack) heading.focus({ preventScroll: true });
      setTimeout(() => {
        isGoingBack = false;
        if (heading.matches(':focus')) heading.tabIndex = -1;
        else heading.removeAttribute('tabindex');
      });
    }
  });

  on(root, 'focusin', (_, target) => {
    if (isGoingBack && target.matches('.tgw-dialog-heading')) last?.focus();
  });
}

import { on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { tabbables } from '../runtime/tabbable.js';
import { watch, type Scope } from '../runtime/watch.js';

/** The form that was last sent, until a summary answers or the person edits again. */
let sent: HTMLFormElement | null | undefined;

/** A library may send a form at the click on its button, with no `submit` event. */
function noteSent(event: Event): void {
  const target = event.composedPath()[0] as Element;
  const button = target.closest?.<HTMLButtonElement>('button,input');
  if (event.type === 'input') sent = null;
  else if (event.type === 'submit') sent = target as HTMLFormElement;
  else if (button?.type === 'submit') sent = button.form;
}

function fieldOf(link: HTMLAnchorElement): HTMLElement | null {
  return (link.getRootNode() as Document).getElementById(decodeURIComponent(link.hash.slice(1)));
}

function goTo(field: HTMLElement): void {
  // What a browser does for a link's target: `Tabs` listens for the event.
  field.dispatchEvent(new Event('beforematch', { bubbles: true }));
  for (let up: Element | null = field; up; up = up.parentElement) {
    if (up.matches('details>:not(summary)')) up.parentElement!.toggleAttribute('open', true);
  }
  // The id may be that of a group, or of a hidden control for which a widget stands in.
  const whole = field.closest('.tgw-control') ?? field;
  const stops = tabbables(whole).filter((stop) => !stop.matches('a'));
  const control =
    stops.find((stop) => stop === field) ??
    stops.find((stop) => stop.matches('[tabindex="0"],[type=radio]:checked')) ??
    stops[0];
  // The label and the error come into view too.
  whole.scrollIntoView({ block: 'nearest' });
  (control ?? field).focus();
}

/**
 * Focuses every `ErrorSummary` in `scope` when a swap or a morph brings it, and makes its links
 * focus their controls.
 *
 * @example
 * enhanceErrorSummary();
 */
export function enhanceErrorSummary(scope: Scope = document): void {
  for (const type of ['click', 'submit', 'input']) scope.addEventListener(type, noteSent, true);
  // A script that loads late must not pull the person out of a field.
  let isLate = scope === document && document.activeElement !== document.body;

  watch(scope, 'error-summary', (root) => {
    let read = isLate ? root.textContent : undefined;

    on(root, 'click', (event, target) => {
      const link = target.closest('a');
      const field = link && fieldOf(link);
      if (!field) return;
      // A new hash would add a step to the history, and Back would no longer leave the form.
      event.preventDefault();
      goTo(field);
    });

    return () => {
      // A morph that brings the same errors counts only as the answer to their form.
      const related = [root, ...all<HTMLAnchorElement>(root, 'a').map(fieldOf)];
      const isAnswer = related.some((element) => sent?.contains(element));
      if (!root.autofocus || (read === root.textContent && !isAnswer)) return;
      read = root.textContent;
      sent = null;
      // After the library that made the swap has put the focus back where it was.
      setTimeout(() => root.focus());
    };
  });
  isLate = false;
}

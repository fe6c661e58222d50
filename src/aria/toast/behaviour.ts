import { emit, on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { watch, type Scope } from '../runtime/watch.js';
import { keepAboveModals } from './above-modals.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A message is about to go. `id` is '' if it has none. */
    'tagwright:toastclose': CustomEvent<{ id: string; reason: 'dismissed' | 'expired' }>;
  }
}

const DURATION = 8000;
/** Milliseconds between two looks at whether a message must wait. */
const TICK = 100;
const DISMISS = '.tgw-toast-dismiss';
const CONTROLS = `a[href],button:not(${DISMISS}),input,select,textarea,summary`;

/**
 * Shows, speaks and in time removes the messages of every `Toast` in `scope`.
 *
 * @example
 * enhanceToast();
 */
export function enhanceToast(scope: Scope = document): void {
  watch(scope, 'toast', (root) => {
    const messages = () => all(root, '>[role=status]>*');
    const buttonOf = (message: Element | undefined) => all(message, `>${DISMISS}`)[0];
    const counting = new WeakSet<Element>();
    const spoken = new WeakMap<Element, string>();
    const stayAbove = keepAboveModals(root);
    let cameFrom: HTMLElement | undefined;

    function close(message: HTMLElement, reason: 'dismissed' | 'expired') {
      emit(message, 'toastclose', { id: message.id, reason });
      message.remove();
    }

    function durationOf(message: HTMLElement) {
      const needsAnswer = message.matches('[role=alert]') || message.querySelector(CONTROLS);
      const usual = needsAnswer ? Infinity : (root.dataset.duration ?? DURATION);
      return Number(message.dataset.duration ?? usual);
    }

    /** A morph takes the button away, so a message that the server says again starts again. */
    function countDown(message: HTMLElement, button: HTMLElement) {
      // Screen readers speak only what appears in a region that they already know. This one may
      // have come with the page, or have just moved out of a dialog.
      message.hidden = spoken.get(message) !== message.textContent;
      spoken.set(message, message.textContent);
      counting.add(button);
      let elapsed = 0;
      const timer = setInterval(() => {
        if (!button.isConnected) {
          counting.delete(button);
          return clearInterval(timer);
        }
        message.hidden &&= false;
        if (!document.hidden && !root.matches(':hover,:focus-within')) elapsed += TICK;
        if (elapsed > durationOf(message)) close(message, 'expired');
      }, TICK);
    }

    function dismiss(target: HTMLElement, byKey: boolean) {
      const shown = messages().filter((message) => !message.hidden);
      const at = shown.findIndex((message) => message.contains(target));
      // After a click, focus on another message would hold them all for good.
      const next = byKey && buttonOf(shown[at + 1] ?? shown[at - 1]);
      (next || cameFrom)?.focus({ preventScroll: !byKey });
      close(shown[at]!, 'dismissed');
    }

    on(root, 'focusin', ({ relatedTarget }) => {
      if (!root.contains(relatedTarget as Node)) cameFrom = relatedTarget as HTMLElement;
    });
    on(root, 'click', (event, target) => target.matches(DISMISS) && dismiss(target, !event.detail));
    on(root, 'keydown', (event, target) => {
      if (event.key !== 'Escape' || event.defaultPrevented || target === root) return;
      // A dialog around it stays open.
      event.preventDefault();
      dismiss(target, true);
    });

    return () => {
      stayAbove();
      for (const message of messages()) {
        const model = all<HTMLTemplateElement>(root, '>template')[0]!.content.firstElementChild!;
        const button = buttonOf(message) ?? (model.cloneNode(true) as HTMLElement);
        // The parser may have added content since.
        if (message.lastChild !== button) message.append(button);
        if (!counting.has(button)) countDown(message, button);
      }
    };
  });
}

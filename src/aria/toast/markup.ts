import { button, component, div, section, template } from '../../index.js';
import type { Content, Flow, Html, Tracked } from '../../index.js';
import { fail } from '../../tree/errors.js';
import { idsFrom } from '../shared/ids.js';
import { mapLevel, type Gap, type List } from '../shared/lists.js';
import { nameAttributes, type Named } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

export interface ToastMessageProps<Holds extends Tracked = never> {
  /** For the server to replace or remove the message later. Its event reports it. */
  readonly id?: string | undefined;
  /** What it says. With a link or a control in it, the message stays until it is dismissed. */
  readonly content: Content<Flow, Holds>;
  /** `info` by default. An `error` interrupts a screen reader, and stays until it is dismissed. */
  readonly tone?: 'info' | 'success' | 'warning' | 'error' | undefined;
  /** Milliseconds for this message, whatever its tone and content, or `Infinity`. */
  readonly duration?: number | undefined;
  readonly attributes?: Parts<'message' | 'content'> | undefined;
}

export type ToastProps<Holds extends Tracked = never, Skip extends Gap = never> = Named & {
  /** The id of the live region. Any element that is appended to it becomes a message. */
  readonly id: string;
  /** Messages that come with the page, each with the props of `ToastMessage`. */
  readonly messages?: List<ToastMessageProps<Holds>, Skip> | undefined;
  /** Milliseconds that a message stays, or `Infinity`. 8,000 by default. */
  readonly duration?: number | undefined;
  readonly wording?: { readonly dismiss?: string | undefined } | undefined;
  readonly attributes?: Parts<'root' | 'list' | 'message' | 'content' | 'dismiss'> | undefined;
};

function checkDuration(owner: string, prop: string, duration: number | undefined) {
  if (duration === undefined || (typeof duration === 'number' && duration > 0)) return duration;
  fail(`${owner} needs ${prop} to be a number of milliseconds above 0, or Infinity`);
}

/** `place` is empty, or such as `messages[1].`. */
function message<Holds extends Tracked>(
  owner: string,
  place: string,
  { id, content, tone, duration, attributes }: ToastMessageProps<Holds>,
  shared?: Parts<'message' | 'content'>,
): Html<'div', Holds> {
  const isBlank = typeof content === 'string' ? !content.trim() : !content && content !== 0;
  if (isBlank) fail(`${owner} needs something to say, but its ${place}content is empty`);
  return div(
    {
      ...part('tgw-toast-message', shared?.message, attributes?.message),
      id,
      role: tone === 'error' ? 'alert' : undefined,
      'data-tone': tone,
      'data-duration': checkDuration(owner, `${place}duration`, duration),
    },
    div(part('tgw-toast-content tgw-content', shared?.content, attributes?.content), content),
  );
}

/**
 * The place where a page's short messages appear, are spoken, and go away. Render it once, and
 * append a `ToastMessage` to it at any time. Without JavaScript its messages stay in the page.
 *
 * @example
 * Toast({ id: 'toasts', label: 'Notifications', messages: [{ content: 'Saved.' }] });
 */
export const Toast = /* @__PURE__ */ component(
  'Toast',
  <Holds extends Tracked = never>(
    props: ToastProps<Holds, Gap>,
  ): Html<'section', Holds | 'button'> => {
    const { id, attributes } = props;
    const idOf = idsFrom('Toast', id);
    const owner = `Toast "${id}"`;
    return section(
      {
        ...part('tgw-toast', attributes?.root),
        id: idOf('root'),
        ...nameAttributes(owner, props),
        'data-tgw': 'toast',
        'data-duration': checkDuration(owner, 'duration', props.duration),
      },
      // Only the script can dismiss a message, so it is the script that gives each a button.
      template(
        button(
          {
            ...part('tgw-toast-dismiss', attributes?.dismiss),
            type: 'button',
            'aria-label': props.wording?.dismiss ?? 'Dismiss',
          },
          '×',
        ),
      ),
      div(
        {
          ...part('tgw-toast-list', attributes?.list),
          id,
          role: 'status',
          'aria-live': 'polite',
          // Or each new message would be read with all the others.
          'aria-atomic': false,
        },
        mapLevel(owner, 'messages', props.messages ?? [], (each, place) => {
          if (typeof each !== 'object') {
            fail(`${owner} needs ${place} to be an object, such as { content: 'Saved.' }`);
          }
          return message(owner, `${place}.`, each, attributes);
        }),
      ),
    );
  },
);

/**
 * One message, to append to a `Toast` that is already in the page.
 *
 * @example
 * div({ 'data-hx-swap-oob': 'beforeend:#toasts' }, ToastMessage({ content: 'Saved.' }));
 */
export const ToastMessage = /* @__PURE__ */ component(
  'ToastMessage',
  <Holds extends Tracked = never>(props: ToastMessageProps<Holds>) =>
    message('ToastMessage', '', props),
);

import { component, div, type Content, type Flow, type Tracked } from '../../index.js';
import { part, type Parts } from '../shared/parts.js';

export interface AlertProps<Holds extends Tracked = never> {
  readonly id?: string | undefined;
  /** Leave it out for an empty alert, which shows and speaks when text is put into it. */
  readonly content?: Content<Flow, Holds>;
  /** It changes only the look, so say in words what happened. `info` by default. */
  readonly tone?: 'info' | 'success' | 'warning' | 'error' | undefined;
  readonly attributes?: Parts<'root'> | undefined;
}

/**
 * A message that screen readers speak as soon as it changes, without moving focus.
 *
 * @example
 * Alert({ tone: 'error', content: 'The card was declined.' });
 */
export const Alert = /* @__PURE__ */ component(
  'Alert',
  <Holds extends Tracked = never>({ id, content, tone, attributes }: AlertProps<Holds>) =>
    div(
      { ...part('tgw-alert tgw-content', attributes?.root), id, role: 'alert', 'data-tone': tone },
      content,
    ),
);

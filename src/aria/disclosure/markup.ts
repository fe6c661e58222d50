import { component, details, div, summary } from '../../index.js';
import type { Content, Flow, Html, Tracked } from '../../index.js';
import { checkLabel, type Label } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

export interface DisclosureProps<Holds extends Tracked = never> {
  readonly id?: string | undefined;
  readonly label: Label;
  readonly content: Content<Flow, Holds>;
  readonly open?: boolean | undefined;
  readonly attributes?: Parts<'root' | 'summary' | 'content'> | undefined;
}

/**
 * Content that a button shows and hides. It needs no JavaScript.
 *
 * @example
 * Disclosure({ label: 'Delivery times', content: p('Two to four days.') });
 */
export const Disclosure = /* @__PURE__ */ component(
  'Disclosure',
  <Holds extends Tracked = never>({
    id,
    label,
    content,
    open,
    attributes,
  }: DisclosureProps<Holds>): Html<'details', Holds | 'details'> =>
    details(
      { ...part('tgw-disclosure', attributes?.root), id, open, 'data-tgw': 'disclosure' },
      summary(part('tgw-disclosure-summary', attributes?.summary), checkLabel('Disclosure', label)),
      div(part('tgw-disclosure-content tgw-content', attributes?.content), content),
    ),
);

import { component, span, type Content, type Phrasing, type Tracked } from '../../index.js';
import { idsFrom } from '../shared/ids.js';
import { checkLabel, type Label } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

export interface TooltipProps<Holds extends Tracked = never> {
  readonly id: string;
  readonly label: Label;
  /** Makes the focusable element that is described, from the attributes that it must have. */
  readonly trigger: (attributes: { 'aria-describedby': string }) => Content<Phrasing, Holds>;
  readonly attributes?: Parts<'root' | 'tip'> | undefined;
}

/**
 * A short description that shows while its trigger has the pointer or the focus.
 *
 * @example
 * Tooltip({
 *   id: 'archive-tip',
 *   label: 'Moves it out of your inbox',
 *   trigger: (attributes) => button({ ...attributes, type: 'button' }, 'Archive'),
 * });
 */
export const Tooltip = /* @__PURE__ */ component(
  'Tooltip',
  <Holds extends Tracked = never>({ id, label, trigger, attributes }: TooltipProps<Holds>) => {
    const tipId = idsFrom('Tooltip', id)('tip');
    return span(
      { ...part('tgw-tooltip', attributes?.root), id, 'data-tgw': 'tooltip' },
      trigger({ 'aria-describedby': tipId }),
      span(
        { ...part('tgw-tooltip-tip', attributes?.tip), id: tipId, role: 'tooltip' },
        checkLabel(`Tooltip "${id}"`, label),
      ),
    );
  },
);

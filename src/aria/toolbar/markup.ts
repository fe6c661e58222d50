import { component, div, type Content, type Flow, type Tracked } from '../../index.js';
import { idsFrom } from '../shared/ids.js';
import { nameAttributes, type Named } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

export type ToolbarProps<Holds extends Tracked = never> = Named & {
  readonly id: string;
  /** Buttons, links, form controls and patterns such as `MenuButton`, with `hr` between groups. */
  readonly content: Content<Flow, Holds>;
  readonly orientation?: 'horizontal' | 'vertical' | undefined;
  readonly attributes?: Parts<'root'> | undefined;
};

/**
 * Controls that share one tab stop. Without JavaScript, Tab reaches each of them.
 *
 * @example
 * Toolbar({
 *   id: 'format',
 *   label: 'Format',
 *   content: [ToggleButton({ label: 'Bold' }), hr(), button({ type: 'button' }, 'Clear')],
 * });
 */
export const Toolbar = /* @__PURE__ */ component(
  'Toolbar',
  <Holds extends Tracked = never>(props: ToolbarProps<Holds>) => {
    const { id, attributes } = props;
    idsFrom('Toolbar', id);
    return div(
      {
        ...part('tgw-toolbar', attributes?.root),
        ...nameAttributes(`Toolbar "${id}"`, props),
        id,
        role: 'toolbar',
        'aria-orientation': props.orientation,
        'data-tgw': 'toolbar',
      },
      props.content,
    );
  },
);

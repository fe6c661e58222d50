import { component, div, type Content, type Flow, type Html, type Tracked } from '../../index.js';
import { fail } from '../../tree/errors.js';
import { idsFrom } from '../shared/ids.js';
import { nameAttributes, type Named } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';
import { checkRange } from '../shared/range.js';

export type WindowSplitterProps<
  Primary extends Tracked = never,
  Secondary extends Tracked = Primary,
> = Named & {
  readonly id: string;
  /** The first pane. The splitter has its name, and its size as a value. */
  readonly primary: Content<Flow, Primary>;
  readonly secondary: Content<Flow, Secondary>;
  /** The primary pane's share in per cent: 50 by default, and 0 for collapsed. */
  readonly value?: number | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  /** How far an arrow key moves the splitter: 5 per cent by default. */
  readonly step?: number | undefined;
  /** Of the splitter: `vertical`, the default, stands between panes that are side by side. */
  readonly orientation?: 'vertical' | 'horizontal' | undefined;
  readonly attributes?: Parts<'root' | 'primary' | 'splitter' | 'secondary'> | undefined;
};

/**
 * Two panes, and a bar between them that resizes them. Without JavaScript both are shown.
 *
 * @example
 * WindowSplitter({ id: 'book', label: 'Contents', value: 30, primary: p('One'), secondary: p('…') });
 */
export const WindowSplitter = /* @__PURE__ */ component(
  'WindowSplitter',
  <Primary extends Tracked = never, Secondary extends Tracked = never>(
    props: WindowSplitterProps<Primary, Secondary>,
  ): Html<'div', Primary | Secondary | '[tabindex]'> => {
    const { id, value = 50, min = 0, max = 100, step = 5, attributes } = props;
    const idOf = idsFrom('WindowSplitter', id);
    const owner = `WindowSplitter "${id}"`;
    checkRange(owner, { value, min, max, step });
    if (min < 0 || max > 100) fail(`${owner} needs min and max to be from 0 to 100`);
    // A size that was saved under other bounds should not take the page down.
    const size = value === 0 ? 0 : Math.max(min, Math.min(value, max));

    return div(
      { ...part('tgw-window-splitter', attributes?.root), id, 'data-tgw': 'window-splitter' },
      div(
        {
          ...part('tgw-window-splitter-pane tgw-content', attributes?.primary),
          id: idOf('primary'),
        },
        props.primary,
      ),
      div({
        ...part('tgw-window-splitter-bar', attributes?.splitter),
        role: 'separator',
        tabindex: 0,
        hidden: true,
        ...nameAttributes(owner, props),
        'aria-controls': idOf('primary'),
        'aria-orientation': props.orientation ?? 'vertical',
        'aria-valuenow': size,
        'aria-valuemin': Math.min(min, size),
        'aria-valuemax': max,
        'data-min': min,
        'data-step': step,
      }),
      div(part('tgw-window-splitter-pane tgw-content', attributes?.secondary), props.secondary),
    );
  },
);

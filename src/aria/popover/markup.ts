import { button, component, div } from '../../index.js';
import type { Content, Flow, Html, Tracked } from '../../index.js';
import { idsFrom } from '../shared/ids.js';
import { checkLabel, nameAttributes, type Label, type Named } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

export type PopoverProps<Holds extends Tracked = never> = Named & {
  /** The id of the popover itself, for `popovertarget` on a closing button of your own. */
  readonly id: string;
  /** The text of the button that opens and closes it. */
  readonly trigger: Label;
  /** What it shows. A control with `autofocus` takes the focus when it opens. */
  readonly content: Content<Flow, Holds>;
  /** Disables the button. */
  readonly disabled?: boolean | undefined;
  readonly attributes?: Parts<'root' | 'trigger' | 'popover'> | undefined;
};

/**
 * A button, and a panel that opens beside it and leaves the rest of the page usable. It opens and
 * closes without JavaScript.
 *
 * @example
 * Popover({ id: 'share', label: 'Share this page', trigger: 'Share', content: p('…') });
 */
export const Popover = /* @__PURE__ */ component(
  'Popover',
  <Holds extends Tracked = never>(
    props: PopoverProps<Holds>,
  ): Html<'div', Holds | 'button' | '[tabindex]'> => {
    const { id, attributes } = props;
    const idOf = idsFrom('Popover', id);
    const owner = `Popover "${id}"`;
    return div(
      { ...part('tgw-popover-root', attributes?.root), 'data-tgw': 'popover' },
      // `popovertarget` gives the button its expanded state.
      button(
        {
          ...part('tgw-button', attributes?.trigger),
          type: 'button',
          id: idOf('trigger'),
          disabled: props.disabled,
          popovertarget: id,
          'aria-haspopup': 'dialog',
        },
        checkLabel(owner, props.trigger, 'trigger'),
      ),
      div(
        {
          ...part('tgw-popover tgw-popup tgw-content', attributes?.popover),
          id,
          popover: 'auto',
          role: 'dialog',
          tabindex: -1,
          ...nameAttributes(owner, props),
        },
        props.content,
      ),
    );
  },
);

import {
  a,
  component,
  div,
  span,
  type Content,
  type Flow,
  type Html,
  type Tracked,
} from '../../index.js';
import { checkKeys, hasKey, idsFrom, type Key } from '../shared/ids.js';
import type { Gap, List, MaybeKey, Props, Unseen } from '../shared/lists.js';
import { checkLabel, nameAttributes, type Label, type Named } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

export interface Tab<K extends Key = Key, Holds extends Tracked = never> {
  readonly key: K;
  readonly label: Label;
  readonly panel: Content<Flow, Holds>;
  /** Keys skip the tab, and its panel stays hidden. */
  readonly disabled?: boolean | undefined;
  readonly attributes?: Parts<'tab' | 'panel'> | undefined;
}

export type TabsProps<
  K extends Key = Key,
  Holds extends Tracked = never,
  Skip extends Gap = never,
  Wide extends MaybeKey = never,
> = Named & {
  readonly id: string;
  readonly tabs: List<Tab<K, Holds>, Skip>;
  /** The first enabled tab stands in when this is missing, unknown or disabled. */
  readonly selected?: NoInfer<K> | Wide | undefined;
  readonly orientation?: 'horizontal' | 'vertical' | undefined;
  /** With `manual`, arrows move focus and Enter or Space selects. */
  readonly activation?: 'automatic' | 'manual' | undefined;
  readonly attributes?: Parts<'root' | 'list' | 'tab' | 'panel'> | undefined;
};

/**
 * Panels shown one at a time. Without JavaScript all are shown, and the tabs link to them.
 *
 * @example
 * Tabs({
 *   id: 'account',
 *   label: 'Account',
 *   tabs: [
 *     { key: 'profile', label: 'Profile', panel: p('Name and photo') },
 *     { key: 'billing', label: 'Billing', panel: p('Cards and invoices') },
 *   ],
 * });
 */
export const Tabs = /* @__PURE__ */ component(
  'Tabs',
  <
    const K extends Key,
    Holds extends Tracked = never,
    const Given extends MaybeKey = never,
    Called extends boolean = true,
  >(
    props: Props<Called, TabsProps<K, Holds, Gap, Unseen<Given, K>>, TabsProps<K, Holds>>,
  ): Html<'div', Holds | 'a' | 'a[href]' | '[role=tab]' | '[tabindex]'> => {
    const { id, attributes } = props;
    const idOf = idsFrom('Tabs', id);
    const owner = `Tabs "${id}"`;
    const name = nameAttributes(owner, props);
    const tabs = checkKeys(owner, 'tabs', props.tabs);
    const enabled = tabs.filter((tab) => !tab.disabled);
    const selected = enabled.find((tab) => hasKey(props.selected, tab.key)) ?? enabled[0];

    const links = tabs.map((tab, index) => {
      const text = checkLabel(owner, tab.label, `tabs[${index}].label`);
      const common = {
        ...part('tgw-tabs-tab', attributes?.tab, tab.attributes?.tab),
        id: idOf('tab', tab.key),
        'aria-selected': tab === selected,
        'aria-controls': idOf('panel', tab.key),
        'data-key': tab.key,
      };
      const href = `#${encodeURIComponent(idOf('panel', tab.key))}`;
      return tab.disabled
        ? span({ ...common, role: 'tab', 'aria-disabled': true }, text)
        : a({ ...common, role: 'tab', href }, text);
    });
    const panels = tabs.map((tab) =>
      div(
        {
          ...part('tgw-tabs-panel tgw-content', attributes?.panel, tab.attributes?.panel),
          id: idOf('panel', tab.key),
          role: 'tabpanel',
          tabindex: 0,
          hidden: tab.disabled,
          'aria-labelledby': idOf('tab', tab.key),
          // The title that the default look shows while all panels are visible.
          'data-label': typeof tab.label === 'string' ? tab.label : undefined,
        },
        tab.panel,
      ),
    );

    return div(
      {
        ...part('tgw-tabs', attributes?.root),
        id,
        'data-tgw': 'tabs',
        'data-activation': props.activation,
      },
      tabs.length > 0 &&
        div(
          {
            ...part('tgw-tabs-list', attributes?.list),
            role: 'tablist',
            // Firefox makes a tab stop of whatever scrolls.
            tabindex: -1,
            ...name,
            'aria-orientation': props.orientation,
          },
          // Without the default look, spaces keep the links apart.
          links.map((link, index) => [index > 0 && ' ', link]),
        ),
      panels,
    );
  },
);

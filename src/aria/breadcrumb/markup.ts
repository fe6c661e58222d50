import { a, component, li, nav, ol, span } from '../../index.js';
import { itemsOf, type Gap, type List, type Props } from '../shared/lists.js';
import { checkLabel, nameAttributes, type Label, type Named } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

export interface Crumb {
  readonly label: Label;
  /** Without it, the crumb is plain text. */
  readonly href?: string | undefined;
  readonly attributes?: Parts<'item' | 'link'> | undefined;
}

export type BreadcrumbProps<Skip extends Gap = never> = Named & {
  readonly id?: string | undefined;
  /** From the top of the site down. The last is the current page. */
  readonly items: List<Crumb, Skip>;
  readonly attributes?: Parts<'root' | 'list' | 'item' | 'link'> | undefined;
};

/**
 * The trail of pages that leads to this one.
 *
 * @example
 * Breadcrumb({ label: 'Breadcrumb', items: [{ label: 'Home', href: '/' }, { label: 'Docs' }] });
 */
export const Breadcrumb = /* @__PURE__ */ component(
  'Breadcrumb',
  <Called extends boolean = true>(props: Props<Called, BreadcrumbProps<Gap>, BreadcrumbProps>) => {
    const { id, attributes } = props;
    const items = itemsOf('Breadcrumb', 'items', props.items);
    return nav(
      { ...part('tgw-breadcrumb', attributes?.root), id, ...nameAttributes('Breadcrumb', props) },
      ol(
        part('tgw-breadcrumb-list', attributes?.list),
        items.map(({ href, label, attributes: own }, index) => {
          const text = checkLabel('Breadcrumb', label, `items[${index}].label`);
          const link = part('tgw-breadcrumb-link', attributes?.link, own?.link);
          const current = index === items.length - 1 ? 'page' : undefined;
          return li(
            part('tgw-breadcrumb-item', attributes?.item, own?.item),
            href === undefined
              ? span({ ...link, 'aria-current': current }, text)
              : a({ ...link, href, 'aria-current': current }, text),
          );
        }),
      ),
    );
  },
);

import { a, component, div, li, select, span, ul, type Children, type Html } from '../../index.js';
import { checkText, nativeOption, rowsFor, selectedKeys } from '../shared/choices.js';
import type { Choice, Selected } from '../shared/choices.js';
import { idsFrom, type Key } from '../shared/ids.js';
import {
  keySet,
  mapLevel,
  type Gap,
  type Keys,
  type List,
  type MaybeKey,
  type Props,
  type Unseen,
} from '../shared/lists.js';
import { nameAttributes, type Named } from '../shared/name.js';
import { keyChecker } from '../shared/nested-keys.js';
import { part, type Parts } from '../shared/parts.js';
import { inRuns } from '../shared/runs.js';

export interface TreeItem<K extends Key = Key, Skip extends Gap = never> extends Choice<K> {
  /** Makes the item a link. */
  readonly href?: string | undefined;
  readonly items?: List<TreeItem<K, Skip>, Skip> | Skip | undefined;
  readonly attributes?: Parts<'item' | 'group'> | undefined;
}

export type TreeViewProps<
  K extends Key = Key,
  Skip extends Gap = never,
  Wide extends Keys = never,
  WideOpen extends Keys = never,
> = Named &
  Selected<K, Wide> & {
    readonly id: string;
    readonly items: List<TreeItem<K, Skip>, Skip>;
    /** The branches that start open, or `true` for all. Those around a selected item always do. */
    readonly expanded?: readonly NoInfer<K>[] | WideOpen | boolean | undefined;
    /** With a name, a form submits the selected keys. */
    readonly name?: string | undefined;
    readonly attributes?: Parts<'root' | 'select' | 'tree' | 'group' | 'item'> | undefined;
  };

/** Markup, and how many rows of it are shown at the start. */
interface Rows {
  readonly markup: Children<'li[role]'>;
  readonly height: number;
}

function level(rows: Rows[]): Rows {
  const runs = inRuns(
    rows,
    (run, name) => ({
      markup: li(
        { role: 'none', class: name },
        ul(
          { role: 'none', class: 'tgw-tree-view-run' },
          run.map((row) => row.markup),
        ),
      ),
    }),
    (row) => row.height,
  );
  return {
    markup: runs.map((run) => run.markup),
    height: rows.reduce((sum, row) => sum + row.height, 0),
  };
}

/**
 * Nested items that fold and can be selected. Without JavaScript all branches are open; with a
 * `name`, it is then a `select`.
 *
 * @example
 * TreeView({
 *   id: 'files',
 *   label: 'Files',
 *   items: [{ key: 'src', label: 'src', items: [{ key: 'main', label: 'main.ts' }] }],
 *   selected: 'main',
 * });
 */
export const TreeView = /* @__PURE__ */ component(
  'TreeView',
  <
    const K extends Key,
    const Given extends Keys = never,
    const Open extends List<MaybeKey> | null = never,
    Called extends boolean = true,
  >(
    props: Props<
      Called,
      TreeViewProps<K, Gap, Unseen<Given, K>, Unseen<Open, K>>,
      TreeViewProps<K>
    >,
  ): Html<'div', 'a' | 'a[href]' | 'select' | '[role=tree]'> => {
    const { id, name, multiple, attributes } = props;
    const idOf = idsFrom('TreeView', id);
    const owner = `TreeView "${id}"`;
    const named = nameAttributes(owner, props);
    const checkKey = keyChecker(owner);
    const selected = selectedKeys(owner, props);
    const expanded = keySet(props.expanded === true ? [] : props.expanded);
    const choices: Choice[] = [];
    let selectedSoFar = 0;
    let hasLinks = false;

    function node(item: TreeItem<Key, Gap>, place: string, path: string): Rows {
      checkKey(item, place);
      checkText(owner, item, place);
      const { key, label, href, disabled } = item;
      const isSelected = selected.has(`${key}`);
      // A `select` cannot nest, so each option spells out where it is.
      choices.push({ key, label: path + label, disabled });
      const before = (selectedSoFar += +isSelected);
      const children = nodesOf(item.items || [], `${place}.items`, `${path}${label} / `);
      const isBranch = children.height > 0;
      const isOpen = props.expanded === true || expanded.has(`${key}`) || selectedSoFar > before;
      const own = {
        ...part('tgw-option tgw-tree-view-item', attributes?.item, item.attributes?.item),
        id: idOf('item', key),
        'aria-selected': isSelected,
        'aria-disabled': disabled || undefined,
        'aria-expanded': isBranch || undefined,
        'aria-owns': isBranch ? idOf('group', key) : undefined,
        'data-key': key,
        'data-label': item.content === undefined ? undefined : label,
        // The behaviour folds it, so that all can be reached without.
        'data-folded': isBranch && !isOpen ? '' : undefined,
      };
      const text = [
        isBranch && span({ class: 'tgw-tree-view-toggle', 'aria-hidden': true, 'data-toggle': '' }),
        item.content ?? label,
      ];
      hasLinks ||= href !== undefined;
      const markup = li(
        { role: 'none' },
        href === undefined || disabled
          ? span({ ...own, role: 'treeitem' }, text)
          : a({ ...own, role: 'treeitem', href }, text),
        isBranch &&
          ul(
            {
              ...part('tgw-tree-view-group', attributes?.group, item.attributes?.group),
              id: idOf('group', key),
              role: 'group',
            },
            children.markup,
          ),
      );
      return { markup, height: isOpen ? 1 + children.height : 1 };
    }

    function nodesOf(items: List<TreeItem<Key, Gap>>, prop: string, path: string): Rows {
      return level(mapLevel(owner, prop, items, (item, place) => node(item, place, path)));
    }

    const nodes = nodesOf(props.items, 'items', '');
    return div(
      { ...part('tgw-tree-view', attributes?.root), id, 'data-tgw': 'tree-view' },
      nodes.height > 0 && [
        name
          ? select(
              {
                ...part('tgw-box', attributes?.select),
                ...named,
                ...{ id: idOf('select'), name, multiple, size: rowsFor(choices.length) },
              },
              choices.map((choice) => nativeOption(choice, selected)),
            )
          : null,
        ul(
          {
            ...part('tgw-tree-view-tree', attributes?.tree),
            ...named,
            role: 'tree',
            hidden: !!name && !hasLinks,
            'aria-multiselectable': multiple || undefined,
          },
          nodes.markup,
        ),
      ],
    );
  },
);

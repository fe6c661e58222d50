import { component, div, span, table, tbody, tr, type Html } from '../../index.js';
import { gridParts, type Columns, type GridRow, type InCell, type InGrid } from '../grid/markup.js';
import type { Key } from '../shared/ids.js';
import {
  isItem,
  itemsOf,
  keySet,
  mapLevel,
  type Gap,
  type Keys,
  type List,
  type MaybeKey,
  type Props,
  type Unseen,
} from '../shared/lists.js';
import { keyChecker } from '../shared/nested-keys.js';
import { part } from '../shared/parts.js';

export interface TreegridRow<Skip extends Gap = Gap> extends GridRow {
  readonly children?: List<TreegridRow<Skip>, Skip> | Skip | undefined;
}

/** A row and its descendants, to a depth that ends the recursion for a type that refers to itself. */
type Family<Row, Depth extends 0[] = []> = Depth['length'] extends 8
  ? never
  : Row extends TreegridRow
    ? Row | ('children' extends keyof Row ? Family<ChildOf<Row>, [...Depth, 0]> : never)
    : never;

type ChildOf<Row extends TreegridRow> = Exclude<Row['children'], Gap>[number];

type KeyOf<Row> = Row extends GridRow ? Row['key'] : never;

export interface TreegridProps<
  Row extends TreegridRow,
  Holds extends InCell = never,
  Skip extends Gap = never,
  Wide extends Keys = never,
  WideOpen extends Keys = never,
> extends Columns<Family<Row>, KeyOf<Family<Row>>, Holds, Skip, Wide> {
  /** Each key is unique in the whole tree. */
  readonly rows: List<Row, Skip>;
  /** The rows that start open. Those above a selected row do too. */
  readonly expanded?: readonly NoInfer<KeyOf<Family<Row>>>[] | WideOpen | undefined;
}

interface Placed {
  row: TreegridRow;
  parent: Placed | undefined;
  level: number;
  position: number;
  size: number;
}

/** Every row in the order of the table. */
function flatten(owner: string, roots: List<TreegridRow>): Map<string, Placed> {
  const placed = new Map<string, Placed>();
  const checkKey = keyChecker(owner);
  const visit = (rows: List<TreegridRow>, path: string, parent?: Placed) => {
    const level = (parent?.level ?? 0) + 1;
    const size = itemsOf(owner, path, rows).length;
    let position = 0;
    mapLevel(owner, path, rows, (row, place) => {
      checkKey(row, place);
      const own = { row, parent, level, position: ++position, size };
      placed.set(`${row.key}`, own);
      if (row.children) visit(row.children, `${place}.children`, own);
    });
  };
  visit(roots, 'rows');
  return placed;
}

/**
 * A `Grid` whose rows open to show their children. Without JavaScript all rows are shown.
 *
 * @example
 * Treegrid({
 *   id: 'files',
 *   label: 'Files',
 *   rows: [{ key: 'src', size: 12, children: [{ key: 'main.ts', size: 12 }] }],
 *   columns: [
 *     { key: 'name', label: 'Name', cell: (row) => row.key, rowHeader: true },
 *     { key: 'size', label: 'Size', cell: (row) => row.size },
 *   ],
 * });
 */
export const Treegrid = /* @__PURE__ */ component(
  'Treegrid',
  <
    const Row extends TreegridRow,
    Holds extends InCell = never,
    const Given extends Keys = never,
    const Open extends List<MaybeKey> | null = never,
    Called extends boolean = true,
  >(
    props: Props<
      Called,
      TreegridProps<
        Row,
        Holds,
        Gap,
        Unseen<Given, KeyOf<Family<Row>>>,
        Unseen<Open, KeyOf<Family<Row>>>
      >,
      TreegridProps<TreegridRow<never>, Holds>
    >,
  ): Html<'div', Holds | InGrid> => {
    // The compiler cannot see that every row below is one of `Family<Row>`.
    const parts = gridParts('Treegrid', props as unknown as Columns<TreegridRow, Key, Holds>);
    const placed = flatten(parts.owner, props.rows);
    const open = keySet(props.expanded);
    for (const key of keySet(props.selected)) {
      for (let up = placed.get(key)?.parent; up; up = up.parent) open.add(`${up.row.key}`);
    }

    const rows = [...placed].map(([key, { row, level, position, size }]) =>
      tr(
        {
          ...parts.row(row),
          tabindex: -1,
          'aria-level': level,
          'aria-posinset': position,
          'aria-setsize': size,
          'aria-expanded': row.children && row.children.some(isItem) ? open.has(key) : undefined,
        },
        // Spaces indent to any depth, with no style attribute and with no style sheet.
        parts.cells(
          row,
          span({ ...part('tgw-treegrid-toggle'), 'aria-hidden': true }, '\u2003'.repeat(level - 1)),
        ),
      ),
    );

    return div(
      { ...parts.root, 'data-tgw': 'treegrid' },
      parts.hasColumns &&
        table({ ...parts.table, role: 'treegrid' }, parts.caption, parts.head, tbody(rows)),
    );
  },
);

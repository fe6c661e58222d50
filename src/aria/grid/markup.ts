import { caption, component, div, input, table, tbody, td, th, thead, tr } from '../../index.js';
import type { AllowedIn, Content, Flow, Html } from '../../index.js';
import { fail } from '../../tree/errors.js';
import { checkKeys, idsFrom, type Key } from '../shared/ids.js';
import {
  keySet,
  type Gap,
  type Keys,
  type List,
  type Props,
  type Unseen,
} from '../shared/lists.js';
import { checkLabel, type Label } from '../shared/name.js';
import { part, type Part, type Parts } from '../shared/parts.js';

/** Any column may hold the rows' headers, which take less than other cells do. */
export type InCell = AllowedIn<'th'>;

export interface GridColumn<Row, Holds extends InCell = never> {
  readonly key: Key;
  readonly label: Label;
  readonly cell: (row: Row) => Content<Flow, Holds>;
  /** Makes the column's cells the headers of their rows. */
  readonly rowHeader?: boolean | undefined;
  readonly align?: 'start' | 'end' | undefined;
  readonly attributes?: Parts<'header' | 'cell'> | undefined;
}

export interface GridRow {
  readonly key: Key;
}

/** What `Grid` and `Treegrid` both take. */
export interface Columns<
  Row,
  K extends Key,
  Holds extends InCell,
  Skip extends Gap = Gap,
  Wide extends Keys = Keys,
> {
  readonly id: string;
  /** The caption. */
  readonly label: Label;
  readonly columns: List<GridColumn<NoInfer<Row>, Holds>, Skip>;
  /** Gives each row a radio button or a checkbox, which a form submits as `name=key`. */
  readonly selection?: 'single' | 'multiple' | undefined;
  readonly selected?: NoInfer<K> | readonly NoInfer<K>[] | Wide | undefined;
  /** The id by default. */
  readonly name?: string | undefined;
  readonly wording?: { readonly select?: string | undefined } | undefined;
  readonly attributes?:
    Parts<'root' | 'table' | 'caption' | 'header' | 'row' | 'cell' | 'input'> | undefined;
}

/** The parts of the table that do not depend on how its rows are related. */
export function gridParts<Row extends GridRow, Holds extends InCell>(
  pattern: string,
  props: Columns<Row, Key, Holds>,
) {
  const { id, selection, attributes } = props;
  const idOf = idsFrom(pattern, id);
  const owner = `${pattern} "${id}"`;
  const columns = checkKeys(owner, 'columns', props.columns);
  const selected = keySet(props.selected);
  if (selected.size > 0 && !selection) fail(`${owner} needs selection, as it has selected rows`);
  if (selected.size > 1 && selection === 'single') {
    fail(`${owner} needs selection to be 'multiple', as it has several selected rows`);
  }
  const naming = columns.find((column) => column.rowHeader) ?? columns[0];

  const headers = columns.map((column, index) =>
    th(
      {
        ...part('tgw-grid-header', attributes?.header, column.attributes?.header),
        scope: 'col',
        tabindex: -1,
        'data-align': column.align,
      },
      checkLabel(owner, column.label, `columns[${index}].label`),
    ),
  );
  const selectHeader = th(
    {
      ...part('tgw-grid-header tgw-grid-select', attributes?.header),
      id: idOf('select'),
      scope: 'col',
      tabindex: -1,
    },
    props.wording?.select ?? 'Select',
  );

  const selectCell = ({ key }: Row) => {
    const own = {
      ...part('tgw-grid-input', attributes?.input),
      name: props.name ?? id,
      value: `${key}`,
      checked: selected.has(`${key}`),
      'aria-labelledby': `${idOf('select')} ${idOf('name', key)}`,
    };
    return td(
      { ...part('tgw-grid-cell tgw-grid-select', attributes?.cell), tabindex: -1 },
      selection === 'single'
        ? input({ ...own, type: 'radio' })
        : input({ ...own, type: 'checkbox' }),
    );
  };

  // Annotated, or the declaration file would list every attribute of each.
  const root: Part & { id: string } = { ...part('tgw-grid', attributes?.root), id };
  const table: Part & { tabindex: number; 'aria-multiselectable': true | undefined } = {
    ...part('tgw-grid-table', attributes?.table),
    // Until the behaviour takes over, this lets the keyboard scroll a wide table.
    tabindex: 0,
    'aria-multiselectable': selection === 'multiple' || undefined,
  };

  return {
    owner,
    hasColumns: columns.length > 0,
    root,
    table,
    caption: caption(part('tgw-grid-caption', attributes?.caption), checkLabel(owner, props.label)),
    head: thead(tr(selection && selectHeader, headers)),
    row: ({ key }: Row): Part => ({ ...part('tgw-grid-row', attributes?.row), 'data-key': key }),
    /** `lead` goes before the content of the first column. */
    cells: (row: Row, lead?: Label) => [
      selection && selectCell(row),
      columns.map((column, index) => {
        const own = {
          ...part('tgw-grid-cell', attributes?.cell, column.attributes?.cell),
          id: selection && column === naming ? idOf('name', row.key) : undefined,
          tabindex: -1,
          'data-align': column.align,
        };
        const before = index === 0 && lead;
        const content = column.cell(row);
        return column.rowHeader
          ? th({ ...own, scope: 'row' }, before, content)
          : td(own, before, content);
      }),
    ],
  };
}

/** What a grid holds besides the content of its cells. */
export type InGrid = 'table' | '[role=grid]' | 'input' | '[tabindex]';

export interface GridProps<
  Row extends GridRow,
  Holds extends InCell = never,
  Skip extends Gap = never,
  Wide extends Keys = never,
> extends Columns<Row, Row['key'], Holds, Skip, Wide> {
  readonly rows: List<Row, Skip>;
}

/**
 * A table that is one tab stop, with arrows to move between its cells and the controls in them.
 * Without JavaScript it is a plain table.
 *
 * @example
 * Grid({
 *   id: 'orders',
 *   label: 'Orders',
 *   selection: 'multiple',
 *   rows: [{ key: 1042, total: '€18' }],
 *   columns: [
 *     { key: 'order', label: 'Order', cell: (row) => row.key, rowHeader: true },
 *     { key: 'total', label: 'Total', cell: (row) => row.total },
 *   ],
 * });
 */
export const Grid = /* @__PURE__ */ component(
  'Grid',
  <
    const Row extends GridRow,
    Holds extends InCell = never,
    const Given extends Keys = never,
    Called extends boolean = true,
  >(
    props: Props<
      Called,
      GridProps<Row, Holds, Gap, Unseen<Given, Row['key']>>,
      GridProps<Row, Holds>
    >,
  ): Html<'div', Holds | InGrid> => {
    const parts = gridParts<Row, Holds>('Grid', props);
    const rows = checkKeys(parts.owner, 'rows', props.rows);
    return div(
      { ...parts.root, 'data-tgw': 'grid' },
      parts.hasColumns &&
        table(
          { ...parts.table, role: 'grid' },
          parts.caption,
          parts.head,
          tbody(rows.map((row) => tr(parts.row(row), parts.cells(row)))),
        ),
    );
  },
);

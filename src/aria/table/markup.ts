import { a, caption, component, div, table, tbody, td, th, thead, tr } from '../../index.js';
import type { AllowedIn, Content, Flow, Html } from '../../index.js';
import { checkKeys, hasKey, idsFrom, type Key } from '../shared/ids.js';
import type { Gap, List, MaybeKey, Props, Unseen } from '../shared/lists.js';
import { checkLabel, type Label } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';
import { withoutGaps, type Shown } from './rows.js';

// Any column may hold the rows' headers, which take less than other cells do.
type InCell = AllowedIn<'th'>;

export interface Sort<K extends MaybeKey = Key> {
  readonly column: K;
  readonly direction: 'ascending' | 'descending';
}

export interface Column<Row, K extends Key = Key, Holds extends InCell = never> {
  readonly key: K;
  readonly label: Label;
  readonly cell: (row: Row) => Content<Flow, Holds>;
  /** Makes the column sortable. Rows with no value go last. */
  readonly sortBy?: ((row: Row) => string | number | Date | null | undefined) | undefined;
  /** Makes the column's cells the headers of their rows. */
  readonly rowHeader?: boolean | undefined;
  readonly align?: 'start' | 'end' | undefined;
  readonly attributes?: Parts<'header' | 'cell'> | undefined;
}

/** A table's props, but for its rows. */
export interface Layout<
  Row,
  K extends Key,
  Holds extends InCell,
  Skip extends Gap = never,
  Wide extends MaybeKey = never,
> {
  readonly id: string;
  /** The caption. */
  readonly label: Label;
  readonly columns: List<Column<NoInfer<Row>, K, Holds>, Skip>;
  /** The order that `rows` are already in. */
  readonly sort?: Sort<NoInfer<K> | Wide> | Skip | undefined;
  /** Leaves sorting to the server: each sortable header links to the address that this gives. */
  readonly sortHref?: ((sort: Sort<NoInfer<K>>) => string) | undefined;
  readonly attributes?: Parts<'root' | 'table' | 'caption' | 'header' | 'row' | 'cell'> | undefined;
}

export interface TableProps<Row, K extends Key = Key, Holds extends InCell = never> extends Layout<
  Row,
  K,
  Holds
> {
  readonly rows: readonly Row[];
}

/** What `Table` takes. `Rows` is the list as it is written. */
export interface WiderProps<
  Row,
  Rows,
  K extends Key,
  Holds extends InCell,
  Wide extends MaybeKey,
> extends Layout<Shown<Row, Rows>, K, Holds, Gap, Wide> {
  /** Any values. Among objects, `false` is left out. */
  readonly rows: readonly Row[] | Rows;
}

function sortValue(value: string | number | Date | null | undefined): string | number | undefined {
  const plain = value instanceof Date ? value.getTime() : value;
  return plain === null || Number.isNaN(plain) ? undefined : plain;
}

/**
 * A table whose headers sort it: in the browser, or on the server with `sortHref`.
 *
 * @example
 * Table({
 *   id: 'planets',
 *   label: 'Planets',
 *   rows: [{ name: 'Mars', moons: 2 }],
 *   columns: [
 *     { key: 'name', label: 'Name', cell: (row) => row.name, rowHeader: true },
 *     { key: 'moons', label: 'Moons', cell: (row) => row.moons, sortBy: (row) => row.moons },
 *   ],
 * });
 */
export const Table = /* @__PURE__ */ component(
  'Table',
  <
    Row,
    const K extends Key,
    Holds extends InCell = never,
    const Given extends MaybeKey = never,
    Rows extends readonly Row[] | [] = readonly Row[],
    Called extends boolean = true,
  >(
    props: Props<
      Called,
      WiderProps<Row, Rows, K, Holds, Unseen<Given, K>>,
      TableProps<Row, K, Holds>
    >,
  ): Html<'div', Holds | 'table' | 'a' | 'a[href]' | '[tabindex]'> => {
    const { id, sortHref, attributes } = props;
    const sort = props.sort || undefined;
    const idOf = idsFrom('Table', id);
    const owner = `Table "${id}"`;
    const columns = checkKeys(owner, 'columns', props.columns);
    const rows = withoutGaps<Row, Rows>(props.rows);
    const values = columns.map(({ sortBy }) =>
      sortBy && !sortHref ? rows.map((row) => sortValue(sortBy(row))) : undefined,
    );

    const headers = columns.map((column, index) => {
      const text = checkLabel(owner, column.label, `columns[${index}].label`);
      const direction = hasKey(sort?.column, column.key) ? sort?.direction : undefined;
      const next = direction === 'ascending' ? 'descending' : 'ascending';
      const href = column.sortBy && sortHref?.({ column: column.key, direction: next });
      const isText = values[index]?.some((value) => typeof value === 'string' && value);
      return th(
        {
          ...part('tgw-table-header', attributes?.header, column.attributes?.header),
          scope: 'col',
          'aria-sort': direction,
          'data-key': column.key,
          'data-sort': values[index] && (isText ? 'text' : 'number'),
          'data-align': column.align,
        },
        href === undefined ? text : a({ href }, text),
      );
    });

    const cellsOf = (row: Shown<Row, Rows>, position: number) =>
      columns.map((column, index) => {
        const own = {
          ...part('tgw-table-cell', attributes?.cell, column.attributes?.cell),
          'data-value': values[index]?.[position],
          'data-align': column.align,
        };
        const content = column.cell(row);
        return column.rowHeader ? th({ ...own, scope: 'row' }, content) : td(own, content);
      });

    // A wide table scrolls in its root, which the keyboard must be able to reach.
    return div(
      {
        ...part('tgw-table', attributes?.root),
        id,
        role: 'group',
        tabindex: 0,
        'aria-labelledby': idOf('caption'),
        'data-tgw': 'table',
      },
      table(
        part('tgw-table-table', attributes?.table),
        caption(
          { ...part('tgw-table-caption', attributes?.caption), id: idOf('caption') },
          checkLabel(owner, props.label),
        ),
        thead(columns.length > 0 && tr(headers)),
        tbody(
          columns.length > 0 &&
            rows.map((row, index) =>
              tr(part('tgw-table-row', attributes?.row), cellsOf(row, index)),
            ),
        ),
      ),
    );
  },
);

// https://html.spec.whatwg.org/multipage/tables.html#forming-a-table
import type { Element } from '../../html/items.js';
import type { Report } from '../report.js';
import { Spans } from './spans.js';

interface Grid {
  /** The columns in which a cell begins. */
  readonly starts: Set<number>;
  /** The count of columns that `colgroup` gives, or 0. */
  readonly declared: number;
  width: number;
  widest?: Element;
}

const named = (parent: Element, ...keys: string[]): Element[] =>
  parent.childElements.filter((child) => keys.includes(child.key));

function spanOf(element: Element, name: string, min: number, max: number): number {
  const span = parseInt(element.get(name) ?? '');
  return span >= min ? Math.min(span, max) : 1;
}

export function checkTable(table: Element, report: Report): void {
  const groups = rowGroupsOf(table);
  const parts = [table, ...table.childElements, ...groups.flat()];
  if (table.tree.hasPending && parts.some((part) => part.hasPending)) return;
  const declared = named(table, 'colgroup')
    .flatMap((group) => (named(group, 'col').length ? named(group, 'col') : group))
    .reduce((sum, column) => sum + spanOf(column, 'span', 1, 1000), 0);
  const grid: Grid = { starts: new Set(), declared, width: declared };
  for (const rows of groups) placeRows(rows, grid, report);
  if (grid.starts.size >= grid.width) return;
  let column = 0;
  while (grid.starts.has(column)) column++;
  const message = `Every column of <table> needs a cell that begins in it, and column ${column + 1} of ${grid.width} has none`;
  report.error('table-grid', message, grid.widest ?? table);
}

/** Rows that stand directly in the table form a group, as the parser would make them. */
function rowGroupsOf(table: Element): Element[][] {
  const groups: Element[][] = [[]];
  for (const child of named(table, 'thead', 'tbody', 'tfoot', 'tr')) {
    if (child.key === 'tr') groups.at(-1)!.push(child);
    else groups.push(named(child, 'tr'), []);
  }
  return groups;
}

function placeRows(rows: readonly Element[], grid: Grid, report: Report): void {
  const spans = new Spans();
  rows.forEach((row, y) => {
    const cells = named(row, 'td', 'th');
    let x = 0;
    for (const cell of cells) {
      const left = spans.next('free', x, y);
      x = left + spanOf(cell, 'colspan', 1, 1000);
      const bottom = y + (spanOf(cell, 'rowspan', 0, 65534) || rows.length - y);
      if (spans.next('taken', left, y) < x) {
        report.error(
          'table-grid',
          `${cell.tag} overlaps a cell that reaches down from an earlier row`,
          cell,
          'colspan',
        );
      }
      if (bottom > rows.length) {
        const message = `${cell.tag} spans ${bottom - y} rows, but its row group has only ${rows.length - y} from here`;
        report.error('table-grid', message, cell, 'rowspan');
      }
      checkAriaSpans(cell, report);
      if (bottom > y + 1) spans.take(left, x, bottom);
      grid.starts.add(left);
      if (x > grid.width) [grid.width, grid.widest] = [x, cell];
    }
    const width = Math.max(x, spans.end(y));
    if (!cells.length) {
      // A template or script may fill the row.
      if (!row.childElements.length)
        report.error('table-grid', 'Every row of <table> needs a cell that begins in it', row);
    } else if (grid.declared && width !== grid.declared) {
      report.warning(
        'table-grid',
        `<tr> is ${width} columns wide, but <colgroup> declares ${grid.declared}`,
        row,
      );
    }
  });
}

function checkAriaSpans(cell: Element, report: Report): void {
  for (const name of ['colspan', 'rowspan']) {
    const aria = `aria-${name}`;
    if (!cell.has(name) || !cell.has(aria) || +cell.get(name)! === +cell.get(aria)!) continue;
    report.error('invalid-aria', `${aria} on ${cell.tag} must agree with ${name}`, cell, aria);
  }
}

import { emit, on } from '../runtime/events.js';
import { keepFocus } from '../runtime/keep-focus.js';
import { all } from '../runtime/query.js';
import { watch, type Scope } from '../runtime/watch.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A table was sorted by the column whose key is `column`. */
    'tagwright:sort': CustomEvent<{ column: string; direction: 'ascending' | 'descending' }>;
  }
}

function collatorFor(element: Element): Intl.Collator {
  try {
    return new Intl.Collator(element.closest<HTMLElement>('[lang]')?.lang, { numeric: true });
  } catch {
    // A page's `lang` may be empty or malformed.
    return new Intl.Collator(undefined, { numeric: true });
  }
}

/**
 * Puts a sort button in each sortable header of every `Table` in `scope`.
 *
 * @example
 * enhanceTable();
 */
export function enhanceTable(scope: Scope = document): void {
  watch(scope, 'table', (root) => {
    const headers = () => all<HTMLTableCellElement>(root, '>table>thead>tr>[data-sort]');

    on(root, 'click', (_, target) => {
      const header = headers().find((header) => header.firstChild?.contains(target));
      if (!header) return;
      const sign = header.ariaSort === 'ascending' ? -1 : 1;
      const direction = sign > 0 ? 'ascending' : 'descending';
      const compare =
        header.dataset.sort === 'number'
          ? (a: string, b: string) => +a - +b
          : collatorFor(root).compare;
      const rows = all<HTMLTableRowElement>(root, '>table>tbody>tr')
        .map((row) => [row.cells[header.cellIndex]?.dataset.value ?? '', row] as const)
        // Cells with no value go last in both directions.
        .sort(([a], [b]) => (a && b ? sign * compare(a, b) : +!a - +!b));
      for (const [, row] of rows) row.parentNode!.append(row);
      for (const other of headers()) other.ariaSort = other === header ? direction : null;
      emit(root, 'sort', { column: header.dataset.key!, direction });
    });

    keepFocus(root);
    return () => {
      // Until the body is there, the parser may still be writing the labels.
      if (!all(root, '>table>tbody')[0]) return;
      for (const header of headers()) {
        if (all(header, '>button')[0]) continue;
        const button = document.createElement('button');
        button.type = 'button';
        // By this it gets the focus back after a swap or a morph.
        button.id = `${root.id}--sort-${header.cellIndex}`;
        button.append(...header.childNodes);
        header.append(button);
      }
    };
  });
}

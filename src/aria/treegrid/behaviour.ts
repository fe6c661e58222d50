import { runGrid } from '../grid/navigation.js';
import { moveForKey } from '../runtime/cells.js';
import { conceal, onNeeded } from '../runtime/conceal.js';
import { emit, on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { watch, type Scope } from '../runtime/watch.js';

declare global {
  interface GlobalEventHandlersEventMap {
    /** A row of a treegrid was opened or closed. */
    'tagwright:rowtoggle': CustomEvent<{ key: string; expanded: boolean }>;
  }
}

/**
 * Gives every `Treegrid` in `scope` the keys of a grid, and rows that open and close.
 *
 * @example
 * enhanceTreegrid();
 */
export function enhanceTreegrid(scope: Scope = document): void {
  watch(scope, 'treegrid', (root) => {
    const rows = () => all(root, '>table>tbody>tr');

    const hideClosed = () => {
      let closedAt = Infinity;
      for (const row of rows()) {
        const level = +row.ariaLevel!;
        conceal(row, level > closedAt);
        if (!row.hidden) closedAt = row.ariaExpanded === 'false' ? level : Infinity;
      }
    };

    const setExpanded = (row: HTMLElement, expanded: boolean) => {
      row.ariaExpanded = `${expanded}`;
      hideClosed();
      emit(root, 'rowtoggle', { key: row.dataset.key!, expanded });
    };

    /** Opens the rows above the one that holds `element`. */
    const unfold = (element: Element) => {
      const every = rows();
      const row = every.find((each) => each.contains(element));
      if (!row?.hidden) return;
      const before = every.slice(0, every.indexOf(row));
      const parent = before.filter((each) => +each.ariaLevel! < +row.ariaLevel!).at(-1)!;
      unfold(parent);
      if (parent.ariaExpanded === 'false') setExpanded(parent, true);
    };

    /** Toggles the row of `part` if it has children, unless it is `wanted` already. */
    const toggle = (event: Event, part: HTMLElement, wanted?: boolean) => {
      const row = part.closest('tr')!;
      const expanded = row?.ariaExpanded === 'false';
      if (!rows().includes(row) || !row.ariaExpanded || wanted === !expanded) return;
      // The grid's listeners come later, and leave a handled event alone.
      event.preventDefault();
      setExpanded(row, expanded);
    };

    on(root, 'click', (event, target) => {
      // Where a click does not select, all of the row is a target.
      if (target.matches('.tgw-treegrid-toggle,tr:not([aria-selected])>*')) toggle(event, target);
    });
    on(root, 'keydown', (event, target) => {
      const along = moveForKey(event, target)?.[1];
      if (event.key === 'Enter') {
        if (target.matches('tr,:has(>.tgw-treegrid-toggle)')) toggle(event, target);
      } else if (along && isFinite(along) && target.matches('tr')) toggle(event, target, along > 0);
    });

    onNeeded(root, unfold);
    const sync = runGrid(root, true, unfold);
    return () => {
      hideClosed();
      sync();
    };
  });
}

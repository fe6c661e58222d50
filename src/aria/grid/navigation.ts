import { moveForKey } from '../runtime/cells.js';
import { clamp } from '../runtime/clamp.js';
import { on } from '../runtime/events.js';
import { keepFocus } from '../runtime/keep-focus.js';
import { all } from '../runtime/query.js';
import { setTabStop } from '../runtime/roving.js';
import type { Sync } from '../runtime/watch.js';
import { runRowSelection } from './rows.js';

/** How many rows Page Up and Page Down pass. */
const PAGE = 10;

/** A popup or dialog in a cell keeps its own keys and tab stops. */
const IN_POPUP = 'tr :is(dialog,[popover]) *';

/** What Tab would reach in the cells. */
const CONTROLS =
  '>table>*>tr :is(a[href],button,input,select,textarea,summary,[contenteditable],[tabindex])';
const LEFT_ALONE = 'td,th,[tabindex="-1"],[type=hidden]';

/** Controls that have no use for arrows. One that is alone in its cell takes the cell's focus. */
const PLAIN = 'a,button:not([aria-haspopup]),[type=checkbox]';

const controlsIn = (part: Element) => all(part, '[data-tgw-held]:not(:disabled,[hidden])');

/** What has the focus while the arrows are at this cell or row. */
function standIn(part: HTMLElement): HTMLElement {
  const [control, other] = controlsIn(part);
  return !other && control?.matches(PLAIN) && !part.matches('tr') ? control : part;
}

/** Moves the focus about the table in `root`. In a `tree`, a row can have it too: as column -1. */
export function runGrid(
  root: HTMLElement,
  tree?: boolean,
  unfold?: (row: HTMLElement) => void,
): Sync {
  const rows = () => all(root, '>table>*>tr:not([hidden])');
  /** The cell or row that last had the focus. */
  let current: HTMLElement | undefined;
  let stops: HTMLElement[] = [];

  const setStops = (next: HTMLElement[]) => {
    setTabStop(stops, undefined);
    for (const stop of (stops = next)) stop.tabIndex = 0;
  };
  const [selectForKey, syncSelection] = runRowSelection(root, unfold);
  keepFocus(root);

  on(root, 'focusin', (_, target) => {
    const row = rows().find((row) => row.contains(target));
    if (!row || target.matches(IN_POPUP)) return;
    current = all(row, '>*').find((cell) => cell.contains(target)) ?? row;
    // The checkbox that selects a row is not a place of its own.
    if (target.matches('.tgw-grid-input')) return current.focus();
    setStops([target, ...(tree || target !== current ? controlsIn(tree ? row : current) : [])]);
  });
  on(root, 'focusout', () => current && setStops([standIn(current)]));

  on(root, 'keydown', (event, target) => {
    const { key } = event;
    if (!current?.contains(target) || event.defaultPrevented || event.isComposing) return;
    const row = current.closest('tr')!;
    const [control] = controlsIn(current);
    const move = moveForKey(event, row);

    if (target !== current && target !== standIn(current)) {
      // A control that was entered has every key but these.
      if (!/^(Escape|F2)$/.test(key) || target.matches(IN_POPUP)) return;
      current.focus();
    } else if (move) {
      const [down, along, pages = 0] = move;
      const shown = rows();
      const column = all(row, '>*').indexOf(current);
      // In a tree, Control keeps the column; on a row, Home and End go to another row.
      const sideways = !tree || isFinite(along) || (column >= 0 && !down);
      // The column headers of a tree are not on the way up.
      const first = row.ariaLevel ? 1 : 0;
      const index = shown.indexOf(row) + (sideways ? down + pages * PAGE : along);
      const next = shown[clamp(index, first, shown.length - 1)]!;
      const cells = all(next, '>*');
      const least = next.ariaLevel && (column < 0 || isFinite(along)) ? -1 : 0;
      standIn(
        cells[clamp(column + (sideways ? along : 0), least, cells.length - 1)] ?? next,
      ).focus();
      if (next !== row) selectForKey(event, next, row);
    } else if (/^(Enter|F2)$/.test(key) && target === current && control) control.focus();
    else if (key === ' ' && !event.shiftKey && target.matches('button,input')) return;
    else if (!selectForKey(event, row) && key !== ' ') return;
    event.preventDefault();
  });

  return () => {
    // A copy of the page, such as a history snapshot, comes with a tab stop of its own.
    setTabStop(all(root, '>table>*>tr[tabindex="0"],:scope>table>*>tr>[tabindex="0"]'), undefined);
    for (const control of all(root, `${CONTROLS}:not(${LEFT_ALONE},${IN_POPUP})`)) {
      control.toggleAttribute('data-tgw-held', !control.matches('.tgw-grid-input'));
      control.tabIndex = -1;
    }
    // Firefox makes a tab stop of whatever scrolls.
    root.tabIndex = -1;
    all(root, '>table')[0]?.removeAttribute('tabindex');
    syncSelection();
    const [head, first] = rows();
    if (!rows().some((row) => row.contains(current ?? null))) current = undefined;
    const part = current ?? (tree && first ? first : all(first ?? head, '>*')[0]);
    if (part) setStops(root.matches(':focus-within') ? stops : [standIn(part)]);
  };
}

import { followControls } from '../runtime/controls.js';
import { emit, on } from '../runtime/events.js';
import { all } from '../runtime/query.js';
import { isSelected, select, selectingForKey, type Selecting } from '../runtime/selection.js';
import { reportChange } from '../runtime/value.js';

/**
 * Selects the rows of the table in `root`. Their checkboxes or radio buttons hold the truth, so a
 * form submits and resets it. Returns a handler of keys, and what copies the truth to the rows.
 * `unfold` gets each row that was selected through its control, and may be out of sight.
 */
export function runRowSelection(root: HTMLElement, unfold?: (row: HTMLElement) => void) {
  const inputs = () => all<HTMLInputElement>(root, '>table>*>*>*>.tgw-grid-input:enabled');
  const rowOf = (input: HTMLElement) => input.closest('tr')!;

  followControls(root, '.tgw-grid-input');
  const sync = () => {
    for (const input of all<HTMLInputElement>(root, '>table>*>*>*>.tgw-grid-input')) {
      const row = rowOf(input);
      if (input.checked && row.hidden && !isSelected(row)) unfold?.(row);
      row.ariaSelected = `${input.checked}`;
    }
  };

  const change = (row: HTMLElement, how: Selecting, from?: HTMLElement, clicked?: boolean) => {
    const controls = inputs();
    const rows = controls.map(rowOf).filter((row) => how !== 'range' || !row.hidden);
    if (controls[0]?.type === 'radio') {
      if (how === 'all') return false;
      how = 'only';
    }
    if (how === 'all' ? !rows[0] : !rows.includes(row as HTMLTableRowElement)) return false;
    const [changed] = select(root, rows, row, how, from);
    for (const input of controls) input.checked = isSelected(rowOf(input));
    // A control that was clicked reports by itself.
    if (changed && !clicked) reportChange(all(how === 'only' ? row : changed, 'input')[0]!);
    return true;
  };

  on(root, 'click', (event, target) => {
    const clicked = target.matches('.tgw-grid-input');
    const row = target.closest<HTMLElement>('[tabindex],label');
    if (!event.defaultPrevented && (clicked || row?.matches('td,th'))) {
      change(rowOf(target), event.shiftKey ? 'range' : 'toggle', undefined, clicked);
    }
  });

  on(root, 'change', (_, target) => {
    if (!inputs().includes(target as HTMLInputElement)) return;
    sync();
    const checked = inputs().filter((input) => input.checked);
    emit(root, 'rowselect', { keys: checked.map((input) => input.value) });
  });

  /** `from` is the row that the key moved from, if it did. */
  const onKey = (event: KeyboardEvent, row: HTMLElement, from?: HTMLElement) => {
    const how = selectingForKey(event, !!from);
    // Unlike a list, a grid extends with Shift and an arrow, and toggles with Shift+Space.
    return how && change(row, from ? 'range' : how === 'all' ? how : 'toggle', from);
  };
  return [onKey, sync] as const;
}

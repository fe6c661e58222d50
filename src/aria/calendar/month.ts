import { moveForKey } from '../runtime/cells.js';
import { clamp } from '../runtime/clamp.js';
import { followControls } from '../runtime/controls.js';
import { followDisabled } from '../runtime/disabled.js';
import { emit, on } from '../runtime/events.js';
import { keepFocus } from '../runtime/keep-focus.js';
import { all } from '../runtime/query.js';
import { setTabStop } from '../runtime/roving.js';
import { setValue } from '../runtime/value.js';
import type { LocaleWithWeek } from './dates.js';
import { DAY, formatter, monthsIn, today } from './days.js';

/** 0001-01-01 and 9999-12-31: what `YYYY-MM-DD` can say. */
const FIRST = -719162;
const LAST = 2932896;

function localeOf(month: HTMLElement): LocaleWithWeek {
  try {
    return new Intl.Locale(month.dataset.locale ?? month.closest<HTMLElement>('[lang]')!.lang);
  } catch {
    // A page's `lang` may be missing, empty or malformed.
    return new Intl.Locale(navigator.language);
  }
}

/**
 * Runs the month inside `root`, whose date input holds the value and the bounds. The function that
 * it returns draws the month; given `true`, it first goes back to the value, and takes the focus.
 */
export function runMonth(root: HTMLElement, onChoose?: () => void): (open?: boolean) => void {
  const field = () => all<HTMLInputElement>(root, '[type=date]')[0]!;
  const cells = () => all(root, '[role=grid] td');
  /** The day that has the tab stop, and so the month that is shown. */
  let cursor: number;
  let drawnValue: string | undefined;
  /** The day of the first cell, which may be empty. */
  let corner: number;
  let addMonths: (day: number, months: number) => number;

  const draw = (focus?: boolean) => {
    const days = cells();
    // The parser may not have finished.
    if (!days[41]) return;
    const { value, valueAsNumber, min, max } = field();
    const month = days[0]!.closest('div')!;
    const title = all(month, '[aria-live]')[0]!;
    const locale = localeOf(month);
    const tag = `${locale}`;
    const [startOf, endOf, add] = monthsIn(Intl.DateTimeFormat(tag).resolvedOptions().calendar);
    const low = min ? Date.parse(min) / DAY : FIRST;
    const high = max ? Date.parse(max) / DAY : LAST;
    const chosen = valueAsNumber / DAY;
    const disabled = field().matches(':disabled');
    const nameOf = formatter(tag, { dateStyle: 'full' });
    const write = (element: HTMLElement, text: string) => {
      if (element.textContent !== text) element.textContent = text;
    };

    if (value !== drawnValue) cursor = value ? chosen : today();
    drawnValue = value;
    cursor = clamp(cursor, low, high);
    addMonths = add;
    const start = startOf(cursor);
    const end = endOf(cursor);
    const firstWeekday =
      month.dataset.firstWeekday ?? (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
    // Day 0 was a Thursday, and `%` keeps the sign of the days before it.
    corner = start - ((((start + 4 - +firstWeekday) % 7) + 7) % 7);

    month.hidden = false;
    write(title, formatter(tag, { year: 'numeric', month: 'long' })(cursor));
    all(month, 'th').forEach((header, index) => {
      header.lang = title.lang = tag;
      header.ariaLabel = formatter(tag, { weekday: 'long' })(corner + index);
      write(header, formatter(tag, { weekday: 'narrow' })(corner + index));
    });
    for (const step of all<HTMLButtonElement>(month, 'button')) {
      const atBound = +step.dataset.months! < 0 ? start <= low : end >= high;
      step.toggleAttribute('disabled', disabled);
      // Unlike `disabled`, this lets a button keep the focus when it reaches a bound.
      step.ariaDisabled = disabled ? null : `${atBound}`;
    }
    setTabStop(days, disabled ? undefined : days[cursor - corner]);
    days.forEach((cell, index) => {
      const day = corner + index;
      const shown = day >= start && day <= end;
      cell.lang = tag;
      write(cell, shown ? (day - start + 1).toLocaleString(tag) : '');
      cell.ariaLabel = shown ? nameOf(day) : null;
      cell.ariaSelected = `${shown && day === chosen}`;
      cell.ariaCurrent = shown && day === today() ? 'date' : null;
      cell.ariaDisabled = `${!shown || disabled || day < low || day > high}`;
      if (cell.ariaDisabled === 'true') cell.removeAttribute('tabindex');
      if (index % 7 === 0) cell.parentElement!.hidden = day > end;
    });
    if (focus) days[cursor - corner]!.focus();
  };

  on(root, 'click', (_, target) => {
    const index = cells().indexOf(target);
    const { months } = target.dataset;
    if (target.ariaDisabled !== 'false' || field().matches(':disabled')) return;
    cursor = months ? addMonths(cursor, +months) : corner + index;
    draw(!months);
    if (months) return;
    setValue(field(), new Date(cursor * DAY).toJSON().slice(0, 10));
    onChoose?.();
  });

  on(root, 'keydown', (event, target) => {
    const index = cells().indexOf(target);
    const move = moveForKey(event, target);
    if (index < 0 || !(move || event.key === 'Enter' || event.key === ' ')) return;
    // Control+Home and Control+End: time has no corners.
    if (move && !isFinite(move[0])) return;
    event.preventDefault();
    if (!move) return target.click();
    const [weeks, columns, pages = 0] = move;
    const days = isFinite(columns) ? columns : clamp(columns, 0, 6) - (index % 7);
    cursor = addMonths(corner + index + weeks * 7 + days, pages * (event.shiftKey ? 12 : 1));
    draw(true);
  });

  on(root, 'change', () => {
    draw();
    emit(root, 'datechange', { value: field().value });
  });

  followDisabled(root);
  followControls(root, '[type=date]');
  keepFocus(root);
  return (open) => {
    if (open) drawnValue = undefined;
    draw(open);
  };
}

import { fail } from '../../tree/errors.js';

const WEEKDAYS = [
  'sunday',
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
] as const;

export interface Dates {
  /** `YYYY-MM-DD`, as a date input has it. Not a `Date`, whose day depends on the time zone. */
  readonly value?: string | undefined;
  /** The first day that can be chosen, as `YYYY-MM-DD`. */
  readonly min?: string | undefined;
  /** The last day that can be chosen, as `YYYY-MM-DD`. */
  readonly max?: string | undefined;
  /** Decides names, digits, the calendar and the first weekday. The page's `lang` by default. */
  readonly locale?: string | undefined;
  readonly firstWeekday?: (typeof WEEKDAYS)[number] | undefined;
}

function isDate(text: unknown): boolean {
  if (typeof text !== 'string' || !/^(?!0000)\d{4}-\d\d-\d\d$/.test(text)) return false;
  // Parsing alone would take 30 February for a day in March.
  return new Date(text).toJSON()?.startsWith(text) ?? false;
}

/** An empty string, which is what a form submits for no date, counts as none. */
export function checkDates(owner: string, { value, min, max }: Dates): void {
  for (const [prop, date] of Object.entries({ value, min, max })) {
    if ((date ?? '') === '' || isDate(date)) continue;
    const given = typeof date === 'string' ? JSON.stringify(date) : `a ${typeof date}`;
    const what = (date as unknown) instanceof Date ? 'a Date' : given;
    fail(`${owner} needs ${prop} to be a real day written as YYYY-MM-DD, but got ${what}`);
  }
  if (min && max && min > max) fail(`${owner} has a min after its max`);
}

/** Older engines have the getter, newer ones the method, and some neither. */
export interface LocaleWithWeek extends Intl.Locale {
  weekInfo?: { firstDay: number };
  getWeekInfo?: () => { firstDay: number };
}

/** From 0 for Sunday. Settled on the server where it can be, as not every browser has week data. */
export function firstWeekdayOf(owner: string, { locale, firstWeekday }: Dates): number | undefined {
  let parsed: LocaleWithWeek | undefined;
  try {
    parsed = locale === undefined ? undefined : new Intl.Locale(locale);
  } catch {
    fail(`${owner} needs locale to be a language tag, but got ${JSON.stringify(locale)}`);
  }
  if (firstWeekday === undefined) {
    const week = parsed?.getWeekInfo?.() ?? parsed?.weekInfo;
    return week && week.firstDay % 7;
  }
  if (WEEKDAYS.includes(firstWeekday)) return WEEKDAYS.indexOf(firstWeekday);
  fail(`${owner} needs firstWeekday to be one of ${WEEKDAYS.join(', ')}`);
}

// A day is a count of days since 1970-01-01, read and formatted in UTC. So no time zone and no
// change of the clocks can move it.

export const DAY = 864e5;

/** What the wall calendar of the browser's user says. */
export function today(): number {
  const now = new Date();
  return Math.floor((+now - now.getTimezoneOffset() * 6e4) / DAY);
}

export function formatter(locale: string | undefined, options: Intl.DateTimeFormatOptions) {
  const { format } = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  return (day: number) => format(day * DAY);
}

/** Month arithmetic in any calendar that `Intl` knows, from nothing but each day's number. */
export function monthsIn(calendar: string) {
  const format = formatter('en', { calendar, day: 'numeric' });
  const startOf = (day: number) => day + 1 - parseInt(format(day));
  const endOf = (day: number) => {
    const start = startOf(day);
    // No month has over 31 days, but a short one may be jumped: hence the loop.
    let end = start + 30;
    while (startOf(end) > start) end = startOf(end) - 1;
    return end;
  };
  /** The same day of another month, or its last. */
  const add = (day: number, months: number) => {
    const offset = day - startOf(day);
    for (; months > 0; months--) day = endOf(day) + 1;
    for (; months < 0; months++) day = startOf(day) - 1;
    return Math.min(startOf(day) + offset, endOf(day));
  };
  return [startOf, endOf, add] as const;
}

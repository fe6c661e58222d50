// https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#dates-and-times

const MONTH = String.raw`(?<year>\d{4,})-(?<month>\d\d)`;
const DATE = String.raw`${MONTH}-(?<day>\d\d)`;
const TIME = String.raw`(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.\d{1,3})?)?`;
const ZONE = String.raw`(?:Z|(?!-00:?00)[+-](?<zoneHour>\d\d):?(?<zoneMinute>\d\d))`;
const WEEK = String.raw`(?<year>\d{4,})-W(?<week>\d\d)`;
const LOCAL = `${DATE}[T ]${TIME}`;

/** Makes a check for any of these forms. */
function forms(example: string, ...sources: string[]): (text: string) => string | undefined {
  const patterns = sources.map((source) => new RegExp(`^${source}$`));
  return (text) => {
    const match = patterns.find((pattern) => pattern.test(text))?.exec(text);
    return match ? rangeFault(match.groups!) : `write it like ${example}`;
  };
}

function rangeFault(parts: Partial<Record<string, string>>): string | undefined {
  if (parts.year && !/[1-9]/.test(parts.year)) return 'there is no year 0';
  // The calendar repeats every 400 years. A date with no year may be in a leap year.
  const year = 2000 + (Number(parts.year?.slice(-4) ?? 0) % 400);
  const ranges = [
    ['month', 1, 12],
    ['day', 1, new Date(Date.UTC(year, Number(parts.month), 0)).getUTCDate()],
    ['week', 1, parts.week ? weeksIn(year) : 0],
    ['hour', 0, 23],
    ['minute', 0, 59],
    ['second', 0, 59],
    ['zoneHour', 0, 23],
    ['zoneMinute', 0, 59],
  ] as const;
  const [name, min, max] =
    ranges.find(([name, min, max]) => +parts[name]! < min || +parts[name]! > max) ?? [];
  return (
    name && `the ${name.replace(/[A-Z]/, "'s $&").toLowerCase()} must be from ${min} to ${max}`
  );
}

/** A year has 53 weeks if it starts or ends on a Thursday. */
function weeksIn(year: number): number {
  const isThursday = (month: number, day: number): boolean =>
    new Date(Date.UTC(year, month, day)).getUTCDay() === 4;
  return isThursday(0, 1) || isThursday(11, 31) ? 53 : 52;
}

export const dateFault = forms('2024-12-31', DATE);
export const monthFault = forms('2024-12', MONTH);
export const weekFault = forms('2024-W52', WEEK);
export const timeFault = forms('23:59 or 23:59:30', TIME);
export const localDateTimeFault = forms('2024-12-31T23:59', LOCAL);
export const dateWithOptionalTimeFault = forms(
  '2024-12-31 or 2024-12-31T23:59Z',
  DATE,
  LOCAL + ZONE,
);

const momentFault = forms(
  '2024-12-31, 23:59, 2024-12-31T23:59Z or PT1H30M',
  ...[DATE, MONTH, WEEK, TIME, LOCAL, LOCAL + ZONE, ZONE],
  String.raw`(?<year>\d{4,})`,
  String.raw`(?:--)?(?<month>\d\d)-(?<day>\d\d)`,
);

function isDuration(text: string): boolean {
  if (/^P(?=.)(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d{1,3})?S)?)?$/.test(text))
    return true;
  const component =
    /[ \t\n\f\r]*\d+(?:\.\d{1,3}(?=[ \t\n\f\r]*s))?[ \t\n\f\r]*([wdhms])[ \t\n\f\r]*/iy;
  const units = new Set<string>();
  while (component.lastIndex < text.length) {
    const unit = component.exec(text)?.[1]!.toLowerCase();
    if (!unit || units.has(unit)) return false;
    units.add(unit);
  }
  return units.size > 0;
}

/** Anything that a `time` element may stand for. */
export const dateTimeFault = (text: string): string | undefined =>
  isDuration(text) ? undefined : momentFault(text);

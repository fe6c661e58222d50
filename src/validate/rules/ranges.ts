// Numbers that must be in order.
import type { Element } from '../../html/items.js';
import type { Report } from '../report.js';
import { toFloat } from '../values/numbers.js';

/** Checks that each pair of attributes is in rising order, taking `defaults` for missing ones. */
function checkOrder(
  element: Element,
  pairs: readonly (readonly [string, string])[],
  defaults: Readonly<Record<string, number>>,
  report: Report,
): void {
  const valueOf = (name: string): number | undefined =>
    element.has(name) ? toFloat(element.get(name)!) : defaults[name];
  const words = (name: string): string =>
    `${name} (${valueOf(name)}${element.has(name) ? '' : ' by default'})`;
  // A comparison with `undefined` is false.
  const [low, high] = pairs.find(([low, high]) => valueOf(low)! > valueOf(high)!) ?? [];
  if (!low || !high) return;
  report.error(
    'invalid-number',
    `On ${element.tag}, ${words(low)} must not be above ${words(high)}`,
    element,
    element.has(low) ? low : high,
  );
}

const METER_ORDER = [
  ['min', 'max'],
  ['low', 'high'],
  ...['value', 'low', 'high', 'optimum'].flatMap(
    (name) =>
      [
        ['min', name],
        [name, 'max'],
      ] as const,
  ),
] as const;

export function checkMeter(meter: Element, report: Report): void {
  checkOrder(meter, METER_ORDER, { min: 0, max: 1 }, report);
}

export function checkProgress(progress: Element, report: Report): void {
  checkOrder(progress, [['value', 'max']], { max: 1 }, report);
}

export function checkLengths(control: Element, report: Report): void {
  checkOrder(control, [['minlength', 'maxlength']], {}, report);
}

export function checkInputRange(input: Element, report: Report): void {
  const type = input.keyword('type');
  const min = input.get('min');
  const max = input.get('max');
  if (min === undefined || max === undefined) return;
  if (type === 'number' || type === 'range') return checkOrder(input, [['min', 'max']], {}, report);
  // Dates of one form sort as text. Times are left out, as their range may pass midnight.
  const isDated =
    type === 'date' || type === 'month' || type === 'week' || type === 'datetime-local';
  if (isDated && min.length === max.length && min.replace(' ', 'T') > max.replace(' ', 'T')) {
    report.error('invalid-date', 'On <input>, min must not be later than max', input, 'min');
  }
}

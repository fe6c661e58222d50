// Input as WebDriver actions, which Firefox and WebKit both take.
import type { KeyStep, Point, PointerStep } from './driver.js';

const NAMED_KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  Meta: '\uE03D',
};

function valueOf(key: string): string {
  const value = [...key].length === 1 ? key : NAMED_KEYS[key];
  if (!value) throw new Error(`The key "${key}" is not in tests/browsers/drivers/actions.ts.`);
  return value;
}

export const keyActions = (steps: KeyStep[]) => [
  {
    type: 'key',
    id: 'keyboard',
    actions: steps.map(({ type, key }) => ({ type, value: valueOf(key) })),
  },
];

export const pointerActions = (steps: PointerStep[]) => [
  {
    type: 'pointer',
    id: 'mouse',
    parameters: { pointerType: 'mouse' },
    actions: steps.map((step) =>
      step.type === 'pointerMove' ? { ...step, duration: 0 } : { ...step, button: 0 },
    ),
  },
];

// WebKit takes a turn of a wheel that it knows as relative to the turn before, so each is a new one.
export const wheelActions = (at: Point, deltaY: number) => [
  {
    type: 'wheel',
    id: crypto.randomUUID(),
    actions: [{ type: 'scroll', ...at, deltaX: 0, deltaY }],
  },
];

// The geometry of SVG. Its other values are those of CSS properties, and are not checked.
import { strip } from '../../html/text.js';
import { quote } from '../../model/quoting.js';

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?`;
const NEXT_NUMBER = new RegExp(String.raw`\s*(?:,\s*)?(${NUMBER})\s*`, 'y');
const NEXT_FLAG = /\s*(?:,\s*)?([01])\s*/y;
const ARGUMENTS: Readonly<Record<string, number>> = {
  a: 7,
  c: 6,
  h: 1,
  l: 2,
  m: 2,
  q: 4,
  s: 4,
  t: 2,
  v: 1,
  z: 0,
};

/** The numbers of a list, or `undefined` if it is not one. An arc's flags need no separators. */
export function toNumbers(source: string, isArc = false): number[] | undefined {
  const text = strip(source);
  const numbers: number[] = [];
  for (let at = 0; at < text.length;) {
    const next = isArc && [3, 4].includes(numbers.length % 7) ? NEXT_FLAG : NEXT_NUMBER;
    next.lastIndex = at;
    const found = next.exec(text);
    if (!found) return undefined;
    numbers.push(+found[1]!);
    at = next.lastIndex;
  }
  return numbers;
}

export function pathFault(text: string): string | undefined {
  const data = strip(text);
  if (!data || data === 'none') return undefined;
  if (!/^m/i.test(data)) return 'it must start with M';
  for (const segment of data.split(/(?=[achlmqstvz])/i)) {
    const command = segment[0]!.toLowerCase();
    const count = toNumbers(strip(segment.slice(1)).replace(/,$/, ''), command === 'a')?.length;
    const each = ARGUMENTS[command]!;
    if (each ? !count || count % each : count !== 0)
      return `in ${quote(strip(segment))}, ${segment[0]} takes ${each} numbers at a time`;
  }
  return undefined;
}

export function viewBoxFault(text: string): string | undefined {
  const numbers = toNumbers(text);
  return numbers?.length === 4 && numbers[2]! >= 0 && numbers[3]! >= 0
    ? undefined
    : 'it must be x, y, width and height';
}

export function pointsFault(text: string): string | undefined {
  return (toNumbers(text)?.length ?? 1) % 2 ? 'it must be pairs of numbers' : undefined;
}

export function aspectRatioFault(text: string): string | undefined {
  const isValid = /^(defer\s+)?(none|xM(in|id|ax)YM(in|id|ax))(\s+(meet|slice))?$/.test(
    strip(text),
  );
  return isValid ? undefined : 'write it like "xMidYMid meet" or "none"';
}

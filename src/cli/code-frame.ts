import { columnsOf } from '../convert/columns.js';
import type { Place } from './errors.js';
import { printable, type Paint } from './terminal.js';

/** The most characters shown of one line, and how many of them come before the place. */
const WIDTH = 92;
const LEAD = 32;

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

/** The line of a place and the one before it, with a caret under the place. */
export function codeFrame(lines: readonly string[], place: Place, paint: Paint): string {
  const line = Math.max(1, Math.min(place.line, lines.length));
  const source = lines[line - 1]!;
  const at = Math.max(0, Math.min(place.column - 1, source.length));
  const from = source.length > WIDTH && at > WIDTH - LEAD ? at - LEAD : 0;
  const gutter = (label: number | ''): string =>
    paint('dim', `  ${`${label}`.padStart(`${line}`.length)} |`);
  const row = (number: number, text: string): string => `${gutter(number)} ${text}\n`;

  const before = from ? '' : excerpt(lines[line - 2] ?? '', 0, WIDTH);
  const indent = ' '.repeat(columnsOf(excerpt(source.slice(0, at), from, at)));
  return (
    (before.trim() ? row(line - 1, before) : '') +
    row(line, excerpt(source, from, from + WIDTH)) +
    `${gutter('')} ${indent}${paint('red', '^')}\n`
  );
}

function excerpt(line: string, from: number, to: number): string {
  // A cut may fall inside a surrogate pair.
  const text = printable(line.slice(from, to)).replace(/\p{Cs}/gu, '');
  return `${from ? '…' : ''}${text}${to < line.length ? '…' : ''}`;
}

import { Lines, withPlainLines, type Position } from '../../dev/lines.js';

/**
 * Moves positions into the file, if the code is all of it or the text of just one of its `script`
 * elements.
 */
export function byExcerpt(
  code: string,
  written: string,
): ((position: Position) => Position) | undefined {
  const [part, whole] = [withPlainLines(code), withPlainLines(written)];
  if (part === whole) return (position) => position;
  const element = `>${part}</`;
  const found = whole.indexOf(element);
  if (found < 0 || whole.includes(element, found + 1)) return undefined;
  const start = new Lines(whole).positionOf(found + 1);
  return ({ line, column }) => ({
    line: start.line + line - 1,
    column: line === 1 ? start.column + column - 1 : column,
  });
}

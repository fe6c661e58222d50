// Doc comments that hold other people's text, which must stay text.
import type { Described } from '../elements/definitions.js';
import { columnsOf } from '../convert/columns.js';

export const WIDTH = 100;

/** The lines of a doc comment. Each paragraph is text; only `deprecated` makes a tag. */
export function docComment(
  indent: string,
  paragraphs: readonly (string | undefined)[],
  deprecated?: Described['deprecated'],
): string[] {
  const blocks = paragraphs.map((each) => inert(each ?? ''));
  if (deprecated !== undefined) blocks.push(`@deprecated ${inert(deprecated)}`.trimEnd());
  const text = blocks.filter(Boolean).join('\n\n');
  if (!text) return [];
  const single = `${indent}/** ${text} */`;
  if (!text.includes('\n') && columnsOf(single) <= WIDTH) return [single];
  const lines = fill(text, WIDTH - indent.length - ' * '.length);
  return [`${indent}/**`, ...lines.map((line) => `${indent} * ${line}`.trimEnd()), `${indent} */`];
}

/** Text that cannot end the comment, hide from a reader, or instruct a compiler or a bundler. */
function inert(text: string): string {
  return (
    text
      .replace(/\r\n?|[\u2028\u2029]/g, '\n')
      .replace(/(?!\n)[\p{Cc}\p{Cs}\p{Bidi_Control}\ufeff]/gu, ' ')
      .replaceAll('*/', '*\\/')
      // These are obeyed wherever they stand, even after a backslash.
      .replace(/@(?=internal|jsx|license|preserve|__)/g, '&#64;')
      .replace(/#(?=__|\s*source(?:Mapping)?URL)/g, '&#35;')
      .replace(/(?<![\w\\])(?<!\{(?=@link\b))@/g, '\\@')
      .trim()
  );
}

/** Breaks the lines of prose that are too long. What is left of one runs on into the next. */
function fill(text: string, room: number): string[] {
  const lines: string[] = [];
  let isCode = false;
  let runsOn = false;
  for (const line of text.split('\n')) {
    const isFence = line.trimStart().startsWith('```');
    if (isFence) isCode = !isCode;
    const isProse = !isCode && !isFence && !line.startsWith('|');
    const joins: boolean = isProse && runsOn && /^[\p{L}`("']/u.test(line);
    const wrapped: string[] = isProse
      ? wrap(joins ? `${lines.pop()} ${line}` : line, room)
      : [line];
    for (const each of wrapped) lines.push(each);
    runsOn = wrapped.length > 1;
  }
  return lines;
}

function wrap(line: string, room: number): string[] {
  const [first = '', ...words] = line.trimEnd().split(/(?<=\S) (?=\S)/);
  const lines = [first];
  for (const word of words) {
    if (columnsOf(`${lines.at(-1)} ${word}`) > room) lines.push(word);
    else lines[lines.length - 1] += ` ${word}`;
  }
  return lines;
}

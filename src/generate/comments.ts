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
  let isCode = false;
  const lines = text.split('\n').flatMap((line) => {
    if (line.trimStart().startsWith('```')) isCode = !isCode;
    return isCode || line.startsWith('|') ? line : wrap(line, WIDTH - indent.length - ' * '.length);
  });
  return [`${indent}/**`, ...lines.map((line) => `${indent} * ${line}`.trimEnd()), `${indent} */`];
}

/** Text that cannot end the comment, hide from a reader, or instruct a compiler or a bundler. */
function inert(text: string): string {
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/(?!\n)[\p{Cc}\p{Cs}\p{Bidi_Control}\ufeff]/gu, ' ')
    .replaceAll('*/', '*\\/')
    // These are obeyed wherever they stand, even after a backslash.
    .replace(/@(?=internal|jsx|license|preserve|__)/g, '&#64;')
    .replace(/#(?=__|\s*source(?:Mapping)?URL)/g, '&#35;')
    .replace(/(?<![\w\\])@(?!link\b)/g, '\\@')
    .trim();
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

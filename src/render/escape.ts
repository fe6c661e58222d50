export { escapeScript, escapeStyle } from '../tree/restrictions.js';

// By character code. A raw carriage return would be read back as a newline, and a raw NUL dropped.
const REFERENCES: Readonly<Record<number, string>> = {
  0: '\ufffd',
  13: '&#13;',
  34: '&quot;',
  38: '&amp;',
  60: '&lt;',
  62: '&gt;',
};

const IN_TEXT = /[&<>\r\0]/g;
// `<` is escaped too: inside `noscript`, a browser would see an end tag even between quotes.
const IN_ATTRIBUTE = /[&<>"\r\0]/g;

export const escapeText = (text: string): string => escape(IN_TEXT, text);

export const escapeAttribute = (text: string): string => escape(IN_ATTRIBUTE, text);

const RUN_LENGTH = 8000;

/** Each call ends on a failed match, which leaves `lastIndex` at 0 for the next. */
function escape(special: RegExp, text: string): string {
  if (!special.test(text)) return text;
  let escaped = '';
  let start = 0;
  let close = 0;
  do {
    const index = special.lastIndex - 1;
    const isDense = index - start < 24 && ++close === 2 && text.length - index > 40;
    const run =
      isDense && escapeBytes(text.slice(start, start + RUN_LENGTH), special === IN_TEXT ? -1 : 34);
    escaped += run || text.slice(start, index) + REFERENCES[text.charCodeAt(index)]!;
    start = special.lastIndex = run ? start + RUN_LENGTH : index + 1;
    if (run) close = 0;
  } while (special.test(text));
  return escaped + text.slice(start);
}

let bytes: Uint8Array | undefined;

/**
 * Where much needs escaping, making a piece of string for each match takes twice as long as
 * copying bytes. Gives nothing unless all is ASCII but NUL, which no conversion can change.
 */
function escapeBytes(text: string, quote: number): string | undefined {
  const buffer = (bytes ??= new Uint8Array(7 * RUN_LENGTH));
  const { length } = text;
  if (new TextEncoder().encodeInto(text, buffer).written > length) return;
  let end = length;
  for (let i = 0; i < length; i++) {
    const code = buffer[i]!;
    if (code === 38 || code === 60 || code === 62 || code === 13 || code === quote) {
      const reference = REFERENCES[code]!;
      for (let j = 0; j < reference.length; j++) buffer[end++] = reference.charCodeAt(j);
    } else if (!(buffer[end++] = code)) return;
  }
  return new TextDecoder().decode(buffer.subarray(length, end));
}

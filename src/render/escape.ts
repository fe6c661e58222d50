export { escapeScript, escapeStyle } from '../tree/restrictions.js';

/** A raw carriage return would be read back as a newline, and a raw NUL dropped. */
function reference(character: string): string {
  switch (character) {
    case '&':
      return '&amp;';
    case '<':
      return '&lt;';
    case '>':
      return '&gt;';
    case '"':
      return '&quot;';
  }
  return character === '\r' ? '&#13;' : '\ufffd';
}

const IN_TEXT = /[&<>\r\0]/g;
// `<` is escaped too: inside `noscript`, a browser would see an end tag even between quotes.
const IN_ATTRIBUTE = /[&<>"\r\0]/g;

export function escapeText(text: string): string {
  return IN_TEXT.test(text) ? escapeFrom(IN_TEXT, text) : text;
}

export function escapeAttribute(text: string): string {
  return IN_ATTRIBUTE.test(text) ? escapeFrom(IN_ATTRIBUTE, text) : text;
}

/** Goes on from the first match, and leaves `lastIndex` at 0 again. */
function escapeFrom(special: RegExp, text: string): string {
  let escaped = '';
  let start = 0;
  do {
    const index = special.lastIndex - 1;
    escaped += text.slice(start, index) + reference(text[index]!);
    start = index + 1;
  } while (special.test(text));
  return escaped + text.slice(start);
}

/** Changes only what would end the comment, or a `noscript` around it, or be a parse error. */
export function escapeComment(text: string): string {
  return text.replace(/(?<=^-?|--!?)>|<(?=!-(?:-|$)|\/noscript)|\0/gi, reference);
}

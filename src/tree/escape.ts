// Character references, for text and attribute values. A carriage return is written as it is, as
// the standard's serializer does: the reference `&#13;` is a parse error.

/** By character code. HTML cannot hold a NUL. */
const REFERENCES: Readonly<Record<number, string>> = {
  0: '\ufffd',
  34: '&quot;',
  38: '&amp;',
  60: '&lt;',
  62: '&gt;',
};

const IN_TEXT = /[&<>\0]/g;
// `<` is escaped too: inside `noscript`, a browser would see an end tag even between quotes.
const IN_ATTRIBUTE = /[&<>"\0]/g;

export const escapeText = (text: string): string => escape(IN_TEXT, text);

export const escapeAttribute = (text: string): string => escape(IN_ATTRIBUTE, text);

/** Text is dense if this many special characters come before the last `SHORTEST_REST` of it. */
const DENSE_MATCHES = 4;
const SHORTEST_REST = 40;

/** Each call leaves `lastIndex` at 0 for the next. */
function escape(special: RegExp, text: string): string {
  if (!special.test(text)) return text;
  let escaped = '';
  let start = 0;
  let matches = 0;
  do {
    const index = special.lastIndex - 1;
    const isDense = ++matches === DENSE_MATCHES && index + SHORTEST_REST < text.length;
    const whole = isDense && escapeDenseAscii(text, special === IN_ATTRIBUTE);
    if (whole) {
      special.lastIndex = 0;
      return whole;
    }
    escaped += text.slice(start, index) + REFERENCES[text.charCodeAt(index)]!;
    start = index + 1;
  } while (special.test(text));
  return escaped + text.slice(start);
}

const LONGEST_TEXT = 32_000;

/** The text, and after it the escaped copy, which is at most six times as long. */
let scratch: Uint8Array | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

/**
 * For speed: where much needs escaping, as in source code, copying bytes beats making a piece of
 * string for each match. Gives nothing unless the text is ASCII with no NUL, and fits.
 */
function escapeDenseAscii(text: string, escapesQuotes: boolean): string | undefined {
  const bytes = (scratch ??= new Uint8Array(7 * LONGEST_TEXT));
  const { length } = text;
  if (length > LONGEST_TEXT || new TextEncoder().encodeInto(text, bytes).written > length) {
    return undefined;
  }
  let end = length;
  for (let i = 0; i < length; i++) {
    const code = bytes[i]!;
    if (code === 0) return undefined;
    if (code === 38 || code === 60 || code === 62 || (code === 34 && escapesQuotes)) {
      const reference = REFERENCES[code]!;
      for (let j = 0; j < reference.length; j++) bytes[end++] = reference.charCodeAt(j);
    } else {
      bytes[end++] = code;
    }
  }
  return (decoder ??= new TextDecoder()).decode(bytes.subarray(length, end));
}

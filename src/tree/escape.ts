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

/** Text is dense where two special characters each come this soon after the one before. */
const DENSE_GAP = 24;
/** Copying bytes has a fixed cost, which less text than this does not repay. */
const SHORTEST_RUN = 40;
const LONGEST_RUN = 8000;

/** Each call ends on a failed match, which leaves `lastIndex` at 0 for the next. */
function escape(special: RegExp, text: string): string {
  if (!special.test(text)) return text;
  let escaped = '';
  let start = 0;
  let closeMatches = 0;
  do {
    const index = special.lastIndex - 1;
    const isDense = index - start < DENSE_GAP && ++closeMatches === 2;
    const run =
      isDense && text.length - index > SHORTEST_RUN
        ? escapeDenseAscii(text.slice(start, start + LONGEST_RUN), special === IN_ATTRIBUTE)
        : undefined;
    if (run === undefined) {
      escaped += text.slice(start, index) + REFERENCES[text.charCodeAt(index)]!;
      start = index + 1;
    } else {
      escaped += run;
      start += LONGEST_RUN;
      closeMatches = 0;
    }
    special.lastIndex = start;
  } while (special.test(text));
  return escaped + text.slice(start);
}

/** A run, and after it the escaped copy, which is at most six times as long. */
let scratch: Uint8Array | undefined;

/**
 * For speed: where much needs escaping, as in source code, copying bytes beats making a piece of
 * string for each match. Gives nothing unless the text is ASCII with no NUL.
 */
function escapeDenseAscii(text: string, escapesQuotes: boolean): string | undefined {
  const bytes = (scratch ??= new Uint8Array(7 * LONGEST_RUN));
  const { length } = text;
  if (new TextEncoder().encodeInto(text, bytes).written > length) return undefined;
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
  return new TextDecoder().decode(bytes.subarray(length, end));
}

const WORD = /[\p{ID_Continue}$#\ud800-\udfff]/u;
const QUOTE = /['"`]/;

/**
 * Where a call expression starts, given an offset between its start and its opening parenthesis.
 * A stack frame points at `div` in `h.div()`, and at the parenthesis once compiled to CommonJS.
 */
export function callStart(text: string, offset: number): number {
  let start = offset;
  const character = text[start] ?? '';
  if (character === ')' || character === ']') start = opening(text, start) ?? start;
  else if (QUOTE.test(character) && /[[(]/.test(text[start - 1] ?? '')) start--;

  for (;;) {
    const before = startOfOperand(text, start);
    if (before === start) return start;
    start = before;
  }
}

/** Steps left over one link of a chain such as `a.b?.['c']!(d)`. */
function startOfOperand(text: string, start: number): number {
  let end = start;
  const dot = skipSpace(text, start) - 1;
  if (text[dot] === '.') {
    // A spread, or the full stop of a comment on the line above.
    if (text[dot - 1] === '.' || (dot < start - 1 && endsComment(text, dot))) return start;
    end = skipSpace(text, text[dot - 1] === '?' ? dot - 1 : dot);
    if (endsComment(text, end)) return start;
  }
  while (text[end - 1] === '!' && /[\w)\]]/.test(text[end - 2] ?? '')) end--;
  if (text[end - 1] === ')' || text[end - 1] === ']') {
    const continues = end < start || !WORD.test(text[start] ?? '');
    return (continues ? opening(text, end - 1) : undefined) ?? start;
  }
  let word = end;
  while (word > 0 && WORD.test(text[word - 1]!)) word--;
  const isKeyword = end === start && /^(?:return|await|yield)$/.test(text.slice(word, end));
  return word < end && !isKeyword ? word : start;
}

function skipSpace(text: string, end: number): number {
  while (end > 0 && /\s/.test(text[end - 1]!)) end--;
  return end;
}

function endsComment(text: string, end: number): boolean {
  const rest = /^[^\S\n]*\n/.test(text.slice(end + (text[end] === '.' ? 1 : 0), end + 80));
  return rest && /(?:^|\s)\/\//.test(text.slice(text.lastIndexOf('\n', end - 1) + 1, end));
}

/** The bracket that the one at `close` closes. */
function opening(text: string, close: number): number | undefined {
  let depth = 0;
  for (let at = close; at >= 0; at--) {
    const character = text[at]!;
    if (QUOTE.test(character)) at = at && text.lastIndexOf(character, at - 1);
    else if (character === ')' || character === ']') depth++;
    else if ((character === '(' || character === '[') && !--depth) return at;
  }
  return undefined;
}

// The standard's operations on strings, and the quoting that messages share.

const isSpace = (code: number): boolean =>
  code === 32 || code === 10 || code === 9 || code === 13 || code === 12;

export const isBlank = (text: string): boolean => !/[^ \t\n\f\r]/.test(text);

/** Strips ASCII white space only. A regular expression would take quadratic time. */
export function strip(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

export const tokensOf = (text: string | undefined): string[] => text?.match(/[^ \t\n\f\r]+/g) ?? [];

/** ASCII lower case: the Kelvin sign must not turn into a "k". */
export const lower = (text: string): string =>
  /[A-Z]/.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text;

export const wordSet = (words: string): ReadonlySet<string> => new Set(tokensOf(words));

export function firstRepeat<Item>(items: readonly Item[]): Item | undefined {
  const seen = new Set<Item>();
  return items.find((item) => seen.size === seen.add(item).size);
}

/** Users' text for a message: short, on one line, and with nothing that a terminal would obey. */
export function shown(text: string, most = 60): string {
  return (text.length > most ? `${text.slice(0, most - 1)}…` : text).replace(
    /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export const quote = (text: string): string => `"${shown(text)}"`;

export function listOf(words: readonly string[], conjunction = 'or'): string {
  return words.length < 2
    ? words.join('')
    : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

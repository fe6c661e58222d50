// The standard's operations on strings.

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

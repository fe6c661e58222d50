// Reads CSS as browsers do, as far as is needed to tell where a value ends.
// https://drafts.csswg.org/css-syntax/#tokenization

// Every token matches even if it is cut off, so no text makes these backtrack.
const ESCAPE = /\\(?:[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|\r\n|[^]|$)/.source;
const TOKEN = /* @__PURE__ */ new RegExp(
  [
    /\/\*[^]*?(\*\/|$)/.source,
    `"(?:[^"\\\\\\n\\r\\f]+|${ESCAPE})*("?)`,
    `'(?:[^'\\\\\\n\\r\\f]+|${ESCAPE})*('?)`,
    // A name. With a bracket, it opens a function.
    `(?:[-\\w#@\\0\\x80-\\uffff]+|${ESCAPE})+\\(?`,
    '[^]',
  ].join('|'),
  'iy',
);

/** What follows `url(` if that has no quotes. It runs to the next bracket, whatever is in the way. */
const BARE_URL = /(?![ \t\n\r\f]*["'])(?:[^)\\]+|\\[^]?)*(\)?)/y;

/** A piece of CSS that is read as one. */
export interface Token {
  readonly kind: 'comment' | 'string' | 'url' | 'other';
  readonly text: string;
  /** Whether what follows could still become part of a comment, string or address. */
  readonly isOpen: boolean;
}

export function readToken(css: string, start: number): Token {
  TOKEN.lastIndex = start;
  const [text, commentEnd, doubleEnd, singleEnd] = TOKEN.exec(css)!;
  if (commentEnd !== undefined) return { kind: 'comment', text, isOpen: !commentEnd };
  const quote = doubleEnd ?? singleEnd;
  if (quote !== undefined) return { kind: 'string', text, isOpen: !quote };
  BARE_URL.lastIndex = start + text.length;
  const rest = mayOpenUrl(text) && BARE_URL.exec(css);
  if (!rest) return { kind: 'other', text, isOpen: false };
  return { kind: 'url', text: text + rest[0], isOpen: !rest[1] };
}

/** Parsers differ on where a name starts, and an escape can spell any letter. */
function mayOpenUrl(token: string): boolean {
  return opensBracket(token) && /url\($|\\/i.test(token);
}

/** Blanks out the characters whose meaning a backslash takes away. */
const withoutEscapes = (token: string): string => token.replace(/\\[^]/g, '_');

const opensBracket = (token: string): boolean => withoutEscapes(token).endsWith('(');

/**
 * Whether a value ends where its text does, and no earlier: all that it opens is closed, and
 * nothing in it starts another declaration. Only a custom property `takesBlocks`; in any other,
 * braces would be read as a nested rule.
 */
export function isSelfContained(value: string, takesBlocks: boolean): boolean {
  const closers: string[] = [];
  for (let index = 0; index < value.length;) {
    const { kind, text, isOpen } = readToken(value, index);
    index += text.length;
    if (isOpen || (kind === 'url' && !isSoundUrl(text))) return false;
    if (kind !== 'other') continue;
    const startsRule = text === '{' || text.includes('@');
    if (!closers.length && (text === ';' || (startsRule && !takesBlocks))) return false;
    if (withoutEscapes(text).endsWith('\\')) return false;
    if (opensBracket(text)) closers.push(')');
    else if (text === '[') closers.push(']');
    else if (text === '{') closers.push('}');
    else if (')]}'.includes(text) && closers.pop() !== text) return false;
  }
  return !closers.length;
}

/** If its name is not just `url`, it must also end at the same place when read as a function. */
function isSoundUrl(token: string): boolean {
  const bare = withoutEscapes(token);
  const inside = bare.slice(bare.indexOf('(') + 1);
  return !(/^url\(/i.test(bare) ? /["'(]/ : /["'([\]{}]|\/\*/).test(inside);
}

/**
 * A value that cannot leave its declaration. Sound CSS comes back as it is, less a `;` at its
 * end. In anything else, `escape` takes the meaning from all that gives CSS its structure.
 */
export function confine(
  value: string,
  isSound: (text: string) => boolean,
  escape: (character: string) => string,
): string {
  if (isSound(value)) return value;
  const trimmed = value.replace(/(?<![\s;])[\s;]+$/, '');
  return isSound(trimmed) ? trimmed : trimmed.replace(/[;{}()[\]"'\\@*]/g, escape);
}

// As much of CSS syntax as HTML's attributes need.
import { tokenize, TokenType, type CSSToken } from '@csstools/css-tokenizer';
import { colorNames } from '../../generated/lists.js';
import { lower, wordSet } from '../../html/text.js';

/** A token, or a bracketed block or function with what it holds. Spaces and comments are gone. */
export interface Part {
  readonly type: 'ident' | 'number' | 'dimension' | 'function' | 'block' | 'other';
  /** The name of an ident or function, the unit of a dimension, or else the source text. */
  readonly text: string;
  readonly value?: number;
  readonly parts?: readonly Part[];
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
/** Keeps recursive readers within the call stack. */
const MAX_NESTING = 64;

/** `undefined` if a bracket, string or comment is left open. */
export function toParts(css: string): Part[] | undefined {
  let isBroken = false;
  const open: { closer?: string; parts: Part[] }[] = [{ parts: [] }];
  for (const token of tokenize({ css }, { onParseError: () => (isBroken = true) })) {
    const [type, text] = token;
    if (type === TokenType.Whitespace || type === TokenType.Comment || type === TokenType.EOF)
      continue;
    const top = open.at(-1)!;
    const closer = type === TokenType.Function ? ')' : text.length === 1 && CLOSERS[text];
    if (closer) {
      const parts: Part[] = [];
      top.parts.push(
        type === TokenType.Function
          ? { type: 'function', text: lower(token[4].value), parts }
          : { type: 'block', text, parts },
      );
      if (open.push({ closer, parts }) > MAX_NESTING) return undefined;
    } else if (text === ')' || text === ']' || text === '}') {
      if (open.pop()!.closer !== text) return undefined;
    } else {
      top.parts.push(toPart(token));
    }
  }
  return isBroken || open.length > 1 ? undefined : open[0]!.parts;
}

function toPart(token: CSSToken): Part {
  switch (token[0]) {
    case TokenType.Ident:
      return { type: 'ident', text: lower(token[4].value) };
    case TokenType.Number:
      return { type: 'number', text: token[1], value: token[4].value };
    case TokenType.Dimension:
      return { type: 'dimension', text: lower(token[4].unit), value: token[4].value };
    default:
      return { type: 'other', text: token[1] };
  }
}

export const UNBALANCED = 'a bracket, string or comment is not closed';

export function splitParts(parts: readonly Part[], separator: string): Part[][] {
  const groups: Part[][] = [[]];
  for (const part of parts) {
    if (part.type === 'other' && part.text === separator) groups.push([]);
    else groups.at(-1)!.push(part);
  }
  return groups;
}

export const isWord = (part: Part | undefined, ...words: string[]): boolean =>
  part?.type === 'ident' && words.includes(part.text);

const LENGTH_UNIT =
  /^(r?(em|ex|cap|ch|ic|lh)|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|cm|mm|q|in|pt|pc|px)$/;
const MATH = wordSet('abs calc clamp hypot max min mod rem round');

export const isMath = (part: Part): boolean =>
  part.type === 'function' && MATH.has(part.text) && !!part.parts!.length;

export const isLength = (part: Part): boolean =>
  part.type === 'dimension'
    ? LENGTH_UNIT.test(part.text)
    : (part.type === 'number' && part.value === 0) || isMath(part);

/** The structure of a `style` attribute. Whether each value fits its property is for CSS tools. */
export function declarationsFault(css: string): string | undefined {
  const isPlain = (text: string): boolean =>
    /^\s*(?:-{0,2}[a-z][-\w]*\s*:\s*[-\w#.][-\w\s#.,%!]*)?$/i.test(text);
  if (css.length < 500 && css.split(';').every(isPlain)) return undefined;
  const parts = toParts(css);
  if (!parts) return UNBALANCED;
  const isSound = splitParts(parts, ';').every(([name, colon, ...value]) => {
    if (!name) return true;
    if (name.type !== 'ident' || colon?.text !== ':') return false;
    return (
      name.text.startsWith('--') || (value.length > 0 && !value.some((part) => part.text === ':'))
    );
  });
  return isSound ? undefined : 'it must be name: value pairs with ";" between';
}

const COLOR_FUNCTIONS = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|contrast-color)$/;

export const isColor = (css: string): boolean => colorFault(css) === undefined;

/** The form of a colour. The arguments of a function are not looked at. */
export function colorFault(css: string): string | undefined {
  const [part, extra] = toParts(css) ?? [];
  const hasForm =
    part?.type === 'function'
      ? COLOR_FUNCTIONS.test(part.text)
      : (part?.type === 'ident' && colorNames.has(part.text)) ||
        /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(part?.text ?? '');
  return hasForm && !extra ? undefined : 'write it like #1a2b3c, rgb(26 43 60) or navy';
}

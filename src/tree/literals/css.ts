import type { Css } from '../../types/values.js';
import { confine, isSelfContained, readToken, type Token } from '../css-reader.js';
import { fail, kindOf } from '../errors.js';
import { isLeafOf } from '../leaf.js';
import { isSourceOnly, sourceParts, toLiteral } from './source.js';

/**
 * A style sheet that you wrote, for `style`. An interpolated string cannot leave its
 * declaration; another `css` literal goes in as it is.
 *
 * @example
 * style(css`ul > li { color: ${theme.accent} }`);
 */
export function css(strings: TemplateStringsArray, ...values: (string | number | Css)[]): Css {
  const parts = sourceParts('css', strings);
  const sheet = new Sheet(parts[0]!);
  values.forEach((value, index) => {
    const next = parts[index + 1]!;
    sheet.add(write(value, sheet));
    // A value, even an empty one, must not make what is around it open or close a comment.
    if (/^(?:\/\*|\*\/)$/.test(sheet.text.slice(-1) + next.slice(0, 1))) sheet.add(' ');
    sheet.add(next);
  });
  return toLiteral('css', sheet.text, values);
}

/** The text so far. It is read as it grows, since a nested literal can change what follows it. */
class Sheet {
  /** The last token or two, which more text may yet change. */
  #tail: string;
  /** The declaration or selector that is being written, without its comments and the tail. */
  #statement = '';

  constructor(public text: string) {
    this.#tail = text;
  }

  add(text: string): void {
    this.text += text;
    this.#tail += text;
  }

  /** Reads up to the last token, and gives that. */
  lastToken(): Token | undefined {
    const tail = this.#tail;
    for (let index = 0; index < tail.length;) {
      const token = readToken(tail, index);
      index += token.text.length;
      if (index === tail.length) {
        this.#tail = token.text;
        return token;
      }
      if (/^[;{}]$/.test(token.text)) this.#statement = '';
      else if (token.kind !== 'comment') this.#statement += token.text;
    }
    return undefined;
  }

  /** Whether the end, once read, is in the value of a custom property. */
  get takesBlocks(): boolean {
    return !/^[;{}]$/.test(this.#tail) && /^\s*--[^\s:]+\s*:/.test(this.#statement + this.#tail);
  }
}

function write(value: unknown, sheet: Sheet): string {
  const isLiteral = isLeafOf(value, 'css');
  if (isLiteral && isSourceOnly(value)) return value.text;
  if (!isLiteral && typeof value !== 'string' && typeof value !== 'number') {
    fail(`css\`...\` takes strings, numbers and css, not ${kindOf(value)}`);
  }
  const text = isLiteral ? value.text : `${value}`;
  const last = sheet.lastToken();
  if (last?.isOpen) return asQuoted(text, last);
  // A name or a slash just before it can make something else of it, as `u` does of `rl(`.
  const lead = last?.kind === 'other' && /[^\s;{}()[\]:,]$|\\/.test(last.text) ? last.text : '';
  if (isLiteral) return changesReading(lead, text) ? ` ${text}` : text;
  const isSound = (each: string): boolean =>
    isSelfContained(each, sheet.takesBlocks) && !changesReading(lead, each);
  return confine(text, isSound, hexEscape);
}

/** Whether `text` would open or close other things if it came straight after `lead`. */
function changesReading(lead: string, text: string): boolean {
  if (!lead || !text) return false;
  const [joined, alone] = [readToken(lead + text, 0), readToken(text, 0)];
  const isAbsorbed = joined.text.length > lead.length;
  return isAbsorbed && (joined.kind !== 'other' || joined.text !== lead + alone.text);
}

/** Text for the inside of a string, a comment or a `url()` that the source has opened. */
function asQuoted(text: string, { kind, text: opening }: Token): string {
  if (kind === 'comment') return text.replace(/\*|^\//g, hexEscape);
  const escaped = text.replace(/[\0-\x1f\x7f<>{}[\];@"'\\*]/g, hexEscape);
  // White space ends an escape that the source left at the end, and is not part of the text.
  const gap = /\\[\da-f]{0,6}$/i.test(opening) ? ' ' : '';
  return gap + (kind === 'url' ? escaped.replace(/[()]|(?<!\\[\da-f]+) /g, hexEscape) : escaped);
}

const hexEscape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

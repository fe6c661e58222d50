// Spells an attribute's text as its type wants it.
import { lower, tokensOf } from '../html/text.js';
import { isAnyButEmpty, standsBare } from '../model/lookup.js';
import type { AttributeModel, ValueType } from '../model/types.js';
import { isRole } from '../validate/toolkit.js';
import { stringLiteral } from './literals.js';

const INTEGER = /^-?\d+$/;
const FLOAT = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** The syntaxes of SVG and CSS in which a bare number is usual. */
const NUMERIC_SYNTAX = /^<(?:svg-length|length|number|integer|alpha-value|coordinate)/;

export interface Spelling {
  readonly name: string;
  readonly text: string;
  readonly attribute: AttributeModel;
  /** Whether a builder writes `true` as `="true"`, and not as the bare attribute. */
  readonly writesBooleans: boolean;
}

/** Source for the value, unless the type has no such value. */
export function spell(type: ValueType, spelling: Spelling): string | undefined {
  const { name, text } = spelling;
  switch (type.kind) {
    case 'boolean':
      return !text || lower(text) === lower(name) ? 'true' : undefined;
    case 'number':
      // Where it is a number only at times, as in `input`, a string does too, and `1.50` shows.
      if (spelling.attribute.values[0]!.when) return exactNumber(text) ?? stringLiteral(text);
      return exactNumber(text) ?? sameNumber(text, type.integer ? INTEGER : FLOAT);
    case 'keyword':
      return spellKeyword(type, spelling);
    case 'list':
      return name === 'role' ? spellTokens(text, roleFor) : spellList(type.item, spelling);
    case 'some':
      // The narrowest first: any text would do for the others.
      return [...type.of.filter(({ kind }) => kind === 'keyword'), ...type.of]
        .map((option) => spell(option, spelling))
        .find((source) => source !== undefined);
    case 'syntax':
      if (!text && isAnyButEmpty(type)) return undefined;
      if (type.name === 'CssVariable' && !/^var\(--.*\)$/s.test(text)) return undefined;
      if (type.name === 'ValidCustomCommand' && !text.startsWith('--')) return undefined;
      return (NUMERIC_SYNTAX.test(type.name) && exactNumber(text)) || stringLiteral(text);
    default:
      return stringLiteral(text);
  }
}

/** The text, if a number is written back as just that. */
function exactNumber(text: string): string | undefined {
  // Prettier, like most people, writes `1e21` where JavaScript writes `1e+21`.
  return FLOAT.test(text) && `${Number(text)}` === text ? text.replace('+', '') : undefined;
}

/** For `01` or `0.50`, which a browser reads as the same number. */
function sameNumber(text: string, syntax: RegExp): string | undefined {
  const value = Number(text);
  if (!syntax.test(text) || (syntax === INTEGER && !Number.isSafeInteger(value))) return undefined;
  return exactNumber(`${value}`);
}

type Keywords = Extract<ValueType, { kind: 'keyword' }>;

function keywordFor({ keywords, caseSensitive }: Keywords, text: string): string | undefined {
  return keywords.find((word) => (caseSensitive ? word === text : lower(word) === lower(text)));
}

function spellKeyword(type: Keywords, spelling: Spelling): string | undefined {
  const { name, text, attribute, writesBooleans } = spelling;
  const word = keywordFor(type, text);
  if (word === undefined) return undefined;
  const has = (each: string): boolean => type.keywords.includes(each);
  if (writesBooleans) {
    if (has('true') && has('false') && (word === 'true' || word === 'false')) return word;
  } else if (standsBare(attribute) && (!word || word === name)) return 'true';
  return stringLiteral(attribute.suggestions?.includes(text) ? text : word);
}

function spellList(item: ValueType, { name, text }: Spelling): string | undefined {
  if (item.kind !== 'keyword') return stringLiteral(text);
  if (!tokensOf(text).length && !name.startsWith('aria-')) return "''";
  return spellTokens(text, (token) => keywordFor(item, token));
}

const roleFor = (token: string): string | undefined =>
  isRole(lower(token)) ? lower(token) : undefined;

function spellTokens(text: string, known: (token: string) => string | undefined) {
  const words = tokensOf(text).map(known);
  return words.length && !words.includes(undefined) ? stringLiteral(words.join(' ')) : undefined;
}

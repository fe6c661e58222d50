// The TypeScript type of an attribute's value, as the members of a union.
import { stringLiteral } from '../convert/literals.js';
import type { AddedAttribute, CustomAttribute } from '../elements/definitions.js';
import { model } from '../generated/model/index.js';
import { htmlSyntax } from '../generated/syntax.js';
import type { BaseType } from '../idl/member.js';
import { asParsedName, isHandlerName } from '../tree/fields.js';
import { attributeOf } from '../validate/toolkit.js';

/** The types that the module may need a name for. Most are those of a built-in attribute. */
export const ALIASES = {
  Handler: "Attributes['onchange']",
  Srcdoc: "Attributes<'iframe'>['srcdoc']",
  Tokens: "Attributes['part']",
  Unset: 'null | undefined',
  Url: "Attributes<'a'>['href']",
} as const;

const TEXT = ['string', 'number', 'Unset'];
const NUMBER = ['number', 'Unset'];

const OF_BASE: Readonly<Record<BaseType, readonly string[]>> = {
  boolean: ['boolean', 'Unset'],
  text: TEXT,
  url: ['Url'],
  tokens: ['Tokens'],
  id: ['string', 'Unset'],
  ids: ['Tokens'],
  handler: ['Handler'],
  integer: NUMBER,
  'non-negative integer': NUMBER,
  'positive integer': NUMBER,
  number: NUMBER,
  'positive number': NUMBER,
  'true or false': ["'true'", "'false'", 'Unset'],
  keyword: TEXT,
  length: TEXT,
  angle: TEXT,
  list: TEXT,
};

export function typeOfAdded({ name, base }: AddedAttribute): string[] {
  // The run time takes any such name for a handler, and refuses text.
  const types = OF_BASE[isHandlerName(name) && base !== 'boolean' ? 'handler' : base];
  return [...types, ...inheritedBy(name)];
}

export function typeOfCustom({ name, accepts, default: initial }: CustomAttribute): string[] {
  const { keywords, numbers, anyText, anyNumber, flag } = accepts;
  const parsed = asParsedName(name);
  const syntax = htmlSyntax.get(parsed);
  const isGlobal = !!attributeOf(model.elements['#custom']!, parsed);
  // A builder treats these by their names, on any element.
  if (syntax === 'document') return ['Srcdoc'];
  if (isHandlerName(name))
    return flag && !anyText && !keywords.length && !isGlobal
      ? ['boolean', 'Unset']
      : [...(flag ? ['boolean'] : []), 'Handler'];
  const isOpen = anyText && !isGlobal;
  // An attribute that is on by default can only be turned off by its value.
  const words = flag && initial === 'true' && !isGlobal ? [...keywords, 'true', 'false'] : keywords;
  const takesNumber = anyNumber || (isOpen && syntax !== 'url');
  const text = syntax === 'url' ? 'Url' : words.length ? '(string & {})' : 'string';
  return [
    ...new Set([
      ...words.map(stringLiteral),
      ...(takesNumber ? [] : numbers.map((each) => `${each}`.replace('+', ''))),
      ...(isOpen ? [text] : []),
      ...(takesNumber ? ['number'] : []),
      ...(flag || (keywords.includes('') && syntax !== 'keyword') ? ['boolean'] : []),
      ...(isGlobal ? [`Attributes['${parsed}']`] : isOpen && text === 'Url' ? [] : ['Unset']),
      ...inheritedBy(name),
    ]),
  ];
}

/** To the compiler every object has a `constructor`, so its type must do too. */
const inheritedBy = (name: string): string[] =>
  name in Object.prototype && !name.startsWith('__') ? ['Function'] : [];

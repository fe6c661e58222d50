// The model's type for each base type of the IDL.
import type { ValueType } from '../model/types.js';
import type { Namespace } from '../tree/tag.js';
import type { BaseType } from './member.js';

export const TEXT: ValueType = { kind: 'text' };
export const ID: ValueType = { kind: 'syntax', name: 'DOMID' };
export const spaced = (item: ValueType): ValueType => ({ kind: 'list', item, separator: 'space' });
const syntax = (name: string): ValueType => ({ kind: 'syntax', name });

const TYPES: Readonly<Record<BaseType, ValueType>> = {
  boolean: { kind: 'boolean' },
  text: TEXT,
  url: syntax('URL'),
  tokens: spaced(TEXT),
  id: ID,
  ids: spaced(ID),
  handler: { kind: 'handler', event: 'Event' },
  integer: { kind: 'number', integer: true },
  'non-negative integer': { kind: 'number', integer: true, min: 0 },
  'positive integer': { kind: 'number', integer: true, min: 1 },
  number: { kind: 'number' },
  'positive number': { kind: 'number', above: 0 },
  'true or false': { kind: 'keyword', keywords: ['true', 'false'] },
  keyword: TEXT,
  length: { kind: 'some', of: [syntax('<svg-length>'), syntax('<percentage>')] },
  angle: syntax('<angle>'),
  list: TEXT,
};

/** The type of an attribute of which the facts say nothing more. */
export function typeOfBase(base: BaseType, namespace: Namespace): ValueType {
  // SVG writes numbers as CSS does, which allows a plus sign.
  const isCss = namespace === 'svg' && (base === 'number' || base === 'integer');
  return isCss ? syntax(`<${base}>`) : TYPES[base];
}

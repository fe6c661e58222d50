import { cached } from '../../html/cached.js';
import type { Element } from '../../html/items.js';
import { firstRepeat, isBlank, lower, strip, tokensOf } from '../../html/text.js';
import type { Code } from '../../model/codes.js';
import { quote } from '../../model/quoting.js';
import type { ValueType } from '../../model/types.js';
import { listWords } from '../../model/words.js';
import { isNumberOf, numberWords } from './numbers.js';
import { SYNTAXES } from './syntaxes.js';

export interface ValueFault {
  readonly code: Code;
  /** The rest of a sentence whose subject is the value. */
  readonly says: string;
}

const patternOf = cached(({ source }: { source: string }) => new RegExp(source, 's'));

export function checkValue(
  type: ValueType,
  value: string,
  element: Element,
  name: string,
): ValueFault | undefined {
  const expect = (isValid: boolean, code: Code = 'invalid-value'): ValueFault | undefined =>
    isValid ? undefined : { code, says: `must be ${listWords(wordsFor(type))}` };
  switch (type.kind) {
    case 'boolean':
      if (value === '' || lower(value) === lower(name)) return undefined;
      return {
        code: 'invalid-value',
        says: 'takes no value: a boolean attribute is true by being there',
      };
    case 'keyword':
      return expect(
        type.keywords.includes(value) ||
          (!type.caseSensitive && type.keywords.some((word) => lower(word) === lower(value))),
      );
    case 'number':
      return expect(isNumberOf(type, value), 'invalid-number');
    case 'pattern':
      return expect(patternOf(type).test(value));
    case 'list':
      return checkList(type, value, element, name);
    case 'syntax': {
      // The values of CSS properties have no entry, and pass.
      const [code, what, check] = SYNTAXES[type.name] ?? [];
      const reason = check?.(value, element, name);
      if (reason === undefined) return undefined;
      return { code: code!, says: reason ? `is not ${what}: ${reason}` : `must be ${what}` };
    }
    case 'some': {
      const faults = type.of.map((each) => checkValue(each, value, element, name));
      if (faults.includes(undefined)) return undefined;
      const telling = faults.filter((_, index) => wordsFor(type.of[index]!).join() !== 'empty');
      return telling.length === 1 ? telling[0] : expect(false, faults[0]!.code);
    }
    default:
      return undefined;
  }
}

/** For a CSS value. What is inside a function, such as `calc()`, may have any sign. */
export function signFault(value: string): ValueFault | undefined {
  const isNegative =
    !value.includes('(') && value.split(/[\s,]+/).some((each) => parseFloat(each) < 0);
  return isNegative ? { code: 'invalid-number', says: 'must not be negative' } : undefined;
}

function checkList(
  type: ValueType & { kind: 'list' },
  value: string,
  element: Element,
  name: string,
): ValueFault | undefined {
  if (isBlank(value)) return type.nonEmpty && { code: 'invalid-value', says: 'must not be empty' };
  if (type.item.kind === 'text' && !type.unique) return undefined;
  const items = type.separator === 'space' ? tokensOf(value) : value.split(',').map(strip);
  for (const item of items) {
    const fault = checkValue(type.item, item, element, name);
    if (fault)
      return items.length > 1
        ? { ...fault, says: `holds ${quote(item)}, which ${fault.says}` }
        : fault;
  }
  const twice = type.unique && firstRepeat(type.item.kind === 'keyword' ? items.map(lower) : items);
  return twice ? { code: 'invalid-value', says: `holds ${quote(twice)} twice` } : undefined;
}

function wordsFor(type: ValueType): string[] {
  switch (type.kind) {
    case 'keyword':
      return type.keywords.map((word) => word || 'empty');
    case 'number':
      return [numberWords(type)];
    case 'syntax':
      return [SYNTAXES[type.name]?.[1] ?? type.name];
    case 'pattern':
      return [`text that matches /${type.source}/`];
    case 'some':
      return type.of.flatMap(wordsFor);
    default:
      return [`a ${type.kind}`];
  }
}

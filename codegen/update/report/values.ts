// Attributes whose values are of another type now.
import { isDeepStrictEqual } from 'node:util';
import { attributeSetOf } from '../../../src/model/lookup.js';
import type { AttributeModel, ValueType } from '../../../src/model/types.js';
import { valueWords } from '../../emit/hover.js';
import { keywordsOf } from '../../kept/restore-model.js';
import { ALWAYS, not } from '../../model/logic.js';
import { conditionWords } from '../../model/words.js';
import { pairs, tag, without, type Change, type Compare } from './change.js';
import { implies } from './implies.js';

const TEXT: ValueType = { kind: 'text' };

function leaves(type: ValueType): ValueType[] {
  if (type.kind === 'some') return type.of.flatMap(leaves);
  return type.kind === 'list' ? leaves(type.item) : [type];
}

/** What the compiler takes: where no condition holds, that is any text, unless all are keywords. */
function typesOf({ values }: AttributeModel): ValueType[] {
  const open =
    values.every(({ when }) => when) && values.some(({ type }) => type.kind !== 'keyword');
  return [...values.flatMap(({ type }) => leaves(type)), ...(open ? [TEXT] : [])];
}

const isText = (type: ValueType): boolean =>
  type.kind === 'syntax' ? type.name !== 'ValidCustomCommand' : /^(text|pattern)$/.test(type.kind);

export const takesAnyText = (attribute: AttributeModel): boolean => typesOf(attribute).some(isText);

function covers(wide: ValueType, narrow: ValueType): boolean {
  if (isText(wide)) return isText(narrow) || narrow.kind === 'keyword' || narrow.kind === 'number';
  if (wide.kind !== 'number' || narrow.kind !== 'number') return wide.kind === narrow.kind;
  const least = (type: typeof wide): number =>
    type.min ?? (type.above ?? -Infinity) + (type.integer ? 1 : Number.MIN_VALUE);
  return (
    least(wide) <= least(narrow) &&
    (wide.max ?? Infinity) >= (narrow.max ?? Infinity) &&
    (!wide.integer || !!narrow.integer)
  );
}

function words({ values }: AttributeModel): string {
  const cases = values.map(
    ({ when, type }) => valueWords(type) + (when ? ` when ${conditionWords(when)}` : ''),
  );
  return cases.join('; ').replace(/`|a value of the type /g, '');
}

/** Keywords have lines of their own. */
const outline = ({ values }: AttributeModel): string =>
  JSON.stringify(values, (key, value: unknown) => (key === 'keywords' ? undefined : value));

/** Whether a keyword that it still has is refused under a condition where it was allowed. */
function losesKeywordSomewhere(old: AttributeModel, now: AttributeModel): boolean {
  return old.values.some((was) => {
    const twin = now.values.find(({ when }) => isDeepStrictEqual(when, was.when));
    const successors = twin
      ? [twin]
      : now.values.filter(({ when = ALWAYS }) => !implies(was.when ?? ALWAYS, not(when)));
    return successors
      .map((each) => ({ values: [{ type: each.type }] }))
      .some(
        (is) => !takesAnyText(is) && without(keywordsOf({ values: [was] }), keywordsOf(is)).length,
      );
  });
}

export const compareValues: Compare = (before, after) =>
  pairs(before.elements, after.elements).flatMap(([key, oldElement, element]) =>
    pairs(
      attributeSetOf(before, oldElement).attributes,
      attributeSetOf(after, element).attributes,
    ).flatMap(([name, old, now]): Change[] => {
      if (isDeepStrictEqual(old.values, now.values)) return [];
      const loses = losesKeywordSomewhere(old, now);
      if (!loses && (outline(old) === outline(now) || words(old) === words(now))) return [];
      const fits =
        !loses && typesOf(old).every((type) => typesOf(now).some((each) => covers(each, type)));
      const says = `${name} on {} takes ${words(now)} (before: ${words(old)})`;
      return [{ section: fits ? 'other' : 'breaking', says, subject: tag(key) }];
    }),
  );

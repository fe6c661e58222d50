// Changes in Baseline status, which editors show on hover.
import { attributeSetOf } from '../../../src/model/lookup.js';
import type { Support } from '../../../src/model/types.js';
import { pairs, tag, type Change, type Compare } from './change.js';

const WORDS = {
  high: 'widely available',
  low: 'newly available',
  false: 'of limited availability',
};

function change(says: string, key: string, old: Support, { baseline }: Support): Change[] {
  if (baseline === undefined || baseline === old.baseline) return [];
  return [{ section: 'other', says: `${says}: now ${WORDS[`${baseline}`]}`, subject: tag(key) }];
}

export const compareSupport: Compare = (before, after) =>
  pairs(before.elements, after.elements).flatMap(([key, old, now]) => [
    ...change('{}', key, old, now),
    ...pairs(attributeSetOf(before, old).attributes, attributeSetOf(after, now).attributes).flatMap(
      ([name, ...both]) => change(`${name} on {}`, key, ...both),
    ),
  ]);

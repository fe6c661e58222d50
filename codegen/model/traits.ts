// specs/syntax.json. A trait in capitals is a bit of `Tag.flags`, and any other a list of elements.
import type { Model } from '../../src/model/types.js';
import * as tag from '../../src/tree/tag.js';
import { stop } from '../errors.js';
import { sortKeys, type Table } from '../records.js';
import type { Context } from './context.js';

const isFlag = (trait: string): boolean => trait === trait.toUpperCase();

export function flagsOf({ syntax }: Context, key: string): number {
  const bits: Table<unknown> = tag;
  return Object.keys(syntax)
    .filter(isFlag)
    .reduce((flags, trait) => {
      const bit = bits[trait];
      if (typeof bit !== 'number')
        stop(`specs/syntax.json: the trait "${trait}" is not understood`);
      return syntax[trait]!.elements.includes(key) ? flags | bit : flags;
    }, 0);
}

export function listsOf({ syntax, facts }: Context): Model['lists'] {
  const ofElements = Object.keys(syntax)
    .filter((trait) => !isFlag(trait))
    .map((trait) => [trait, syntax[trait]!.elements] as const);
  return sortKeys({ ...facts.names, ...Object.fromEntries(ofElements) });
}

// Each element's rules as a type: an `ElementSpec` of src/types/check/spec.ts.
import type { StatementStructures } from 'ts-morph';
import { mapValues, unique, type Table } from '../records.js';
import { attributeRules } from './attribute-rules.js';
import { Conditions } from './conditions.js';
import { contentRules } from './content-rules.js';
import { declareInterface, literal, literals, pascalCase, typeAlias, union } from './file.js';
import type { Vocabulary } from './vocabulary.js';

export interface Spec {
  readonly key: string;
  readonly fields: Table<string>;
  /** The values that its conditions compare each attribute with. */
  readonly compared: ReadonlyMap<string, ReadonlySet<string>>;
}

export const specName = (key: string): string => `${pascalCase(key)}Element`;

export function specOf(vocabulary: Vocabulary, key: string, declared: string, taken: string): Spec {
  const conditions = new Conditions();
  const rules = {
    ...attributeRules(vocabulary, key, conditions),
    ...contentRules(vocabulary, key, conditions),
  };
  const required = Object.values(vocabulary.model.roles).flatMap((role) => role.requires);
  const compared = [...conditions.compared];
  return {
    key,
    compared: conditions.compared,
    fields: {
      name: literal(key),
      declared,
      attributes: taken,
      tested: literals(unique(['role', 'style', ...required, ...conditions.tested]).sort()),
      valued: literals(unique(['role', ...conditions.compared.keys()]).sort()),
      blank: literals(
        compared.filter(([, values]) => values.size === 1 && values.has('')).map(([name]) => name),
      ),
      ...rules,
    },
  };
}

/** Splits a union that is written out, at its own bars only. */
function membersOf(type: string): string[] {
  const members = [''];
  let depth = 0;
  for (const token of type.match(/"(?:[^"\\]|\\.)*"|[^"]/g)!) {
    if ('{[<('.includes(token)) depth++;
    if ('}]>)'.includes(token)) depth--;
    if (token === '|' && !depth) members.push('');
    else members[members.length - 1] += token;
  }
  return members.map((member) => member.trim()).filter((member) => member !== 'never');
}

/** What all the elements of a namespace share is written once, under a name. */
export function declareSpecs(specs: readonly Spec[]): StatementStructures[] {
  const shared = mapValues(specs[0]!.fields, (_, field) => {
    const lists = specs.map((spec) => membersOf(spec.fields[field]!));
    const common = lists[0]!.filter((member) => lists.every((list) => list.includes(member)));
    return common.join().length > 40 ? common : [];
  });
  const sharedName = (field: string): string => `Shared${pascalCase(field)}`;
  return [
    ...Object.entries(shared).flatMap(([field, members]) =>
      members.length ? [typeAlias(sharedName(field), union(members))] : [],
    ),
    ...specs.map(({ key, fields }) =>
      declareInterface(
        specName(key),
        Object.entries(fields).map(([name, type]) => {
          const own = membersOf(type).filter((member) => !shared[name]!.includes(member));
          return {
            name,
            type: union([...(shared[name]!.length ? [sharedName(name)] : []), ...own]),
          };
        }),
      ),
    ),
  ];
}

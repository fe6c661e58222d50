// The fields of an element's spec that are about its attributes (src/types/check/spec.ts).
import { allowedAria, attributeSetOf, isAnyButEmpty, rolesOf } from '../../src/model/lookup.js';
import type { AttributeModel, AttributeRule, Model, ValueType } from '../../src/model/types.js';
import { attributesTested, isNever, some } from '../model/logic.js';
import { conditionWords, listWords } from '../model/words.js';
import { toArray, unique, type Table } from '../records.js';
import { exclusions, residue, type Conditions } from './conditions.js';
import { literal, literals, object, union } from './file.js';
import { valueWords } from './hover.js';
import type { Vocabulary } from './vocabulary.js';

/** The rules that a builder can judge by itself. Those on the parent have become marks. */
function ownRules(model: Model, key: string): AttributeRule[] {
  const { rules } = attributeSetOf(model, model.elements[key]!);
  return rules
    .map((rule) => ({ ...rule, when: residue(model, rule.when, { key, unseen: false }) }))
    .filter((rule) => !isNever(rule.when));
}

/** Keywords that a declared type cannot hold to: those in a list, and those under a condition. */
function keywordRules(name: string, { values }: AttributeModel, conditions: Conditions): string[] {
  return values.flatMap(({ when, type }) => {
    const item: ValueType | undefined = type.kind === 'list' ? type.item : when && type;
    if (item?.kind !== 'keyword') return [];
    const allowed = item.keywords.map((keyword) => keyword.toLowerCase());
    const strays = conditions.compare(
      'strays',
      name,
      type.kind === 'list' ? [...allowed, '', 'true'] : allowed,
    );
    const says = when
      ? `${name} must be ${listWords(item.keywords, 'or')} when ${conditionWords(when)}`
      : `${name} has a token that is not one of its keywords`;
    const test = when ? `Test<'all', ${union([conditions.write(when), strays])}>` : strays;
    return [object({ name: literal(name), when: test, says: literal(says) })];
  });
}

function emptinessRules(
  name: string,
  { values }: AttributeModel,
  conditions: Conditions,
): string[] {
  if (!values.every(({ when, type }) => !when && isAnyButEmpty(type))) return [];
  const when = conditions.compare('is', name, ['']);
  return [object({ name: literal(name), when, says: literal(`${name} must not be empty`) })];
}

/** Where only some cases name the empty string, `true` may stand for it in those alone. */
function bareCases(name: string, { values }: AttributeModel, conditions: Conditions): string[] {
  const cases = values.flatMap(({ when, type }) => {
    const options = type.kind === 'some' ? type.of : [type];
    const hasEmpty = options.some((each) => each.kind === 'keyword' && each.keywords.includes(''));
    return when && hasEmpty ? [when] : [];
  });
  return cases.length ? [object({ name: literal(name), when: conditions.write(some(cases)) })] : [];
}

type NumberType = Extract<ValueType, { kind: 'number' }>;

function numbersOf(attributes: Table<AttributeModel>): [string, NumberType][] {
  return Object.entries(attributes).flatMap(([name, attribute]): [string, NumberType][] => {
    const { values, nonNegative } = attribute;
    if (nonNegative) return [[name, { kind: 'number', min: 0 }]];
    const { when, type } = values[0]!;
    const numbers = (type.kind === 'some' ? type.of : [type]).filter(
      (each) => each.kind !== 'keyword',
    );
    const [only] = numbers;
    if (when || numbers.length !== 1 || only?.kind !== 'number') return [];
    return only.integer || (only.min ?? only.above) !== undefined ? [[name, only]] : [];
  });
}

/** Bounds, in the classes of src/types/check/numbers.ts. */
function numberRule(name: string, type: NumberType, conditions: Conditions): string {
  const isOut = (value: number): boolean =>
    value > (type.max ?? Infinity) ||
    value < (type.min ?? -Infinity) ||
    value <= (type.above ?? -Infinity);
  const bad = [
    ...[-1, 0, 1].filter(isOut).map(String),
    ...(isOut(type.integer ? -2 : -1) ? ['negative'] : []),
    ...(type.integer ? ['fraction'] : []),
    ...(type.max === undefined ? [] : ['large']),
  ];
  const says = `${name} must be ${valueWords(type)}`;
  return object({
    name: literal(name),
    when: conditions.compare('lists', name, bad),
    says: literal(says),
  });
}

function ariaCases(
  { model, roleAliases }: Vocabulary,
  key: string,
  conditions: Conditions,
): string[] {
  const { aria } = model.elements[key]!;
  const unless = exclusions(model, key, aria);
  return aria.map((each, index) =>
    object({
      unless: conditions.write(unless[index]!),
      implicit: literals(toArray(each.implicitRole)),
      roles: roleAliases.write(rolesOf(model, each)),
      takes: roleAliases.write(allowedAria(model, each)),
      only: each.only ? literals(each.only) : 'string',
      supplies: literals(each.supplies ?? []),
    }),
  );
}

export function attributeRules(
  vocabulary: Vocabulary,
  key: string,
  conditions: Conditions,
): Table<string> {
  const { model, ariaNames } = vocabulary;
  const element = model.elements[key]!;
  const rules = ownRules(model, key);
  const refusals = rules.filter((rule) => 'refuses' in rule);
  const needs = rules.filter((rule) => 'needs' in rule);
  for (const name of needs.flatMap((rule) => rule.needs)) conditions.tested.add(name);

  const retired = (['obsolete', 'non-standard'] as const).flatMap((status) => {
    const names = Object.keys(element.refused).filter((name) => element.refused[name] === status);
    return names.length ? [`[${literals(names)}, ${literal(status)}]`] : [];
  });
  const gated = refusals.filter((rule) => !attributesTested(rule.when).includes(rule.refuses));
  const always = ariaNames.filter((name) =>
    element.aria.every((each) => allowedAria(model, each).includes(name)),
  );
  const { attributes } = attributeSetOf(model, element);
  const numbers = numbersOf(attributes);

  return {
    conditional: union([
      always.length ? `Exclude<AriaName, ${vocabulary.roleAliases.write(always)}>` : 'AriaName',
      ...unique(gated.map((rule) => rule.refuses)).map(literal),
    ]),
    refuses: union([
      ...refusals.map((rule) =>
        object({
          name: literal(rule.refuses),
          when: conditions.write(rule.when),
          says: literal(rule.says),
        }),
      ),
      ...Object.entries(attributes).flatMap(([name, attribute]) =>
        keywordRules(name, attribute, conditions),
      ),
      ...Object.entries(element.attributes).flatMap(([name, attribute]) =>
        emptinessRules(name, attribute, conditions),
      ),
      ...numbers.map(([name, type]) => numberRule(name, type, conditions)),
    ]),
    bare: union(
      Object.entries(attributes).flatMap(([name, each]) => bareCases(name, each, conditions)),
    ),
    counts: union(numbers.map(([name, { max }]) => `[${literal(name)}, ${max ?? 'never'}]`)),
    retired: union(retired),
    needs: union(
      needs.map((rule) =>
        object({
          names: literals(rule.needs),
          when: conditions.write(rule.when),
          says: literal(rule.says),
        }),
      ),
    ),
    aria: union(ariaCases(vocabulary, key, conditions)),
  };
}

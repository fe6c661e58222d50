// Reading and writing the properties of values.
import { choose, equalsKey, guess, mapOutcomes, oneOf, outcomesOf } from './choices.js';
import { isExact } from './lists.js';
import type { Run } from './run.js';
import {
  bagOf,
  constant,
  derive,
  SOME_ATTRIBUTES,
  UNDEFINED,
  unknown,
  type Bag,
  type Unknown,
  type Value,
} from './values.js';

/** A larger object is data, and a look-up in it by an unknown key is unknown. */
const LARGEST_TABLE = 64;

export function propertyOf(owner: Value, name: string): Value {
  return mapOutcomes(owner, (value) => {
    switch (value.kind) {
      case 'bag':
        return value.properties.get(name) ?? fromRest(value, name);
      case 'module':
        return value.get(name);
      case 'unknown':
        return memberOf(value, name);
      case 'closure':
      case 'native':
        return value.statics?.get(name) ?? unknown();
      case 'list':
        if (!isExact(value)) return name === 'length' ? lengthOf(value) : unknown();
        if (name === 'length') return constant(value.entries.length);
        return /^\d+$/.test(name) ? (value.entries[+name]?.value ?? UNDEFINED) : unknown();
      case 'constant':
        if (value.value === null || value.value === undefined) return UNDEFINED;
        return typeof value.value === 'string' && name === 'length'
          ? constant(value.value.length)
          : unknown();
      default:
        return unknown();
    }
  });
}

const lengths = new WeakMap<object, Unknown>();

function lengthOf({ entries }: Value & { kind: 'list' }): Unknown {
  if (!lengths.has(entries)) lengths.set(entries, unknown({ type: 'number' }));
  return lengths.get(entries)!;
}

function fromRest({ rest, without }: Bag, name: string): Value {
  if (!rest || rest === SOME_ATTRIBUTES || without?.has(name)) return UNDEFINED;
  return derive(derive(rest, fromRest), name, { isGuess: true });
}

function memberOf(owner: Unknown, name: string): Unknown {
  const known = owner.derived?.get(name);
  if (known) return known;
  if (owner.name === undefined) return derive(owner, name);
  // A default import of a CommonJS package, such as React, stands for the whole of it.
  const prefix = owner.name.replace(/#default$/, '#');
  return derive(owner, name, { name: `${prefix}${prefix.endsWith('#') ? '' : '.'}${name}` });
}

/** `owner[key]`. With `isGuess`, the caller may well know what an unknown key is. */
export function lookUp(owner: Value, key: Value, isGuess = false): Value {
  return mapOutcomes(key, (name) => {
    if (name.kind === 'constant') return propertyOf(owner, `${name.value}`);
    return mapOutcomes(owner, (table) => {
      if (table.kind === 'unknown' && name.kind === 'unknown') return derive(name, table);
      if (table.kind === 'list' && table.entries.length <= LARGEST_TABLE) {
        return oneOf([...table.entries.map(({ value }) => value), unknown()]);
      }
      if (table.kind !== 'bag' || table.properties.size > LARGEST_TABLE) return unknown();
      return [...table.properties].reduceRight<Value>(
        (otherwise, [each, value]) =>
          choose(isGuess ? guess(equalsKey(name, each)) : equalsKey(name, each), value, otherwise),
        unknown(),
      );
    });
  });
}

/** `{ ...bag, ...source }`, in place. */
export function spreadInto(bag: Bag, source: Value): void {
  const names = new Set<string>();
  for (const outcome of outcomesOf(source)) {
    if (outcome.kind === 'bag') for (const name of outcome.properties.keys()) names.add(name);
    const rest = outcome.kind === 'unknown' ? outcome : outcome.kind === 'bag' && outcome.rest;
    if (!rest) continue;
    if (rest === SOME_ATTRIBUTES && bag.rest) continue;
    if (bag.rest === SOME_ATTRIBUTES) bag.rest = undefined;
    const isAlone = !bag.rest && source.kind !== 'choice';
    bag.without = isAlone && outcome.kind === 'bag' ? outcome.without : undefined;
    bag.rest = isAlone ? rest : unknown();
  }
  for (const name of names) {
    const before = bag.properties.get(name) ?? UNDEFINED;
    bag.properties.set(
      name,
      mapOutcomes(source, (each) => (each.kind === 'bag' && each.properties.get(name)) || before),
    );
  }
}

/** The `...rest` of a pattern that has taken `names`. */
export function restOf(source: Value, names: readonly string[]): Bag {
  const bag = bagOf([]);
  spreadInto(bag, source);
  for (const name of names) bag.properties.delete(name);
  if (bag.rest) bag.without = new Set([...(bag.without ?? []), ...names]);
  return bag;
}

/** `owner[name] = value`. With no name, any property may have changed. */
export function setProperty(run: Run, owner: Value, name: string | undefined, value: Value): void {
  if (owner.kind === 'closure' || owner.kind === 'native') {
    if (name !== undefined) (owner.statics ??= new Map()).set(name, value);
  } else if (owner.kind === 'list' && owner.owner === run.path) {
    owner.entries = [{ value: unknown(), when: constant(true), loop: {} }];
  } else if (owner.kind === 'bag' && owner.owner === run.path) {
    if (name === undefined) return void (owner.rest = unknown());
    const isSure = !run.path.loopSince(owner.since!);
    const before = propertyOf(owner, name);
    owner.properties.set(
      name,
      isSure
        ? choose(run.path.conditionSince(owner.since!), value, before)
        : oneOf([value, unknown()]),
    );
  }
}

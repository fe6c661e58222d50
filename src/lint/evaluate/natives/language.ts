import { propertyOf, setProperty, spreadInto } from '../bags.js';
import { call } from '../calls.js';
import { mapOutcomes, not } from '../choices.js';
import { entriesOf, forEachItem } from '../lists.js';
import { operate } from '../operators.js';
import {
  constant,
  derive,
  listOf,
  native,
  UNDEFINED,
  unknown,
  type Native,
  type Value,
} from '../values.js';

export const identity: Native['call'] = (_, [value = UNDEFINED]) => value;

/** `Object.keys` and its kin, which are known of an object whose properties all are. */
const listing =
  (item: (key: Value, value: Value) => Value): Native['call'] =>
  (_, [source]) =>
    source?.kind === 'bag' && !source.rest
      ? listOf([...source.properties].map(([key, value]) => item(constant(key), value)))
      : unknown();

export function languageFunctions(): [string, Native][] {
  const functions: Record<string, Native['call']> = {
    Boolean: (_, [value = UNDEFINED]) => not(not(value)),
    String: (_, [value = constant('')]) => operate('+', constant(''), value),
    require: (run, [source], { file }) =>
      source?.kind === 'constant'
        ? required(run.modules.imported({ source: `${source.value}`, name: undefined }, file))
        : unknown(),
    'Promise.all': identity,
    'Promise.resolve': identity,
    'Object.freeze': identity,
    'Object.keys': listing((key) => key),
    'Object.values': listing((_, value) => value),
    'Object.entries': listing((key, value) => listOf([key, value])),
    'Object.assign': (run, [target = UNDEFINED, ...sources]) => {
      const added = { kind: 'bag', properties: new Map<string, Value>() } as const;
      for (const source of sources) spreadInto(added, source);
      for (const [name, value] of added.properties) setProperty(run, target, name, value);
      if ('rest' in added && added.rest) setProperty(run, target, undefined, unknown());
      return target;
    },
    'Array.isArray': (_, [value = UNDEFINED]) =>
      mapOutcomes(value, (each) =>
        each.kind === 'unknown'
          ? derive(each, Array.isArray, { type: 'boolean' })
          : constant(each.kind === 'list'),
      ),
    'Array.from': (run, [source = UNDEFINED, map], site) => ({
      kind: 'list',
      entries: map
        ? forEachItem(run, source, (item, index) => call(run, map, [item, index], site))
        : entriesOf(source),
      ...run.ownership,
    }),
  };
  return Object.entries(functions).map(([name, each]) => [`#${name}`, native(each)]);
}

/** What `require` gives is the module's default export if that can be called, and else the module. */
function required(module: Value): Value {
  const whole = propertyOf(module, 'default');
  return whole.kind === 'closure' ? whole : module;
}

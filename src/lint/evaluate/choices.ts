// Conditions, and values that depend on them.
import {
  constant,
  derive,
  FALSE,
  TRUE,
  unknown,
  type Primitive,
  type Unknown,
  type Value,
} from './values.js';

/** Past this size, what is worked out from a choice is unknown. The choice itself is still rendered. */
const LARGEST_CHOICE = 256;

/** What a package exports under such a name is there, unlike `IS_PRODUCTION` or `env.key`. */
const isComponent = ({ name }: Unknown): boolean =>
  name !== undefined && /^[^#].*[#.](?:default|[A-Z][a-z]\w*)$/.test(name);

/** Whether a value is truthy, if that is known. */
export function truthOf(value: Value): boolean | undefined {
  switch (value.kind) {
    case 'constant':
      return !!value.value;
    case 'unknown':
      return value.knownText || isComponent(value) ? true : undefined;
    case 'choice':
      return value.truth;
    default:
      return true;
  }
}

const sizeOf = (value: Value): number => (value.kind === 'choice' ? value.size : 0);

export function choose(test: Value, yes: Value, no: Value): Value {
  const known = truthOf(test);
  if (known !== undefined) return known ? yes : no;
  if (yes === no) return yes;
  if (yes.kind === 'constant' && no.kind === 'constant' && yes.value === no.value) return yes;
  const size = 1 + sizeOf(test) + (yes === test ? 0 : sizeOf(yes)) + sizeOf(no);
  const truth = yes === test || truthOf(yes);
  return { kind: 'choice', test, yes, no, size, truth: truth === truthOf(no) ? truth : undefined };
}

export const not = (value: Value): Value => choose(value, FALSE, TRUE);

/** The same condition, marked as one that a caller may have settled in a way that is not seen. */
export const guess = (test: Value): Value =>
  truthOf(test) === undefined
    ? {
        kind: 'choice',
        test,
        yes: TRUE,
        no: FALSE,
        size: 1 + sizeOf(test),
        truth: undefined,
        isGuess: true,
      }
    : test;

export const both = (a: Value, b: Value): Value => (truthOf(b) ? a : choose(a, b, FALSE));

export const either = (a: Value, b: Value): Value => choose(a, TRUE, b);

/** Any one of these, by conditions that nothing else depends on. */
export function oneOf(values: readonly Value[]): Value {
  if (values.length <= 1) return values[0] ?? unknown();
  const half = values.length >> 1;
  return choose(unknown(), oneOf(values.slice(0, half)), oneOf(values.slice(half)));
}

export type Outcome = Exclude<Value, { kind: 'choice' }>;

/** Applies `transform` to each value that a choice can end in. */
export function mapOutcomes(value: Value, transform: (outcome: Outcome) => Value): Value {
  if (value.kind !== 'choice') return transform(value);
  if (value.size > LARGEST_CHOICE) return unknown();
  return choose(value.test, mapOutcomes(value.yes, transform), mapOutcomes(value.no, transform));
}

export function outcomesOf(value: Value): Outcome[] {
  if (value.kind !== 'choice') return [value];
  if (value.size > LARGEST_CHOICE) return [unknown()];
  return [...outcomesOf(value.yes), ...outcomesOf(value.no)];
}

/** `value === to`. Of a value that is unknown, `null` and `undefined` are not told apart. */
export function equals(value: Value, to: Primitive): Value {
  return mapOutcomes(value, (outcome) => {
    if (outcome.kind === 'constant') return constant(outcome.value === to);
    if (outcome.kind !== 'unknown' || (outcome.type && outcome.type !== typeof to)) return FALSE;
    if (!to && isComponent(outcome)) return FALSE;
    if (outcome.type === 'boolean') return to ? outcome : not(outcome);
    return derive(derive(outcome, equals), to ?? undefined, {
      type: 'boolean',
      comparison: { subject: outcome, to: to ?? undefined },
      isGuess: outcome.isGuess,
      isOpaque:
        outcome.isOpaque ||
        (outcome.name !== undefined && !outcome.name.startsWith('#') && typeof to === 'string'),
    });
  });
}

export const isNullish = (value: Value): Value =>
  mapOutcomes(value, (outcome) =>
    outcome.kind === 'constant' ? constant(outcome.value == null) : equals(outcome, undefined),
  );

/** Whether a value, as the key of an object, is `key`. */
export const equalsKey = (value: Value, key: string): Value =>
  mapOutcomes(value, (outcome) =>
    outcome.kind === 'constant'
      ? constant(`${outcome.value}` === key)
      : equals(outcome, /^\d+$/.test(key) ? +key : key),
  );

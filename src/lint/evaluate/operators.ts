import { equals, isNullish, mapOutcomes, not, type Outcome } from './choices.js';
import {
  constant,
  derive,
  TRUE,
  unknown,
  type Primitive,
  type Unknown,
  type Value,
} from './values.js';

/** Longer text is not kept, so that doubling a string many times stays cheap. */
const LONGEST_TEXT = 100_000;

const ARITHMETIC: Partial<Record<string, (a: number, b: number) => number>> = {
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

const mapPairs = (left: Value, right: Value, combine: (a: Outcome, b: Outcome) => Value): Value =>
  mapOutcomes(left, (a) => mapOutcomes(right, (b) => combine(a, b)));

export function operate(operator: string, left: Value, right: Value): Value {
  switch (operator) {
    case '===':
      return strictlyEqual(left, right);
    case '!==':
      return not(strictlyEqual(left, right));
    case '==':
      return right.kind === 'constant' && right.value == null
        ? isNullish(left)
        : strictlyEqual(left, right);
    case '!=':
      return not(operate('==', left, right));
    case '<':
      return mapPairs(left, right, isLess);
    case '>':
      return operate('<', right, left);
    case '>=':
      return not(operate('<', left, right));
    case '<=':
      return not(operate('<', right, left));
    case '+':
      return mapPairs(left, right, add);
  }
  return mapPairs(left, right, (a, b) => {
    if (operator === 'in' && a.kind === 'constant' && b.kind === 'bag' && !b.rest) {
      return b.properties.has(`${a.value}`)
        ? not(equals(b.properties.get(`${a.value}`)!, undefined))
        : constant(false);
    }
    const compute = ARITHMETIC[operator];
    const [x, y] = [numberIn(a), numberIn(b)];
    if (compute && x !== undefined && y !== undefined) return constant(compute(x, y));
    return resultOf(operator, a, b, compute && 'number');
  });
}

export function strictlyEqual(left: Value, right: Value): Value {
  if (right.kind === 'constant') {
    // `list.length === 0` and `!list.length` are one condition.
    return right.value === 0 && left.kind === 'unknown' ? not(left) : equals(left, right.value);
  }
  if (left.kind === 'constant') return strictlyEqual(right, left);
  return mapPairs(left, right, (a, b) => {
    if (a.kind === 'constant' || b.kind === 'constant') return strictlyEqual(a, b);
    // Two members of an enum from a package.
    if (
      a !== b &&
      a.kind === 'unknown' &&
      b.kind === 'unknown' &&
      a.name?.includes('.') &&
      b.name?.includes('.') &&
      !a.name.startsWith('#')
    )
      return constant(false);
    return a === b ? TRUE : resultOf('===', a, b, 'boolean');
  });
}

export function typeOf(value: Value): Value {
  return mapOutcomes(value, (outcome) => {
    if (outcome.kind === 'constant') return constant(typeof outcome.value);
    if (outcome.kind === 'unknown')
      return outcome.type ? constant(outcome.type) : derive(outcome, typeOf);
    return constant(
      outcome.kind === 'closure' || outcome.kind === 'native' ? 'function' : 'object',
    );
  });
}

const numberIn = (value: Value): number | undefined =>
  value.kind === 'constant' && typeof value.value === 'number' ? value.value : undefined;

function isLess(a: Outcome, b: Outcome): Value {
  const [x, y] = [numberIn(a), numberIn(b)];
  if (x !== undefined && y !== undefined) return constant(x < y);
  // So are `list.length > 0` and `list.length`.
  return x === 0 && b.kind === 'unknown' ? not(not(b)) : resultOf('<', a, b, 'boolean');
}

function add(a: Outcome, b: Outcome): Value {
  const isText = (value: Outcome): boolean =>
    value.kind === 'constant'
      ? typeof value.value === 'string'
      : value.kind === 'unknown' && value.type === 'string';
  const [x, y] = [numberIn(a), numberIn(b)];
  if (x !== undefined && y !== undefined) return constant(x + y);
  if (!isText(a) && !isText(b)) return resultOf('+', a, b);
  const known = [a, b]
    .map((each) =>
      each.kind === 'constant' ? `${each.value}` : ((each as Unknown).knownText ?? ''),
    )
    .join('');
  if (known.length > LONGEST_TEXT) return unknown({ type: 'string' });
  return a.kind === 'constant' && b.kind === 'constant'
    ? constant(known)
    : resultOf('+', a, b, 'string', known);
}

/** The same unknown whenever the same operands meet. */
function resultOf(
  operator: string,
  a: Outcome,
  b: Outcome,
  type?: Unknown['type'],
  knownText?: string,
): Unknown {
  const facts = { ...(type && { type }), ...(knownText && { knownText }) };
  const keyOf = (value: Outcome): Outcome | Primitive =>
    value.kind === 'constant' ? value.value : value;
  if (a.kind === 'unknown') return derive(derive(a, `. ${operator}`), keyOf(b), facts);
  return b.kind === 'unknown'
    ? derive(derive(b, `${operator} .`), keyOf(a), facts)
    : unknown(facts);
}

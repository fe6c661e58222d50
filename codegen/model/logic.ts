// Building and simplifying selectors.
import type { Selector } from '../../src/model/types.js';
import { unique, uniqueBy } from '../records.js';

export const ALWAYS: Selector = { kind: 'any' };
export const NEVER: Selector = { kind: 'some', of: [] };

export const isAlways = (selector: Selector): boolean => selector.kind === 'any';
export const isNever = (selector: Selector): boolean =>
  selector.kind === 'some' && !selector.of.length;

export function has(name: string): Selector {
  return { kind: 'attribute', name };
}

export function not(of: Selector): Selector {
  if (isAlways(of)) return NEVER;
  if (isNever(of)) return ALWAYS;
  return of.kind === 'not' ? of.of : { kind: 'not', of };
}

export function all(selectors: readonly Selector[]): Selector {
  const flat = selectors.flatMap((each) => (each.kind === 'all' ? each.of : [each]));
  const of = uniqueBy(flat.filter((each) => !isAlways(each)));
  if (of.some(isNever)) return NEVER;
  return of.length > 1 ? { kind: 'all', of } : (of[0] ?? ALWAYS);
}

/** Tests for values of one attribute are merged, so that a union of values can be seen to pass. */
export function some(selectors: readonly Selector[]): Selector {
  const of: Selector[] = [];
  for (const each of uniqueBy(selectors.flatMap((one) => (one.kind === 'some' ? one.of : [one])))) {
    if (isAlways(each)) return ALWAYS;
    const index = of.findIndex(
      (other) =>
        other.kind === 'attribute' &&
        each.kind === 'attribute' &&
        other.name === each.name &&
        other.token === each.token &&
        other.values &&
        each.values,
    );
    const twin = of[index];
    if (twin?.kind === 'attribute' && each.kind === 'attribute') {
      of[index] = { ...twin, values: unique([...twin.values!, ...each.values!]) };
    } else of.push(each);
  }
  return of.length === 1 ? of[0]! : { kind: 'some', of };
}

/** Replaces each test that is not a logical operator. `positive` is false under a negation. */
export function rewrite(
  selector: Selector,
  replace: (test: Selector, positive: boolean) => Selector,
  positive = true,
): Selector {
  if (selector.kind === 'not') return not(rewrite(selector.of, replace, !positive));
  if (selector.kind !== 'all' && selector.kind !== 'some') return replace(selector, positive);
  return (selector.kind === 'all' ? all : some)(
    selector.of.map((each) => rewrite(each, replace, positive)),
  );
}

/** The tests that a selector makes on the node itself, under its logical operators. */
export function testsOf(selector: Selector): Selector[] {
  if (selector.kind === 'not') return testsOf(selector.of);
  return selector.kind === 'all' || selector.kind === 'some'
    ? selector.of.flatMap(testsOf)
    : [selector];
}

export function attributesTested(selector: Selector): string[] {
  return unique(
    testsOf(selector).flatMap((test) => (test.kind === 'attribute' ? [test.name] : [])),
  );
}

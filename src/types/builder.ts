// One signature serves every element. It infers the arguments as they are, and then works out the
// parameter types that they must have: plain ones if all is well, and a sentence where a rule is
// broken. It has no overloads, which would blame the wrong argument.
import type { Needs } from './check/attributes.js';
import type { RestExplained, RestFaults } from './check/children.js';
import type { IsNever } from './check/conditions.js';
import type { FirstParameter } from './check/first.js';
import type { Done, HasFault, StateOf } from './check/generics.js';
import type { Built } from './check/result.js';
import type { ElementSpec } from './check/spec.js';
import type { LeadOf, Omitted, Summary } from './check/summary.js';
import type { Rule } from './check/words.js';
import type { Nothing } from './content.js';

/** Any value. Unlike `unknown`, it leaves the other members of a union in place. */
type Value = NonNullable<unknown> | null | undefined;

/** Makes an element from its attributes, if it has any, and its children. */
export interface Builder<E extends ElementSpec> {
  <First extends Value = Omitted, Rest extends Value[] = []>(
    ...attributesAndChildren: Arguments<E, First, Rest, Summary<E, First>>
  ): Built<E, Summary<E, First>, Rest[number]>;
}

/**
 * The false branch is never taken. It is where `First` and `Rest` are inferred, and it gives the
 * attributes their contextual type. After a leading spread, as in `ul(...rows, last)`, there is no
 * `First` and `Rest` is the whole list.
 */
type Arguments<
  E extends ElementSpec,
  First,
  Rest extends unknown[],
  S,
  State = StateOf<Rest['length']>,
> = State extends Done
  ? Checked<E, FirstParameter<E, First, S>, S, Rest>
  : [First, ...Rest] | Rest | [E['attributes'], ...Value[]];

type IsEasy<E extends ElementSpec, S, Given> = Given | LeadOf<S> | Nothing extends E['easy']
  ? true
  : false;

type Checked<E extends ElementSpec, First, S, Rest extends unknown[]> =
  IsEasy<E, S, Rest[number]> extends true
    ? Plain<E, First>
    : HasFault<RestFaults<E, S, Rest>> extends true
      ? WithFault<First, RestExplained<E, S, Rest>, S> extends infer List extends unknown[]
        ? List
        : never
      : Plain<E, First>;

type Plain<E extends ElementSpec, First> =
  IsNever<Needs<E, never>> extends true
    ? [attributesOrChild?: First, ...children: E['child'][]]
    : [attributes: First, ...children: E['child'][]];

/** A fault in the first argument is the one to show, if there is one. */
type WithFault<First, Rest, S> =
  Rest extends Rule<unknown>
    ? [Extract<First, `${string} ${string}`>] extends [never]
      ? Rest
      : [First, ...unknown[]]
    : Rest extends unknown[]
      ? '#omitted' extends S
        ? Rest extends [unknown, ...unknown[]]
          ? [First, ...Rest]
          : Rest
        : [First?, ...Rest]
      : never;

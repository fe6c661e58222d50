// The parameter types that a call's arguments must have: plain ones if all is well, and a sentence
// where a rule is broken.
import type { AtFirst, RestExplained, RestFaults } from './children.js';
import type { IsNever } from './conditions.js';
import type { AnyValue } from './first.js';
import type { Plain, SomeOpening } from './opening.js';
import type { ElementSpec } from './spec.js';
import type { Rules, Sentences } from './words.js';

/** Most calls repeat an earlier one's `O` and `Rest`, and find this worked out. */
export type ParametersOf<
  E extends ElementSpec,
  O extends SomeOpening,
  Rest extends unknown[],
> = Arguments<
  Rest[number] | false extends O['easy']
    ? O['plain']
    : Examined<E, O, Rest, Rest[number] | false extends E['child'] ? O['plain'] : Passed<E, O>>
>;

/** The same list. Inference stops at a mapped type, which halves the time that TypeScript 6 takes. */
export type Arguments<List> = { [Index in keyof List]: List[Index] };

/** For children that are fine, although their types do not show it: white space, and stand-ins. */
export type Passed<E extends ElementSpec, O extends SomeOpening> = Plain<
  E,
  O['parameter'] | ('#omitted' extends O['summary'] ? AnyValue : never),
  unknown
>;

export type Examined<E extends ElementSpec, O extends SomeOpening, Rest extends unknown[], Fine> =
  IsNever<RestFaults<E, O['summary'], Rest>> extends true
    ? Fine
    : WithFault<O['parameter'], RestExplained<E, O['summary'], Rest>, O['summary']>;

/** A fault in the first argument is the one to show, if there is one. */
export type WithFault<First, Rest, S> =
  Rest extends AtFirst<infer Says>
    ? [Says, ...unknown[]]
    : Rest extends Rules<unknown>
      ? IsNever<Sentences<First>> extends true
        ? Rest
        : [First, ...unknown[]]
      : Rest extends unknown[]
        ? '#omitted' extends S
          ? Rest extends [unknown, ...unknown[]]
            ? [First, ...Rest]
            : Rest
          : [First?, ...Rest]
        : never;

// The type of a builder's first parameter: attributes, or a child.
import type { Anything, HoldsOf, KindsOf, Nothing } from '../content.js';
import type { AttributesOf, CommonAttributes, Explained, IsClean, Needs } from './attributes.js';
import type { FirstFault } from './children.js';
import type { IsNever } from './conditions.js';
import type { IsConcrete } from './generics.js';
import type { ElementSpec } from './spec.js';
import type { LeadOf, Route, Summary } from './summary.js';
import type { OneOf } from './words.js';

export type FirstParameter<E extends ElementSpec, First, S> =
  ForEach<E, First> | WhileGeneric<E, S>;

type WhileGeneric<E extends ElementSpec, S> =
  IsConcrete<S | HoldsOf<LeadOf<S>> | KindsOf<LeadOf<S>>> extends true
    ? never
    : E['attributes'] | E['child'];

/** The `infer` keeps the compiler from inferring `First` out of the result. */
type ForEach<E extends ElementSpec, First> = First extends unknown
  ? (
      '#child' extends Route<E, keyof First>
        ? ForChild<E, First>
        : ForAttributes<E, First, Summary<E, First>>
    ) extends infer Parameter
    ? Parameter
    : never
  : never;

type ForAttributes<E extends ElementSpec, Given, Facts> = '#omitted' extends Facts
  ? CommonAttributes<E> | E['child']
  : IsClean<E, keyof Given, Facts> extends true
    ? AttributesOf<E, keyof Given, Facts>
    : Explained<E, Given, Facts>;

/** `{}` has no keys to tell it by, and so comes this way too. */
type ForChild<E extends ElementSpec, Child> = Child extends Anything | ((...args: never) => unknown)
  ? IsNever<Needs<E, never>> extends false
    ? OneOf<Needs<E, never>>
    : Child extends Nothing
      ? Child
      : Child extends E['easy']
        ? E['child']
        : IsNever<FirstFault<E, Child>> extends true
          ? E['child']
          : FirstFault<E, Child>
  : IsNever<keyof Child> extends true
    ? ForAttributes<E, Child, never>
    : FirstFault<E, Child>;

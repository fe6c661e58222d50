// A builder's first argument: attributes, or a child.
import type { Anything, Nothing } from '../content.js';
import type { AttributesOf, CommonAttributes, Explained, IsClean, Needs } from './attributes.js';
import type { FirstFault } from './children.js';
import type { IsNever } from './conditions.js';
import type { Opening } from './opening.js';
import type { ElementSpec } from './spec.js';
import type { Describe, Lead, Route } from './summary.js';
import type { OneOf } from './words.js';

/** Most attributes, such as `class` and `id`, are in no rule: their names say it all. */
export type OpeningOf<E extends ElementSpec, First> =
  IsPlain<E, keyof First> extends true ? ByKeys<E, keyof First> : Merged<E, ReadingOf<E, First>>;

export type IsPlain<E extends ElementSpec, Keys> =
  IsNever<Route<E, Keys>> extends true ? IsClean<E, Keys, never> : false;

export type ByKeys<E extends ElementSpec, Keys> = E extends unknown
  ? Opening<E, AttributesOf<E, Keys, never>, never>
  : never;

/** The type that one member of the first argument must have, and its summary. */
export interface Reading<Parameter = unknown, Summary = unknown> {
  parameter: Parameter;
  summary: Summary;
}

export type Merged<E extends ElementSpec, Readings> = [Readings] extends [Reading]
  ? Opening<E, Readings['parameter'], Readings['summary']>
  : never;

export type ReadingOf<E extends ElementSpec, First> = First extends unknown
  ? ByRoute<E, First, keyof First, Route<E, keyof First>>
  : never;

export type ByRoute<
  E extends ElementSpec,
  First,
  Keys extends keyof First,
  Steps extends string,
> = Steps & ('#child' | '#omitted') extends never
  ? ForAttributes<E, First, Keys, Describe<E, First, Keys, Steps>>
  : '#child' extends Steps
    ? ForChild<E, First>
    : Reading<CommonAttributes<E> | AnyChild, Steps>;

export type IfClean<E extends ElementSpec, Keys, Facts> =
  IsClean<E, Keys, Facts> extends true ? Reading<AttributesOf<E, Keys, Facts>, Facts> : false;

export type ForAttributes<E extends ElementSpec, Given, Keys, Facts> =
  IfClean<E, Keys, Facts> extends false
    ? Reading<Explained<E, Given, Facts>, Facts>
    : IfClean<E, Keys, Facts>;

/** `{}` has no keys to tell it by, and so comes this way too. */
export type ForChild<E extends ElementSpec, Child> = Child extends Anything
  ? Reading<ChildParameter<E, Child>, Lead<Child>>
  : [keyof Child, Child] extends [never, Record<string, never>]
    ? ForAttributes<E, Child, never, never>
    : Reading<FirstFault<E, Child>, never>;

export type ChildParameter<E extends ElementSpec, Child> =
  IsNever<Needs<E, never>> extends false
    ? OneOf<Needs<E, never>>
    : Child extends Nothing | E['easy']
      ? Child
      : IsNever<FirstFault<E, Child>> extends true
        ? Child
        : FirstFault<E, Child>;

/** For a leading spread. A promise goes by its tag, or editors would offer `then` as an attribute. */
export type AnyChild =
  Exclude<Anything, Promise<unknown>> | { readonly [Symbol.toStringTag]: string };

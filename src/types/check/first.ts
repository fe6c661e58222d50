// A builder's first argument: attributes, or a child.
import type { Anything, Nothing } from '../content.js';
import type { AttributesOf, CommonAttributes, Explained, IsClean, Needs } from './attributes.js';
import type { FirstFault } from './children.js';
import type { IsNever } from './conditions.js';
import type { Opening } from './opening.js';
import type { ElementSpec } from './spec.js';
import type { FactsOf, Lead, Shape, Tested } from './summary.js';
import type { OneOf } from './words.js';

/** `Clean` is a short cut for attributes with nothing wrong. */
export type OpeningOf<E extends ElementSpec, First> =
  IsPlain<E, keyof First> extends true ? Clean<E, keyof First, never> : Judged<E, First>;

/** With no name of its own, a declaration file would spell it out wherever it is unresolved. */
export type Judged<E extends ElementSpec, First> =
  IsSound<E, keyof First, FactsOf<E, First>> extends true
    ? Clean<E, keyof First, FactsOf<E, First>>
    : Merged<E, ReadingOf<E, First>>;

/** Most attributes, such as `class` and `id`, are in no rule: their names say it all. */
export type IsPlain<E extends ElementSpec, Keys> =
  IsNever<Tested<E, Keys>> extends true ? IsSound<E, Keys, never> : false;

export type IsSound<E extends ElementSpec, Keys, Facts> =
  Shape<Keys> extends 'attributes' ? IsClean<E, Keys, Facts> : false;

export type Clean<E extends ElementSpec, Keys, Facts> = E extends unknown
  ? Opening<E, AttributesOf<E, Keys, Facts>, Facts>
  : never;

/** The type that one member of the first argument must have, and its summary. */
export interface Reading<Parameter = unknown, Summary = unknown> {
  parameter: Parameter;
  summary: Summary;
}

export type Merged<E extends ElementSpec, Readings extends Reading> = E extends unknown
  ? Opening<E, Readings['parameter'], Readings['summary']>
  : never;

export type ReadingOf<E extends ElementSpec, First> = First extends unknown
  ? Shape<keyof First> extends 'child'
    ? ForChild<E, First>
    : Shape<keyof First> extends 'omitted'
      ? Reading<CommonAttributes<E> | AnyChild, '#omitted'>
      : ForAttributes<
          E,
          First,
          FactsOf<E, First> | (Shape<keyof First> extends 'open' ? '*' : never)
        >
  : never;

export type ForAttributes<E extends ElementSpec, Given, Facts> = Reading<
  IsClean<E, keyof Given, Facts> extends true
    ? AttributesOf<E, keyof Given, Facts>
    : Explained<E, Given, Facts>,
  Facts
>;

/** `{}` has no keys to tell it by, and so comes this way too. */
export type ForChild<E extends ElementSpec, Child> = Child extends Anything
  ? Reading<ChildParameter<E, Child>, Lead<Child>>
  : [keyof Child, Child] extends [never, Record<string, never>]
    ? ForAttributes<E, Child, never>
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

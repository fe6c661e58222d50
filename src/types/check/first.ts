// A builder's first argument: attributes, or a child.
import type { Anything, Html, IsBlank, Nothing } from '../content.js';
import type { Unset } from '../values.js';
import type { AttributesOf, CommonAttributes, Explained, IsClean, Needs } from './attributes.js';
import type { Beside, FirstFault } from './children.js';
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
      ? Reading<Uninferred<E>, '#omitted'>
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
  ? Reading<ChildParameter<E, Widened<Child>>, Lead<Widened<Child>>>
  : [keyof Child, Child] extends [never, Record<string, never>]
    ? ForAttributes<E, Child, never>
    : Reading<FirstFault<E, Child>, never>;

/** All text but white space is alike, and shares one `Opening`. */
export type Widened<Child> = Child extends string
  ? IsBlank<Child> extends true
    ? Child
    : string
  : Child;

export type ChildParameter<E extends ElementSpec, Child> =
  IsNever<Needs<E, never>> extends false
    ? OneOf<Needs<E, never>>
    : Child extends Nothing | E['easy']
      ? Beside<Child>
      : IsNever<FirstFault<E, Child>> extends true
        ? Beside<Child>
        : FirstFault<E, Child>;

/**
 * The first parameter where nothing was inferred for it: in an editor's question, after a leading
 * spread, and in a call of a union such as `flag ? ul : ol`. There it serves for every argument, and
 * is multiplied with that of each other builder, so it has as few members as can be.
 */
export type Uninferred<E extends ElementSpec> =
  | (CommonAttributes<E> & { readonly [name: `aria-${string}`]: unknown })
  | (LikeChild<E> & AnyValue)
  | Unset;

/** Checks nodes and arrays, and passes all else. Its keys are symbols, which editors do not offer. */
export interface LikeChild<E extends ElementSpec> extends Partial<
  Html<E['content']['kinds'] | E['contexts']['kinds'], E['holds']>
> {
  readonly [Symbol.iterator]?: () => Iterator<E['child'] | string>;
}

/** Lets text and promises pass for a type whose properties are all optional. */
export interface AnyValue {}

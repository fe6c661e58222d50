// Stand-ins for the arguments that hang on a type parameter. They say what is sure already, so the
// usual checks can judge a generic component where it is written. The rest waits for its call.
import type { Tracked } from '../../generated/kinds.js';
import type {
  Anything,
  Empty,
  Holding,
  Html,
  NoText,
  Nothing,
  OfKind,
  Pending,
  Single,
  Text,
  Unfinished,
} from '../content.js';
import type { Unset } from '../values.js';
import type { IsNever } from './conditions.js';
import type { OpeningOf } from './first.js';
import type { Box, Boxed, IsKnown, Satisfies, Value } from './generics.js';
import type { Opening, SomeOpening } from './opening.js';
import type { Longest, Unsure } from './order.js';
import type { Made } from './result.js';
import type { ElementSpec } from './spec.js';
import type { Shape } from './summary.js';
import type { Invalid, Noun, Sentences } from './words.js';

/** One kind of thing, however deep it lies in arrays and promises. */
export type Nested<Item> =
  Item | readonly Nested<Item>[] | Promise<Nested<Item>> | AsyncIterable<Nested<Item>>;

// `infer` passes over what is unresolved. Through a mapped type it reads constraints too.
export type KindsBy<Found> = { [Key in keyof Found]: OfKind<Found[Key] & string> };

export type SketchesBy<Found> = { [Key in keyof Found]: Nested<Unfinished<string, Found[Key]>> };

export type CopyBy<Found> = { [Key in keyof Found]: Found[Key] };

/** What was inferred, if that is anything and is resolved. */
export type Resolved<Found, Bound, Gate> =
  IsKnown<Found, Gate> extends true ? (unknown extends Found ? never : Found & Bound) : never;

/** Every kind that the constraint of a child allows. */
export type PossibleKinds<Child, Gate> =
  Boxed<Child, Gate> extends KindsBy<infer Found> | Value
    ? Resolved<Found['item' & keyof Found], string, Gate>
    : never;

/** What is sure of the builder calls in a child that are themselves unresolved. */
export type SketchesIn<Child, Gate> =
  Boxed<Child, Gate> extends SketchesBy<infer Found> | Value
    ? Resolved<Found['item' & keyof Found], unknown, Gate>
    : never;

export type SureKinds<Child, Gate> =
  Boxed<Child | SketchesIn<Child, Gate> | Empty, Gate> extends Box<OfKind<infer Is>> | Value
    ? Resolved<Is, string, Gate>
    : never;

export type SureHolds<Child, Gate> =
  Boxed<Child | SketchesIn<Child, Gate> | Empty, Gate> extends Box<Holding<infer Holds>> | Value
    ? Resolved<Holds, string, Gate>
    : never;

/** Those of these flags that the constraint of a child allows. */
export type PossibleHolds<Child, Flag, Gate> = Flag extends string
  ? Satisfies<Child, Holding<Exclude<Tracked | 'main', Flag>>, Gate> extends true
    ? never
    : Flag
  : never;

export type AnyKind<E extends ElementSpec> = E['content']['kinds'] | E['contexts']['kinds'];

/** What some use of the element takes. An unresolved call is judged by its sketch. */
export type Fitting<E extends ElementSpec> = Nested<
  | Html<AnyKind<E>, E['holds']>
  | Unfinished<string, unknown>
  | ('#text' extends AnyKind<E> ? Text : never)
  | Nothing
>;

/** The stand-in for one child. */
export type ChildSketch<E extends ElementSpec, Child> =
  IsKnown<Pending<Child>, E> extends true
    ? Child
    : Satisfies<Child, Fitting<E>, E> extends true
      ? AtBest<E, Child, SureKinds<Child, E> | Telling<E, Child>, SureHolds<Child, E>>
      : AtWorst<E, Child>;

/** The kinds by which a `div` of `dt` and `dd`, and its like, is told from any other. */
export type Telling<E extends ElementSpec, Child> =
  IsNever<E['contexts']> extends true
    ? never
    : Extract<Exclude<PossibleKinds<Child, E>, E['content']['kinds']>, E['contexts']['kinds']>;

export type AtBest<E extends ElementSpec, Child, Is extends string, Holds extends string> =
  Satisfies<Child, Single, E> extends true
    ? Html<Is, Holds>
    : Satisfies<Child, Single | Nothing, E> extends true
      ? Html<Is, Holds> | false
      : Unsure<Is, Holds>;

/** A child whose constraint is too wide counts as all that it may be, which gives the sentence. */
export type AtWorst<E extends ElementSpec, Child> =
  Satisfies<Child, Anything, E> extends true
    ? Made<
        PossibleKinds<Child, E> | (Satisfies<Child, NoText, E> extends true ? never : '#text'),
        PossibleHolds<Child, E['bans']['flags'], E>
      >['unsure']
    : Invalid<Unbounded<E>>;

export type Unbounded<E extends ElementSpec> =
  `${Noun<E['name']>} cannot take this as a child: its type parameter must extend Children`;

/**
 * The stand-ins for a list, taken from both ends. A spread of a type parameter is left between, and
 * so is the middle of a very long list.
 */
export type ListSketch<
  E extends ElementSpec,
  List extends unknown[],
  Before extends unknown[] = [],
  After extends unknown[] = [],
> =
  Satisfies<[...List], [], E> extends true
    ? [...Before, ...After]
    : [...Before, ...After]['length'] extends Longest
      ? [...Before, ...ChildSketch<E, List[number]>[], ...After]
      : Boxed<[0, ...List], E> extends Box<[0, infer Child, ...infer Rest]>
        ? ListSketch<E, Rest, [...Before, ChildSketch<E, Child>], After>
        : Boxed<[...List, 0], E> extends Box<[...infer Rest, infer Child, 0]>
          ? ListSketch<E, Rest, Before, [ChildSketch<E, Child>, ...After]>
          : [...Before, ...ChildSketch<E, List[number]>[], ...After];

/** The attributes that the constraint names. An unresolved value is one that is not a literal. */
export type AttributesSketch<Given, Gate> =
  Boxed<Given, Gate> extends Box<CopyBy<infer Copy>> | Value ? ValuesSketch<Copy, Gate> : never;

export type ValuesSketch<Given, Gate> = {
  [Name in keyof Given]: IsKnown<Given[Name], Gate> extends true
    ? Given[Name]
    : Satisfies<Given[Name], string | number | true | object, Gate> extends true
      ? string
      : string | undefined;
};

/** The `Opening` of a first argument, or of its stand-in. */
export type OpeningSketch<E extends ElementSpec, First, O extends SomeOpening> =
  IsKnown<O['pending'], E> extends true
    ? O
    : Satisfies<First, Anything, E> extends true
      ? ForAnyChild<E, OpeningOf<E, ChildSketch<E, First>>>
      : Satisfies<First, object | Unset, E> extends true
        ? ForAnyAttributes<E, AttributesSketch<First, E>, First>
        : Satisfies<First, E['attributes'] | E['child'], E> extends true
          ? Unread<E>
          : Opening<E, Unbounded<E>, never>;

/** The parameter is the sentence if there is one, and never the stand-in. */
export type ForAnyChild<E extends ElementSpec, O extends SomeOpening> = Opening<
  E,
  IsNever<Sentences<O['parameter']>> extends true ? unknown : Sentences<O['parameter']>,
  O['summary']
>;

export type ForAnyAttributes<E extends ElementSpec, Given, First> =
  IsKnown<ShapesOf<Given>, E> extends false
    ? Unread<E>
    : 'child' extends ShapesOf<Given>
      ? Unread<E>
      : OpeningOf<E, Given | (Satisfies<First, object, E> extends true ? never : undefined)>;

export type ShapesOf<Given> = Given extends unknown ? Shape<keyof Given> : never;

/** It may be attributes or a child, so only its type is checked. */
export type Unread<E extends ElementSpec> = Opening<E, E['attributes'] | E['child'], '*'>;

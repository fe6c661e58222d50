// Sorts the uses of a builder. Most are simple calls. The others have a spread, `any` or a type
// parameter among their arguments, or hand the builder to another function.
import type { Anything } from '../content.js';
import type { IsMapped, NeedsArrow, Unfit } from './callback.js';
import type { OpeningOf } from './first.js';
import type { Box, Boxed, IsKnown, Satisfies, Value } from './generics.js';
import type { Postponed, Unresolved } from './later.js';
import type { Plain, SomeOpening } from './opening.js';
import type { Examined, ParametersOf, Passed } from './parameters.js';
import type { Built } from './result.js';
import type { ListSketch, OpeningSketch } from './sketch.js';
import type { ElementSpec } from './spec.js';
import type { Omitted, Shape, WithoutAny } from './summary.js';

/** Whether no argument hangs on a type parameter. */
export type IsResolved<
  E extends ElementSpec,
  O extends SomeOpening,
  Rest extends unknown[],
> = IsKnown<Unresolved<O, Rest>, E>;

/** It waits for `This`, so that nothing is worked out before there is a call. */
export type IsSimple<
  E extends ElementSpec,
  O extends SomeOpening,
  Rest extends unknown[],
  This,
> = This extends undefined
  ? false
  : IsResolved<E, O, Rest> extends true
    ? number extends Rest['length']
      ? false
      : 0 extends 1 & Rest[number]
        ? false
        : true
    : false;

/** A call's arguments. */
export interface Given<First = unknown, Rest extends unknown[] = unknown[]> {
  first: First;
  rest: Rest;
}

/** In `div(...children)`, `First` and `Rest` come from a type parameter's constraint. `All` is itself. */
export type Split<E extends ElementSpec, First, Rest extends unknown[], All> =
  IsKnown<All, E> extends true
    ? Given<First, Rest>
    : IsKnown<Rest, E> | Satisfies<First, Anything, E> extends true
      ? Boxed<All, E> extends Box<infer List extends unknown[]> | Value
        ? Given<Omitted, List>
        : never
      : Given<First, Rest>;

export type OtherParameters<E extends ElementSpec, First, Rest extends unknown[], All, This> =
  TakesIndex<E, First, Rest, This> extends true
    ? Unfit<NeedsArrow<E['name'] extends '#custom' ? 'builder' : NameIn<E['name']>>>
    : ParametersFor<E, Split<E, First, Rest, All>>;

/** Whether it is a callback that would make a child of the index. A number after attributes is none. */
export type TakesIndex<E extends ElementSpec, First, Rest extends unknown[], This> =
  IsMapped<This, Rest> extends true
    ? (IsKnown<First, E> extends true ? Shape<keyof First> : 'child') extends 'attributes'
      ? false
      : true
    : false;

export type NameIn<Key> = Key extends `${string}:${infer Name}` ? Name : Key & string;

export type ParametersFor<
  E extends ElementSpec,
  G extends Given,
  O extends SomeOpening = OpeningOf<E, G['first']>,
> =
  IsResolved<E, O, G['rest']> extends true
    ? ParametersOf<E, O, WithoutAny<G['rest']>>
    : Sketched<E, OpeningSketch<E, G['first'], O>, ListSketch<E, G['rest']>>;

/** The parameters for stand-ins. If even those leave the verdict open, only types are compared. */
export type Sketched<
  E extends ElementSpec,
  O extends SomeOpening,
  Rest extends unknown[],
  Found = Examined<E, O, Rest, Passed<E, O>>,
> =
  IsKnown<Found | O['parameter'], E> extends true ? Found : Plain<E, E['attributes'] | E['child']>;

export type OtherResult<E extends ElementSpec, First, Rest extends unknown[], All> = ResultFor<
  E,
  Split<E, First, Rest, All>
>;

export type ResultFor<
  E extends ElementSpec,
  G extends Given,
  O extends SomeOpening = OpeningOf<E, G['first']>,
> =
  IsResolved<E, O, G['rest']> extends true
    ? Built<E, O, WithoutAny<G['rest']>[number]>
    : Postponed<E, G['first'], G['rest']>;

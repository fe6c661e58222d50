// What a builder returns in a generic component. It stays unresolved until the component is called,
// and is then judged in full: a broken rule makes it an `Invalid`, which nothing takes as a child.
import type { Pending, Unfinished } from '../content.js';
import type { CasesFor, Fault, OrderSays } from './children.js';
import type { IsNever } from './conditions.js';
import type { OpeningOf } from './first.js';
import type { Done, Once, Surely, Unsettled, WhenDone } from './generics.js';
import type { SomeOpening } from './opening.js';
import type { Built } from './result.js';
import type { ListSketch, OpeningSketch } from './sketch.js';
import type { ElementSpec } from './spec.js';
import type { LeadOf, WithoutAny } from './summary.js';
import type { Invalid, Objections, OneOf, Rule, Sentences } from './words.js';

/** It is unresolved if any argument is. */
export type Unresolved<O extends SomeOpening, Rest extends unknown[]> =
  O['pending'] | Pending<Rest[number]>;

/** What is wrong already is reported where it is written, and not again at each call. */
export type Postponed<
  E extends ElementSpec,
  First,
  Rest extends unknown[],
  O extends SomeOpening = OpeningSketch<E, First, OpeningOf<E, First>>,
> =
  Surely<IsNever<CallFaults<E, O, ListSketch<E, Rest>>> extends true ? false : true, E> extends true
    ? Built<E, O, never>
    : Later<E, First, Rest>;

export type Later<E extends ElementSpec, First, Rest extends unknown[]> =
  Once<Unresolved<OpeningOf<E, First>, Rest>> extends infer State extends Unsettled
    ? State extends Done
      ? Outcome<E, First, Rest>[WhenDone<State>]
      : Unfinished<
          E['name'],
          Built<E, OpeningSketch<E, First, OpeningOf<E, First>>, ItemOf<ListSketch<E, Rest>>>
        >
    : never;

export interface Outcome<E extends ElementSpec, First, Rest extends unknown[]> {
  result: Judgement<E, OpeningOf<E, First>, WithoutAny<Rest>>;
}

export type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

export type Judgement<E extends ElementSpec, O extends SomeOpening, Rest extends unknown[]> =
  IsNever<CallFaults<E, O, Rest>> extends true
    ? Built<E, O, Rest[number]>
    : Invalid<OneOf<CallFaults<E, O, Rest>>>;

/** The sentences for the first thing that is wrong with a call. */
export type CallFaults<E extends ElementSpec, O extends SomeOpening, Rest extends unknown[]> =
  IsNever<SaysIn<O['parameter']>> extends false
    ? SaysIn<O['parameter']>
    : Rest[number] | false extends O['easy']
      ? never
      : ChildFaults<E, O['summary'], Rest, CasesFor<E, O['summary'], Rest[number]>>;

export type ChildFaults<
  E extends ElementSpec,
  S,
  Rest extends unknown[],
  Cases extends ElementSpec['content'],
> =
  IsNever<Fault<E, S, Cases, Rest[number] | LeadOf<S>>> extends true
    ? OrderSays<E, S, Cases, Rest>
    : Fault<E, S, Cases, Rest[number] | LeadOf<S>>;

/** The sentences in the type that a first argument must have. */
export type SaysIn<Parameter> = Parameter extends string
  ? Sentences<Parameter>
  : Parameter extends Rule<infer Says>
    ? Says
    : keyof Objections<unknown> extends keyof Parameter
      ? Parameter[keyof Objections<unknown>] & string
      : never;

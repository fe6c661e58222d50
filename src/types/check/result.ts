// What a call to a builder returns.
import type { Unordered } from '../../generated/kinds.js';
import type {
  Fragment,
  HoldsOf,
  Html,
  KindsOf,
  Pending,
  Unfinished,
  Versatile,
} from '../content.js';
import type { HeadOnly, Fragment as TiedFragment, Html as TiedHtml } from '../head-only.js';
import type { Html as Vacant } from '../vacant.js';
import type { ContextFor, Fits, SaysOfInvalid } from './children.js';
import type { IsNever } from './conditions.js';
import type { Done, Once, Unsettled, WhenDone } from './generics.js';
import type { SomeOpening } from './opening.js';
import type { Unsure } from './order.js';
import type { SureHolds, SureKinds } from './sketch.js';
import type { ContextCase, ElementSpec } from './spec.js';
import type { LeadOf, Seen } from './summary.js';
import type { Invalid } from './words.js';

export type KindOf<E extends ElementSpec, Kind, Given> =
  IsNever<ContextFor<E['contexts'], Given>> extends true
    ? Kind | Extract<KindsOf<Given>, E['passes']>
    : ContextFor<E['contexts'], Given>['kind'];

/** The kinds that an element has in other places, where these children would do as well. */
export type AlsoKinds<Context extends ContextCase, Kind, Given> = Context extends { order: never }
  ? IsNever<Fits<[Context['kinds']], Given>> extends true
    ? never
    : Kind extends Context['kinds']
      ? never
      : Context['kind']
  : never;

export type Uncleared<Holds, Cleared> = Cleared | 0 extends 0
  ? Holds
  : string extends Cleared
    ? never
    : Exclude<Holds, Cleared>;

/**
 * Written in an alias, `Html<…>` would keep its arguments unevaluated, and be a new type for every
 * call. Taken from an interface, it is the one type for those arguments.
 */
export interface Made<Is extends string, Holds extends string, Also extends string = never> {
  /** What a builder returns. `Also` is of use only beside an element's own name. */
  node: IsNever<Also & `${Is} for ${string}`> extends true
    ? Made<Is, Holds>['html']
    : [Unordered & `${Is} for ${string}`] extends [Also]
      ? Made<Is, Holds>['vacant']
      : Made<Is, Holds, Also>['versatile'];
  versatile: Versatile<Is, Holds, Also>;
  html: IsNever<Extract<Is, HeadOnly>> extends true ? Html<Is, Holds> : TiedHtml<Is, Holds>;
  fragment: IsNever<Extract<Is, HeadOnly>> extends true
    ? Fragment<Is, Holds>
    : TiedFragment<Is, Holds>;
  vacant: Vacant<Is, Holds>;
  unsure: Unsure<Is, Holds>;
}

export type Built<E extends ElementSpec, O extends SomeOpening, Given> = Made<
  Given | false extends O['neutral']
    ? O['own']['kind']
    : KindOf<E, O['own']['kind'], Seen<Given | LeadOf<O['summary']>>> & string,
  O['own']['flags'] | Uncleared<O['holds'] | HoldsOf<Given>, O['own']['clears']>,
  Given | false extends O['slight']
    ? AlsoKinds<E['contexts'], E['name'], Given | LeadOf<O['summary']>>
    : never
>['node'];

/** These children as one node. In a generic component it stays unresolved, as `Later` does. */
export type FragmentOf<Given> =
  Once<Pending<Given>> extends infer State extends Unsettled
    ? State extends Done
      ? Gathered<Given>[WhenDone<State>]
      : Fragment<never> &
          Unfinished<never, Made<SureKinds<Given, State>, SureHolds<Given, State>>['html']>
    : never;

export interface Gathered<Given> {
  result: IsNever<SaysOfInvalid<Seen<Given>>> extends true
    ? Made<KindsOf<Seen<Given>>, HoldsOf<Given>>['fragment']
    : Invalid<SaysOfInvalid<Given>>;
}

// What a call to a builder returns.
import type { Fragment, HoldsOf, Html, KindsOf, Markup } from '../content.js';
import type { ContextFor } from './children.js';
import type { IsNever } from './conditions.js';
import type { Done, ItemsOf, Once, Unsettled } from './generics.js';
import type { SomeOpening } from './opening.js';
import type { ElementSpec } from './spec.js';
import type { LeadOf, Seen } from './summary.js';

export type KindOf<E extends ElementSpec, Kind, Kinds> =
  IsNever<ContextFor<E['contexts'], Kinds>> extends true
    ? Kind | Extract<Kinds, E['passes']>
    : ContextFor<E['contexts'], Kinds>['kind'];

export type Uncleared<Holds, Cleared> = Cleared | 0 extends 0
  ? Holds
  : string extends Cleared
    ? never
    : Exclude<Holds, Cleared>;

/**
 * Written in an alias, `Html<…>` would keep its arguments unevaluated, and be a new type for every
 * call. Taken from an interface, it is the one type for those arguments.
 */
export interface Made<Is extends string, Holds extends string> {
  html: Html<Is, Holds>;
  fragment: Fragment<Is, Holds>;
}

/** In a generic component it stays unresolved until a call, and counts as plain `Markup` till then. */
export type Built<E extends ElementSpec, O extends SomeOpening, Given> =
  Once<O | O['items'] | Given | ItemsOf<Given>> extends infer State extends Unsettled
    ? State extends Done
      ? Made<
          Given | null extends O['neutral']
            ? O['own']['kind']
            : KindOf<E, O['own']['kind'], KindsOf<Seen<Given | LeadOf<O['summary']>>>> & string,
          O['own']['flags'] | Uncleared<O['holds'] | HoldsOf<Given>, O['own']['clears']>
        >['html']
      : Markup<E['name']>
    : never;

/** These children as one node. */
export type FragmentOf<Given> =
  Once<Given | ItemsOf<Given>> extends infer State extends Unsettled
    ? State extends Done
      ? Made<KindsOf<Seen<Given>>, HoldsOf<Given>>['fragment']
      : Fragment<never>
    : never;

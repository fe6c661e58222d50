// What a call to a builder returns.
import type { Fragment, HoldsOf, Html, KindsOf, Markup } from '../content.js';
import type { ContextFor } from './children.js';
import type { IsNever } from './conditions.js';
import type { Done, StateOf } from './generics.js';
import type { SomeOpening } from './opening.js';
import type { ElementSpec } from './spec.js';
import type { LeadOf, Seen } from './summary.js';

type KindOf<E extends ElementSpec, Kind, Kinds> =
  IsNever<ContextFor<E['contexts'], Kinds>> extends true
    ? Kind | Extract<Kinds, E['passes']>
    : ContextFor<E['contexts'], Kinds>['kind'];

type Uncleared<Holds, Cleared> = Cleared | 0 extends 0
  ? Holds
  : string extends Cleared
    ? never
    : Exclude<Holds, Cleared>;

/** In a generic component it stays unresolved until a call, and counts as plain `Markup` till then. */
export type Built<E extends ElementSpec, O, Given, State = StateOf<O | Given>> = State extends Done
  ? O extends SomeOpening
    ? Html<
        Given | null extends O['neutral']
          ? O['own']['kind']
          : KindOf<E, O['own']['kind'], KindsOf<Seen<Given | LeadOf<O['summary']>>>> & string,
        O['own']['flags'] | Uncleared<O['holds'] | HoldsOf<Given>, O['own']['clears']>
      >
    : never
  : Markup<E['name']>;

/** These children as one node. */
export type FragmentOf<Given, State = StateOf<Given>> = State extends Done
  ? Fragment<KindsOf<Seen<Given>>, HoldsOf<Given>>
  : Fragment<never>;

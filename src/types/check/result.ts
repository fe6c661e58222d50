// What a call to a builder returns.
import type { RoleClears, RoleContext, RoleFlags } from '../../generated/roles.js';
import type { Fragment, HoldsOf, Html, KindsOf, Markup } from '../content.js';
import type { ExplicitRoles, SureRole } from './aria.js';
import type { ContextFor } from './children.js';
import type { Applying, Has, IsNever, Possible } from './conditions.js';
import type { Done, StateOf } from './generics.js';
import type { AriaCase, ElementSpec } from './spec.js';
import type { FactsIn, Firm, LeadOf } from './summary.js';

type At<Table, Key> = Table[Key & keyof Table];

/** What follows from an element's attributes alone. */
interface Own<E extends ElementSpec, Facts, Cases extends AriaCase = Possible<Facts, E['aria']>> {
  kind: IsNever<Applying<Firm<Facts>, E['marks']>> extends true
    ? E['name']
    : Applying<Firm<Facts>, E['marks']>['kind'];
  flags:
    | Applying<Firm<Facts>, E['flags']>['flag']
    | At<RoleFlags, SureRole<Firm<Facts>>>
    | At<RoleContext, Exclude<SureRole<Firm<Facts>>, Cases['implicit']>>;
  clears:
    | Possible<Facts, E['clears']>['flags']
    | At<
        RoleClears,
        ExplicitRoles<Facts, Cases> | (Has<Facts, 'role'> extends true ? never : Cases['implicit'])
      >;
}

type KindOf<E extends ElementSpec, Kind, Given> =
  IsNever<E['passes'] | E['contexts']> extends true
    ? Kind
    : IsNever<ContextFor<E['contexts'], KindsOf<Given>>> extends true
      ? Kind | Extract<KindsOf<Given>, E['passes']>
      : ContextFor<E['contexts'], KindsOf<Given>>['kind'];

type Uncleared<Holds, Cleared> =
  IsNever<Cleared> extends true ? Holds : string extends Cleared ? never : Exclude<Holds, Cleared>;

type Result<
  E extends ElementSpec,
  From extends { kind: string; flags: unknown; clears: unknown },
  Given,
> = Html<
  KindOf<E, From['kind'], Given>,
  Extract<From['flags'], string> | Uncleared<HoldsOf<Given>, From['clears']>
>;

/** `any` tells nothing, so it counts as no children. */
type Seen<Given> = 0 extends 1 & Given ? never : Given;

/** In a generic component it stays unresolved until a call, and counts as plain `Markup` till then. */
export type Built<
  E extends ElementSpec,
  S,
  Rest,
  State = StateOf<S | Rest | 0>,
> = State extends Done
  ? Result<E, Own<E, FactsIn<S>>, Seen<Rest | LeadOf<S>>> extends Html<infer Is, infer Holds>
    ? Html<Is, Holds>
    : never
  : Markup<E['name']>;

/** These children as one node. */
export type FragmentOf<Given, State = StateOf<Given | 0>> = State extends Done
  ? Fragment<KindsOf<Seen<Given>>, HoldsOf<Seen<Given>>>
  : Fragment<never>;

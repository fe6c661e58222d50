import type { RoleClears, RoleContext, RoleFlags } from '../../generated/roles.js';
import type { Awaiting, Children, HoldsOf, Nothing, Pending } from '../content.js';
import type { ExplicitRoles, SureRole } from './aria.js';
import type { Needs } from './attributes.js';
import type { Applying, Has, IsNever, Possible } from './conditions.js';
import type { AriaCase, ElementSpec } from './spec.js';
import type { FactsIn, Firm, LeadOf } from './summary.js';

/**
 * All that follows from a builder's first argument. Every object literal is a type of its own, but
 * those that are alike get the same `Opening`, and the compiler works out each member just once.
 */
export interface Opening<E extends ElementSpec, Parameter, Summary> {
  parameter: Parameter;
  summary: Summary;
  /** The parameters, if nothing is wrong with the other children. */
  plain: Plain<E, Parameter>;
  /** Other children that need no further look. */
  easy: LeadOf<Summary> | Nothing extends E['easy'] ? E['easy'] : never;
  /** Other children that leave the element's kind as it is. */
  neutral: Neutral<E, LeadOf<Summary>>;
  /** Other children with which it may suit another place too, as a `div` may suit `select`. */
  slight: LeadOf<Summary> | Nothing extends Slight<E> ? Slight<E> : never;
  own: Own<E, FactsIn<Summary>>;
  /** What a child in first place holds. */
  holds: HoldsOf<LeadOf<Summary>>;
  /** Unresolved, if the argument hangs on a type parameter. */
  pending: Pending<LeadOf<Summary>> | Awaiting<Parameter | Summary>;
}

export type Plain<E extends ElementSpec, First, Child = E['child']> =
  IsNever<Needs<E, never>> extends true
    ? [attributesOrChild?: First, ...children: Child[]]
    : [attributes: First, ...children: Child[]];

export type Neutral<E extends ElementSpec, Lead> =
  IsNever<E['passes'] | E['contexts']> extends true
    ? unknown
    : Lead | Nothing extends Kept<E>
      ? Kept<E>
      : never;

export type Kept<E extends ElementSpec> = E extends unknown
  ? Children<Exclude<E['content']['kinds'], E['passes']>>
  : never;

export type Slight<E extends ElementSpec> =
  IsNever<E['contexts']> extends true
    ? never
    : Children<E['contexts']['kinds'] | E['name']> | string;

export type At<Table, Key> = Table[Key & keyof Table];

/** What follows from an element's attributes alone. */
export interface Own<
  E extends ElementSpec,
  Facts,
  Cases extends AriaCase = Possible<Facts, E['aria']>,
> {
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

/** The shape of every `Opening`, for constraints. */
export interface SomeOpening {
  parameter: unknown;
  summary: unknown;
  plain: unknown[];
  easy: unknown;
  neutral: unknown;
  slight: unknown;
  own: { kind: string; flags: string; clears: string };
  holds: string;
  pending: unknown;
}

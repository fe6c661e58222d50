// The role, and the `aria-*` that go with it.
import type { AriaName, Role, RoleNeeds, RoleTakes } from '../../generated/roles.js';
import type { Has, IsNever, Lacks, Possible, ValuesIn } from './conditions.js';
import type { AriaCase, ElementSpec } from './spec.js';
import type { Noun, OneOf } from './words.js';

export type RolesIn<Facts> = ValuesIn<Facts, 'role'>;

/** The explicit role, if there surely is one and it is known which. */
export type SureRole<Facts, Roles = RolesIn<Facts>> =
  Has<Facts, 'role'> extends true ? ([Roles] extends [OneOf<Roles>] ? Roles & Role : never) : never;

/** The explicit roles that the element may have. */
export type ExplicitRoles<Facts, Cases extends AriaCase> =
  '?' extends RolesIn<Facts>
    ? Cases['roles'] & Role
    : '*' extends Facts
      ? Role
      : RolesIn<Facts> & Role;

export type Takes<Facts, Cases extends AriaCase> =
  | (Has<Facts, 'role'> extends true ? never : Cases['takes'])
  | (RoleTakes[ExplicitRoles<Facts, Cases>] & Cases['only']);

/** The attributes that may not be given. */
export type AriaRefused<
  E extends ElementSpec,
  Facts,
  Cases extends AriaCase = Possible<Facts, E['aria']>,
> = IsNever<BadRoles<Facts, Cases>> extends true ? Others<Takes<Facts, Cases>> : 'role';

export type Others<Taken> = Exclude<AriaName, Taken>;

/** Pairs of an attribute that may not be given and the reason. */
export type AriaRefusals<
  E extends ElementSpec,
  Facts,
  Cases extends AriaCase = Possible<Facts, E['aria']>,
> =
  IsNever<BadRoles<Facts, Cases>> extends true
    ? Unsupported<Exclude<AriaName, Takes<Facts, Cases>>, Subject<E, Facts, Cases>>
    : ['role', BadRole<E, OneOf<BadRoles<Facts, Cases>> & string>];

/** A forwarded `role` that is optional ranges over all that the element allows in any case. */
export type BadRoles<Facts, Cases extends AriaCase> = '~role' extends Facts
  ? never
  : Exclude<RolesIn<Facts>, Cases['roles'] | '?'>;

export type BadRole<E extends ElementSpec, Name extends string> = Name extends Role
  ? `the role ${Name} is not allowed on this <${E['name']}>`
  : `${Name} is not a role that authors may use`;

export type Subject<E extends ElementSpec, Facts, Cases extends AriaCase> = 'role' extends Facts
  ? `<${E['name']} role=${OneOf<RolesIn<Facts>> & string}>`
  : IsNever<Cases['implicit']> extends true
    ? `${Noun<E['name']>}`
    : `${Noun<E['name']>}, whose role is ${OneOf<Cases['implicit']> & string}`;

export type Unsupported<Name extends string, On extends string> = Name extends
  'aria-label' | 'aria-labelledby'
  ? [Name, `${Name} is not allowed on ${On}: it cannot be named`]
  : [Name, `${Name} is not supported on ${On}`];

/** A sentence for each `aria-*` that the role requires and the element lacks. */
export type AriaNeeds<
  E extends ElementSpec,
  Facts,
  Cases extends AriaCase = Possible<Facts, E['aria']>,
> = Missing<
  Facts,
  SureRole<Facts>,
  Exclude<RoleNeeds[Exclude<SureRole<Facts>, Cases['implicit']> & Role], Cases['supplies']>
>;

export type Missing<Facts, Given, Name> = Name extends string
  ? Lacks<Facts, Name> extends true
    ? `the role ${Given & string} needs the attribute ${Name}`
    : never
  : never;

// Takes the ARIA 1.3 facts out of markuplint's data.
import { expectKeys } from '../errors.js';
import type { AriaAttributeFacts, AriaFacts, Facts, RoleFacts } from '../facts.js';
import { mapValues, toArray, unique, type Table } from '../records.js';

type Named = string | { readonly name: string; readonly type?: string };

export interface UpstreamElementAria {
  readonly implicitRole?: string | false;
  readonly permittedRoles?: boolean | readonly Named[] | Table<boolean>;
  readonly namingProhibited?: boolean;
  readonly implicitProperties?: Table<unknown>;
  readonly properties?:
    | false
    | {
        readonly role?: true | string | readonly string[];
        readonly only?: readonly Named[];
        readonly without?: readonly Exclude<Named, string>[];
      };
  readonly conditions?: Table<UpstreamElementAria>;
}

interface UpstreamRole {
  readonly name: string;
  readonly isAbstract?: true;
  readonly deprecated?: true;
  readonly requiredContextRole?: readonly string[];
  readonly ownedProperties?: readonly { readonly name: string; readonly required?: true }[];
  readonly prohibitedProperties?: readonly string[];
}

export interface UpstreamAria {
  readonly roles: readonly UpstreamRole[];
  readonly graphicsRoles?: readonly UpstreamRole[];
  readonly dpubRoles?: readonly UpstreamRole[];
  readonly props: readonly {
    readonly name: string;
    readonly value: string;
    readonly enum: readonly string[];
    readonly isGlobal?: true;
    readonly deprecated?: true;
  }[];
}

const nameOf = (named: Named): string => (typeof named === 'string' ? named : named.name);

export function extractElementAria(aria: UpstreamElementAria): Table<AriaFacts> {
  return mapValues({ '*': aria, ...aria.conditions }, extractCase);
}

function extractCase(aria: UpstreamElementAria): AriaFacts {
  const overridesForOlderAria = ['1.1', '1.2'];
  expectKeys(aria, [
    ...['implicitRole', 'permittedRoles', 'namingProhibited', 'implicitProperties'],
    ...['properties', 'conditions', ...overridesForOlderAria],
  ]);
  const { permittedRoles, properties } = aria;
  if (properties) expectKeys(properties, ['global', 'role', 'only', 'without']);
  const listed = Array.isArray(permittedRoles)
    ? (permittedRoles as Named[]).map(nameOf)
    : undefined;
  // "Should not" is advice, and the model holds only what makes a document invalid.
  const without = (properties || undefined)?.without?.filter((each) => each.type === 'must-not');
  return {
    implicitRole: aria.implicitRole,
    roles: permittedRoles === undefined ? undefined : (listed ?? (permittedRoles ? 'any' : [])),
    like:
      properties && properties.role && properties.role !== true
        ? toArray(properties.role)
        : undefined,
    unnamed: aria.namingProhibited,
    only: properties === false ? [] : properties?.only?.map(nameOf),
    supplies: aria.implicitProperties && Object.keys(aria.implicitProperties),
    without: without?.length ? without.map(nameOf) : undefined,
  };
}

export function extractAria(aria: UpstreamAria): Pick<Facts, 'roles' | 'ariaAttributes'> {
  const global = aria.props.filter((prop) => prop.isGlobal).map((prop) => prop.name);
  const roles = [...aria.roles, ...(aria.graphicsRoles ?? []), ...(aria.dpubRoles ?? [])];
  return {
    roles: Object.fromEntries(
      roles.map((role): [string, RoleFacts] => {
        const owned = role.ownedProperties ?? [];
        // In "listbox > group", the group is only a wrapper.
        const context = (role.requiredContextRole ?? []).map((path) => path.split(' > ')[0]!);
        return [
          role.name,
          {
            abstract: role.isAbstract,
            deprecated: role.deprecated,
            supports: owned.map(nameOf).filter((name) => !global.includes(name)),
            requires: owned.filter((prop) => prop.required).map(nameOf),
            prohibits: role.prohibitedProperties ?? [],
            context: unique(context),
          },
        ];
      }),
    ),
    ariaAttributes: Object.fromEntries(
      aria.props.map((prop): [string, AriaAttributeFacts] => [
        prop.name,
        {
          value: prop.value,
          keywords: prop.enum.length ? prop.enum : undefined,
          global: prop.isGlobal,
          deprecated: prop.deprecated,
        },
      ]),
    ),
  };
}

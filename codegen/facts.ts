// The form of specs/facts, which is also what patches edit. Selectors and grammars are text here.
import type { Support } from '../src/model/types.js';
import type { Table } from './records.js';

/** A value type in markuplint's notation: a name, an object, or a list of alternatives. */
export type TypeFacts = string | Table<unknown> | readonly TypeFacts[];

export type Status = 'deprecated' | 'experimental' | 'nonStandard' | 'obsolete';

export interface AttributeFacts {
  readonly type?: TypeFacts;
  /** Allowed only where one of these selectors matches. */
  readonly when?: readonly string[];
  /** Always, or where one of these selectors matches. */
  readonly required?: true | readonly string[];
  /** It or one of these is required. */
  readonly either?: readonly string[];
  readonly status?: readonly Status[];
  readonly suggestions?: readonly string[];
  /** For a CSS value, whose syntax has no bounds. */
  readonly nonNegative?: true;
}

export interface RuleFacts {
  readonly refuses?: string;
  readonly needs?: readonly string[];
  readonly when: string;
  readonly says: string;
}

export interface AriaFacts {
  readonly implicitRole?: string | false;
  readonly roles?: 'any' | readonly string[];
  readonly like?: readonly string[];
  readonly unnamed?: boolean;
  readonly only?: readonly string[];
  readonly supplies?: readonly string[];
  readonly without?: readonly string[];
}

export interface BanFacts {
  readonly descendant: string;
  readonly when?: string;
  readonly nearest?: true;
}

export interface ElementFacts {
  /** In place of the one that @webref/elements gives. */
  readonly interface?: string;
  readonly status?: readonly Status[];
  /** Grammars by the selector that they apply under, the first match counting; `*` is the rest. */
  readonly content?: Table<string>;
  readonly intermixed?: readonly string[];
  readonly apart?: true;
  readonly bans?: readonly (string | BanFacts)[];
  readonly forbiddenAncestors?: readonly string[];
  /** The ancestor that it needs, by the selector under which it does. */
  readonly neededAncestors?: Table<string>;
  readonly onlyInside?: string;
  /** Each group whole, or the attributes that it takes from it. */
  readonly groups?: Table<true | readonly string[]>;
  /** Merged field by field over those from the groups. */
  readonly attributes?: Table<AttributeFacts>;
  readonly rules?: readonly RuleFacts[];
  /** `*` holds the defaults. The last other selector that matches is merged over them. */
  readonly aria?: Table<AriaFacts>;
}

export interface RoleFacts {
  readonly abstract?: true;
  readonly deprecated?: true;
  readonly supports: readonly string[];
  /** What only an earlier version of ARIA supported. */
  readonly retired?: readonly string[];
  readonly requires: readonly string[];
  readonly prohibits: readonly string[];
  readonly context: readonly string[];
  readonly holds?: readonly string[];
}

export interface AriaAttributeFacts {
  readonly value: string;
  readonly keywords?: readonly string[];
  /** The least value of an integer. */
  readonly min?: number;
  readonly global?: true;
  readonly deprecated?: true;
}

/** The tables in which patches let a disagreement between sources stand. Each has lists by owner. */
export type Settlement =
  /** Attributes that the IDL does not have. */
  | 'unreflected'
  /** Attributes whose type in markup is not that in the IDL, each as `name: IDL type`. */
  | 'retyped'
  /** What the IDL or browsers have, and the model does not. */
  | 'leftOut';

/** specs/facts/markup.json, and what patches may add to it. */
export interface Facts extends Partial<Record<Settlement, Table<readonly string[]>>> {
  readonly categories: Table<readonly string[]>;
  readonly groups: Table<Table<AttributeFacts>>;
  readonly elements: Table<ElementFacts>;
  readonly roles: Table<RoleFacts>;
  readonly ariaAttributes: Table<AriaAttributeFacts>;
  /** Rules for every element that has the attributes which they name. */
  readonly rules?: readonly RuleFacts[];
  /** Lists of words, such as the reserved names. */
  readonly names?: Table<readonly string[]>;
  /** The URI of each namespace. */
  readonly namespaces?: Table<string>;
  /** Short names for long selectors, for messages. */
  readonly labels?: Table<string>;
}

/** specs/facts/support.json, by the keys of browser-compat-data. */
export type SupportFacts = Table<
  Support & {
    /** It is standard, not deprecated, and on by default in two engines. */
    readonly shipped?: true;
  }
>;

// The form of specs/kept.json: what upstream has removed, and users' programs may still use.
import type { AttributeModel } from '../../src/model/types.js';
import type { AriaAttributeFacts, ElementFacts, Facts, RoleFacts } from '../facts.js';
import type { Table } from '../records.js';

export interface KeptElement {
  /** Absent where a patch defines the element. */
  readonly facts?: ElementFacts;
  /** The selectors by which each category held it. */
  readonly categories?: Table<readonly string[]>;
  /** The elements whose content model named it. */
  readonly parents?: readonly string[];
}

export interface KeptRole {
  readonly facts: RoleFacts;
  /** The elements that allowed it by name, each with the selectors under which it did. */
  readonly elements?: Table<readonly string[]>;
}

/** Patches and selectors name these, so they go back into the facts before patches apply. */
export interface KeptFacts extends Partial<Pick<Facts, 'categories' | 'groups'>> {
  readonly elements?: Table<KeptElement>;
  readonly roles?: Table<KeptRole>;
  readonly ariaAttributes?: Table<AriaAttributeFacts>;
}

/** These may have come from the IDL as well as the facts, so they go back into the model. */
export interface KeptInModel {
  /** By owner, which is an element's key, or `@` and the name of a group. */
  readonly attributes?: Table<Table<AttributeModel>>;
  /** By owner and attribute. */
  readonly keywords?: Table<Table<readonly string[]>>;
  /** The `aria-*` that each role no longer supports. */
  readonly retired?: Table<readonly string[]>;
}

export type Kept = KeptFacts & KeptInModel;

export const groupOwner = (group: string): string => `@${group}`;

/** How selectors and grammars name an element. */
export const selectorOf = (key: string): string => key.replace(':', '|');

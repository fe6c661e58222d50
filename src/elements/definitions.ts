// What sources add to the built-in model. `generate` writes it as types; the rules read it as it is.
import type { BaseType } from '../idl/member.js';

/** The values that an attribute of a custom element takes: all that any one field allows. */
export interface Accepted {
  readonly keywords: readonly string[];
  readonly numbers: readonly number[];
  readonly anyText: boolean;
  readonly anyNumber: boolean;
  /** It is true by being there. */
  readonly flag: boolean;
  /** Its type, or a part of it, was not given or not understood, so it takes any text. */
  readonly unresolved: boolean;
}

export interface Described {
  readonly description: string | undefined;
  /** The reason, which may be empty. */
  readonly deprecated: string | undefined;
}

export interface CustomAttribute extends Described {
  readonly name: string;
  readonly accepts: Accepted;
  /** As the manifest writes them. */
  readonly type: string | undefined;
  readonly default: string | undefined;
}

export interface Slot extends Described {
  /** Empty for the default slot. */
  readonly name: string;
}

export interface CustomDefinition extends Described {
  readonly tag: string;
  /** By name in lower case. */
  readonly attributes: ReadonlyMap<string, CustomAttribute>;
  /** The classes behind it that no manifest describes. They may give it any other attribute. */
  readonly unknownBases: readonly string[];
  readonly slots: readonly Slot[];
}

/** An attribute that WebIDL reflects and the model lacks. */
export interface AddedAttribute {
  readonly name: string;
  readonly base: BaseType;
  /** The member that reflects it, such as `HTMLButtonElement.shiny`. */
  readonly member: string;
  /** The member's type, if no attribute could have it. It then takes any text. */
  readonly unresolved: string | undefined;
}

export interface Extensions {
  /** By tag. */
  readonly elements: ReadonlyMap<string, CustomDefinition>;
  /** By an element's key in the model, and then by name in lower case. */
  readonly attributes: ReadonlyMap<string, ReadonlyMap<string, AddedAttribute>>;
}

/** Tells of something in a file that was passed over. */
export type Note = (file: string, message: string) => void;

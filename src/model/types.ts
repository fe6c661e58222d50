// The one model of HTML, SVG, MathML and ARIA. Codegen builds it; the types, the validator, the
// converter and the reference are all drawn from it. It is plain data.
import type { Namespace } from '../tree/tag.js';

/** A test on a node, its attributes and its surroundings. */
export type Selector =
  | { readonly kind: 'any' | 'text' | 'custom' }
  /** Whatever the parent would take in this element's place. */
  | { readonly kind: 'transparent' }
  | { readonly kind: 'element' | 'category'; readonly name: string }
  | {
      readonly kind: 'attribute';
      readonly name: string;
      /** In lower case, and compared so. Without them, presence is the test. */
      readonly values?: readonly string[];
      /** Compares each space-separated token. A value such as `<number>w` is then a pattern. */
      readonly token?: true;
    }
  | { readonly kind: 'not' | 'parent' | 'ancestor' | 'child' | 'descendant'; readonly of: Selector }
  | { readonly kind: 'all' | 'some'; readonly of: readonly Selector[] };

/** A regular expression over children. */
export type Grammar =
  | { readonly kind: 'term'; readonly selector: Selector }
  | { readonly kind: 'sequence' | 'choice'; readonly of: readonly Grammar[] }
  | { readonly kind: 'optional' | 'zeroOrMore' | 'oneOrMore'; readonly of: Grammar };

/** One content model. An element takes the first of its cases that applies. */
export interface ContentCase {
  readonly when?: Selector;
  /**
   * Applies to a child of one of these elements, also through wrappers that are themselves
   * in a case with the same list, as in `select > div > div`.
   */
  readonly within?: readonly string[];
  readonly grammar: Grammar;
  /** May come between any two children. */
  readonly intermixed?: Selector;
  /** The grammar in words, to follow "takes". */
  readonly says: string;
}

/** A descendant that an element does not allow. `template` contents are not descendants. */
export interface Ban {
  readonly descendant: Selector;
  /** A short name for such a descendant. */
  readonly label: string;
  /** What it is an instance of, such as "interactive content". */
  readonly group?: string;
  readonly when?: Selector;
  /** A nested element of the same name answers for what is inside it. */
  readonly nearest?: true;
}

export interface NeededAncestor {
  readonly when?: Selector;
  readonly ancestor: Selector;
  /** Names an element that lacks it, such as "area outside map". */
  readonly label: string;
}

export type ValueType =
  | { readonly kind: 'boolean' | 'text' | 'document' }
  | { readonly kind: 'handler'; readonly event: string }
  | {
      readonly kind: 'keyword';
      readonly keywords: readonly string[];
      readonly caseSensitive?: true;
    }
  | {
      readonly kind: 'number';
      readonly integer?: true;
      readonly min?: number;
      readonly max?: number;
      /** An exclusive lower bound. */
      readonly above?: number;
    }
  | {
      readonly kind: 'list';
      readonly item: ValueType;
      readonly separator: 'space' | 'comma';
      readonly unique?: true;
      readonly nonEmpty?: true;
    }
  /** A named micro-syntax, such as `URL`, `BCP47` or `<color>`. */
  | { readonly kind: 'syntax'; readonly name: string }
  | { readonly kind: 'pattern'; readonly source: string }
  | { readonly kind: 'some'; readonly of: readonly ValueType[] };

export interface Support {
  /** Widely available, newly available, or not in every browser. */
  readonly baseline?: 'high' | 'low' | false;
  readonly deprecated?: true;
  /** Its definition in the standard. */
  readonly href?: string;
}

export interface AttributeModel extends Support {
  /** The first that applies counts. If none does, any text will do. */
  readonly values: readonly { readonly when?: Selector; readonly type: ValueType }[];
  /** The WebIDL interface or mixin that gives it. Without one, it comes from the facts alone. */
  readonly from?: string;
  /** Its standard has removed it, but does not forbid it. `validate` warns of it. */
  readonly obsolete?: true;
  /** No number or length in it may be negative. */
  readonly nonNegative?: true;
  /** Offered in editors beside the keywords: common values, or their usual letter case. */
  readonly suggestions?: readonly string[];
  /** Those of its keywords that the standard has dropped. */
  readonly deprecatedKeywords?: readonly string[];
}

/**
 * A rule that ties attributes to each other or to the parent. In `says`, `{name}` stands for
 * ` name="value"` where the element has that attribute, and `{}` for the element's name.
 */
export type AttributeRule = { readonly when: Selector; readonly says: string } & (
  | { readonly refuses: string }
  /** At least one of them. */
  | { readonly needs: readonly string[] }
);

export interface AttributeSet {
  readonly attributes: Readonly<Record<string, AttributeModel>>;
  readonly rules: readonly AttributeRule[];
}

/** What ARIA an element may have. It takes the first of its cases that applies. */
export interface AriaCase {
  readonly when?: Selector;
  readonly implicitRole?: string;
  /** The explicit roles that it allows, the implicit one among them. */
  readonly roles: 'any' | readonly string[];
  /** With no explicit role, it takes the global `aria-*` and those of these roles. */
  readonly like: readonly string[];
  /** With no explicit role, it cannot have a name. */
  readonly unnamed?: true;
  /** Whatever its role, it takes no `aria-*` but these. */
  readonly only?: readonly string[];
  /** Required `aria-*` that it has natively. */
  readonly supplies?: readonly string[];
}

export interface ElementModel extends Support, AttributeSet {
  /** As written in markup. The model's key has a prefix outside HTML: `svg:a`, `mathml:mi`. */
  readonly name: string;
  readonly namespace: Namespace;
  /** Its WebIDL interface, a key of `Model.interfaces`. */
  readonly interface: string;
  /** The bits of `Tag.flags`. */
  readonly flags: number;
  readonly content: readonly ContentCase[];
  /** Its children are not part of the document: no rule reaches in or out. */
  readonly apart?: true;
  readonly bans: readonly Ban[];
  readonly neededAncestors: readonly NeededAncestor[];
  /** If present, every ancestor must match it. */
  readonly onlyInside?: Selector;
  /** Keys of `Model.groups`. The element's own attributes come first. */
  readonly groups: readonly string[];
  /** Attributes that browsers know and authors may not use. */
  readonly refused: Readonly<Record<string, 'obsolete' | 'non-standard'>>;
  readonly aria: readonly AriaCase[];
}

export interface RoleModel {
  readonly deprecated?: true;
  /** Beside the global `aria-*`. */
  readonly supports: readonly string[];
  /** Those of `supports` that the present ARIA has taken from it. `validate` warns of them. */
  readonly retired?: readonly string[];
  readonly requires: readonly string[];
  readonly prohibits: readonly string[];
  /** It must be inside, or owned by, an element with one of these roles. */
  readonly context: readonly string[];
  /** If present, the only roles that its children may have. */
  readonly holds?: readonly string[];
}

export interface Model {
  /** The key `#custom` stands for every autonomous custom element. */
  readonly elements: Readonly<Record<string, ElementModel>>;
  /** The flags of each, since the parser still treats some of them specially. */
  readonly obsoleteElements: Readonly<Record<string, number>>;
  readonly categories: Readonly<Record<string, readonly Selector[]>>;
  /** Attributes that many elements share. `data-*` is allowed everywhere and not listed. */
  readonly groups: Readonly<Record<string, AttributeSet>>;
  /** The WebIDL interfaces and mixins of elements, each with those that it includes or inherits from. */
  readonly interfaces: Readonly<Record<string, readonly string[]>>;
  /** The CSS properties that have no vendor's prefix, in camel case. */
  readonly styleNames: readonly string[];
  readonly roles: Readonly<Record<string, RoleModel>>;
  readonly abstractRoles: readonly string[];
  readonly globalAria: readonly string[];
  /** The `aria-*` that give an element a name. */
  readonly namingAria: readonly string[];
  /** Named lists of element keys or of words. Code reads them from generated/lists.ts. */
  readonly lists: Readonly<Record<string, readonly string[]>>;
  /** The URI of each. */
  readonly namespaces: Readonly<Record<string, string>>;
}

import type { TreeNode } from './tree-node.js';

export type Namespace = 'html' | 'svg' | 'mathml';

/** A void element: no children and no end tag. */
export const VOID = 1;
/** Holds program text: only `js`, `json` and `unsafeHtml` may go in. */
export const SCRIPT = 2;
/** Holds a style sheet: only `css` and `unsafeHtml` may go in. */
export const STYLE = 4;
/** The parser reads its content as text, so a tag or comment in it would not stay one. */
export const TEXT_ONLY = 8;
/** The parser drops a newline that follows the start tag. */
export const DROPS_NEWLINE = 16;
/** White space around it, and between blocks inside it, does not show. */
export const BLOCK = 32;
/** Not shown at all. */
export const HIDDEN = 64;
/** Sets another element's attribute, which may be a link's address. */
export const ANIMATES = 128;

/** How a value is written, where that differs from plain text. */
export type AttributeSyntax =
  /** An address that the browser may follow or load. */
  | 'url'
  /** A boolean is written as `"true"` or `"false"`. */
  | 'keyword'
  /** An `aria-*` that takes a list, and so is left out for `false`. */
  | 'tokens'
  /** An array is joined with commas. */
  | 'commas'
  /** A whole document, given as a node. */
  | 'document'
  /** A list of values for an animated attribute, which may be a link's address. */
  | 'animated';

/** How an attribute's values are checked and written. */
export type ValueSyntax = AttributeSyntax | 'handler' | 'style' | 'classes' | 'text';

export type EventHandler = (event: never) => unknown;

/** `true` is an attribute with no value. A node is trusted code, a trusted URL or a document. */
export type AttributeValue = string | true | TreeNode | EventHandler;

/** Names and values in turn. */
export type AttributeList = readonly (string | AttributeValue)[];

/** Attributes that many elements have in common. shared-lists.ts says why. */
export interface SharedList extends AttributeList {
  /** The shared list that has all but the last of them. */
  readonly before: AttributeList;
  /** Their start tag, once the renderer has written it. */
  startTag: string;
}

export const toSharedList = (list: AttributeList, before: AttributeList): SharedList =>
  Object.assign(list, { before, startTag: '' });

/** An attribute name that has been checked for one tag. */
export interface Field {
  readonly name: string;
  readonly syntax: ValueSyntax;
  /** The markup before the value: ` href="`. */
  readonly prefix: string;
  /** Whether the tag may have met this name before, in another letter case. */
  readonly hasTwin: boolean;
  /** By value, the lists that end in it. Dropped once it has had too many to be constants. */
  shared: Map<unknown, SharedList> | undefined;
}

/** The part of a tag that decides which children it takes. */
export type Parent = Pick<Tag, 'name' | 'flags' | 'restrictions'>;

/**
 * The rules of elements that do not hold ordinary content. Their tags bring them along, so that a
 * bundle with no such element has none of that code.
 */
export interface Restrictions {
  /** Throws if `parent` cannot hold one of these. */
  check(parent: Parent, children: readonly (string | TreeNode)[]): void;
  /** The content of an HTML `script` or `style`. Nothing for other elements. */
  codeOf(tag: Tag, children: readonly (string | TreeNode)[]): string | undefined;
}

/** What the tree and the renderers need to know of an element. Codegen supplies it. */
export interface Tag {
  readonly name: string;
  readonly namespace: Namespace;
  readonly flags: number;
  /** By lower-case attribute name. */
  readonly syntax: ReadonlyMap<string, AttributeSyntax>;
  /** Given if it is void, holds code or only text, or drops a newline. */
  readonly restrictions?: Restrictions | undefined;
  readonly noAttributes: SharedList;
  readonly endTag: string;
  /** The attribute names met so far. */
  readonly fields: Map<string, Field>;
}

export function createTag(
  name: string,
  namespace: Namespace,
  flags: number,
  syntax: Tag['syntax'],
  restrictions?: Restrictions,
): Tag {
  return {
    name,
    namespace,
    flags,
    syntax,
    restrictions,
    noAttributes: toSharedList([], []),
    endTag: `</${name}>`,
    fields: new Map(),
  };
}

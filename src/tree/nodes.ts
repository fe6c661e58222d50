import { escapeComment } from './comment-text.js';
import { fail } from './errors.js';
import type { Origin } from './origin.js';
import type { Namespace, Tag } from './tag.js';

/** Text is a plain string. Arrays and fragments are gone by the time a child is stored. */
export type Child = string | ElementNode | Leaf | Pending;

/** Children as an element stores them. An only child needs no array, and may be a number or ''. */
export type Content = readonly Child[] | ElementNode | string | number;

export type EventHandler = (event: never) => unknown;

/** `true` is an attribute with no value. A node is trusted code, a trusted URL or a document. */
export type AttributeValue = string | true | TreeNode | EventHandler;

/** Names and values in turn. */
export type AttributeList = readonly (string | AttributeValue)[];

/** Being an instance is what makes a node, so parsed JSON can never pass for one. */
export abstract class TreeNode {
  abstract get kind(): 'element' | 'fragment' | 'pending' | LeafKind;

  toString(): never {
    fail('A node is not a string: pass it as a child, or to render()');
  }
}

// The library reads nodes through these, and so skips the frozen copies that users get.
export let tagOf: (node: ElementNode) => Tag;
export let attributesOf: (node: ElementNode) => AttributeList;
export let childrenOf: (node: ElementNode) => readonly Child[];
export let originOf: (node: ElementNode) => Origin | undefined;

/** For the renderer: the children as they are stored, or the values of a template's holes. */
export let contentOf: (node: ElementNode) => Content;
/** For the renderer: the attributes, or the template of a node that has not been expanded. */
export let headOf: (node: ElementNode) => AttributeList | Template;

/** Several elements that `tagwright/plugin` folded into one. Their node holds the holes' values. */
export interface Template {
  /** Adds the markup to `html`. */
  write(html: string, values: Content, depth: number): string;
  /** What the builders would have given the outermost element. */
  expand(values: Content): [AttributeList, Content];
}

export function listOf(content: Content): readonly Child[] {
  if (Array.isArray(content)) return content;
  if (content instanceof ElementNode) return [content];
  return content === '' ? [] : [`${content}`];
}

export class ElementNode extends TreeNode {
  readonly #tag: Tag;
  #head: AttributeList | Template;
  #content: Content;
  readonly #origin: Origin | undefined;

  static {
    // Whatever looks inside a precompiled node finds an ordinary one.
    const expand = (node: ElementNode) => {
      if (!Array.isArray(node.#head)) {
        [node.#head, node.#content] = (node.#head as Template).expand(node.#content);
      }
      return node;
    };
    tagOf = (node) => node.#tag;
    attributesOf = (node) => expand(node).#head as AttributeList;
    childrenOf = (node) => (node.#content = listOf(expand(node).#content));
    originOf = (node) => node.#origin;
    contentOf = (node) => node.#content;
    headOf = (node) => node.#head;
  }

  /** Trusts its arguments: a builder is the checked way in. */
  constructor(tag: Tag, head: AttributeList | Template, content: Content, origin?: Origin) {
    super();
    this.#tag = tag;
    this.#head = head;
    this.#content = content;
    this.#origin = origin;
  }

  get kind(): 'element' {
    return 'element';
  }

  get tag(): string {
    return this.#tag.name;
  }

  get namespace(): Namespace {
    return this.#tag.namespace;
  }

  get attributes(): Readonly<Record<string, AttributeValue>> {
    const list = attributesOf(this);
    const entries: [string, AttributeValue][] = [];
    for (let i = 0; i < list.length; i += 2) entries.push([list[i] as string, list[i + 1]!]);
    return Object.freeze(Object.fromEntries(entries));
  }

  get children(): readonly Child[] {
    return Object.freeze([...childrenOf(this)]);
  }
}

/** `html` is markup written as it stands; `url` is an address that skips the guard. */
export type LeafKind = 'text' | 'comment' | 'html' | 'js' | 'json' | 'css' | 'url';

export class Leaf extends TreeNode {
  readonly #kind: LeafKind;
  readonly #text: string;

  constructor(kind: LeafKind, text: string) {
    super();
    this.#kind = kind;
    this.#text = text;
  }

  get kind(): LeafKind {
    return this.#kind;
  }

  get text(): string {
    return this.#text;
  }

  /** How it is written among children, unless that is as text. */
  get markup(): string | undefined {
    if (this.#kind === 'comment') return `<!--${escapeComment(this.#text)}-->`;
    return this.#kind === 'html' ? this.#text : undefined;
  }
}

/** `instanceof Leaf`, without the name that would keep the class in bundles that make none. */
export const isLeaf = (value: unknown): value is Leaf =>
  value instanceof TreeNode && 'text' in value;

export class FragmentNode extends TreeNode {
  declare readonly children: readonly Child[];

  constructor(children: readonly Child[]) {
    super();
    this.children = Object.freeze(children);
    Object.freeze(this);
  }

  get kind(): 'fragment' {
    return 'fragment';
  }
}

/** Children that have not arrived yet. Only the renderers of `tagwright/server` wait for them. */
export class Pending extends TreeNode {
  constructor(readonly source: Promise<unknown> | AsyncIterable<unknown>) {
    super();
  }

  get kind(): 'pending' {
    return 'pending';
  }
}

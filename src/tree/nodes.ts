import { MAX_DEPTH } from './errors.js';
import { escapeAttribute, escapeText } from './escape.js';
import { Leaf } from './leaf.js';
import type { Origin } from './origin.js';
import { VOID, type AttributeList, type AttributeValue, type Namespace, type Tag } from './tag.js';
import { standIn, TreeNode } from './tree-node.js';

/** Text is a plain string. Arrays and fragments are gone by the time a child is stored. */
export type Child = string | ElementNode | Leaf | Pending;

/** Children as an element stores them. An only child needs no array, and may be a number or ''. */
export type Content = readonly Child[] | ElementNode | string | number;

/** Several elements that `tagwright/plugin` folded into one. Their node holds the holes' values. */
export interface Template {
  /** The length of the markup around the holes. */
  readonly length: number;
  /** Adds the markup to `html`. */
  write(html: string, values: Content, depth: number): string;
  /** What the builders would have given the outermost element. */
  expand(values: Content): [AttributeList, Content];
}

/** The value of a hole in first place that turned out to be attributes. */
export class GivenAttributes {
  constructor(readonly list: AttributeList) {}
}

export function isTemplate(head: AttributeList | Template): head is Template {
  return !Array.isArray(head);
}

export function listOf(content: Content): readonly Child[] {
  if (Array.isArray(content)) return content;
  if (content instanceof ElementNode) return [content];
  return content === '' ? [] : [`${content}`];
}

/** Users read it through the getters, which give frozen copies; the library, through the statics. */
export class ElementNode extends TreeNode {
  readonly 'copy of a node': TreeNode = this;
  readonly #tag: Tag;
  #head: AttributeList | Template;
  #content: Content;
  readonly #origin: Origin | undefined;
  #size = 0;

  /** Trusts its arguments: a builder is the checked way in. */
  constructor(tag: Tag, head: AttributeList | Template, content: Content, origin?: Origin) {
    super();
    this.#tag = tag;
    this.#head = head;
    this.#content = content;
    this.#origin = origin;
  }

  static tagOf(node: ElementNode): Tag {
    return node.#tag;
  }

  static originOf(node: ElementNode): Origin | undefined {
    return node.#origin;
  }

  /** Whatever looks inside a precompiled node finds an ordinary one. */
  static attributesOf(node: ElementNode): AttributeList {
    if (isTemplate(node.#head)) [node.#head, node.#content] = node.#head.expand(node.#content);
    return node.#head;
  }

  static childrenOf(node: ElementNode): readonly Child[] {
    if (isTemplate(node.#head)) [node.#head, node.#content] = node.#head.expand(node.#content);
    return (node.#content = listOf(node.#content));
  }

  /** For the renderer: the attributes, or the template of a node that has not been expanded. */
  static headOf(node: ElementNode): AttributeList | Template {
    return node.#head;
  }

  /** For the renderer: the children as they are stored, or the values of a template's holes. */
  static contentOf(node: ElementNode): Content {
    return node.#content;
  }

  /** For `tagwright/server`, which measures each element once: what it noted, or 0. */
  static notedSize(node: ElementNode): number {
    return node.#size;
  }

  static noteSize(node: ElementNode, size: number): void {
    node.#size = size;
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

  describe(depth: number): string {
    if (depth >= MAX_DEPTH) return '…';
    const { name, flags, endTag } = this.#tag;
    let html = `<${name}`;
    for (const [key, value] of Object.entries(this.attributes)) {
      html += value === true ? ` ${key}` : ` ${key}="${describeValue(value, depth + 1)}"`;
    }
    return `${html}>${flags & VOID ? '' : describeAll(childrenOf(this), depth + 1) + endTag}`;
  }
}

export const { tagOf, originOf, attributesOf, childrenOf, headOf, contentOf } = ElementNode;

export class FragmentNode extends TreeNode {
  readonly 'copy of a node': TreeNode = this;
  readonly #children: readonly Child[];

  constructor(children: readonly Child[]) {
    super();
    this.#children = Object.freeze(children);
  }

  get kind(): 'fragment' {
    return 'fragment';
  }

  get children(): readonly Child[] {
    return this.#children;
  }

  describe(depth: number): string {
    return describeAll(this.#children, depth);
  }
}

/** Children that have not arrived yet. Only the renderers of `tagwright/server` wait for them. */
export class Pending extends TreeNode {
  readonly 'copy of a node': TreeNode = this;
  readonly #source: Promise<unknown> | AsyncIterable<unknown>;

  constructor(source: Promise<unknown> | AsyncIterable<unknown>) {
    super();
    this.#source = source;
  }

  get kind(): 'pending' {
    return 'pending';
  }

  get source(): Promise<unknown> | AsyncIterable<unknown> {
    return this.#source;
  }

  // The first signature is for subclasses, which hold children.
  describe(depth: number): string;
  describe(): string {
    return standIn(this.#source);
  }
}

export function describeAll(children: readonly Child[], depth: number): string {
  let html = '';
  for (const child of children) {
    html += typeof child === 'string' ? escapeText(child) : child.describe(depth);
  }
  return html;
}

function describeValue(value: Exclude<AttributeValue, true>, depth: number): string {
  if (typeof value === 'function') return standIn(value);
  return escapeAttribute(typeof value === 'string' ? value : value.describe(depth));
}

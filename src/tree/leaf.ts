import { escapeText } from './escape.js';
import { escapeComment } from './escape-raw.js';
import { TreeNode, type LeafKind } from './tree-node.js';

/** A node with no children: a comment, trusted markup or code, or text that `transform` visits. */
export class Leaf extends TreeNode {
  readonly 'copy of a node': TreeNode = this;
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

  /** How it is written among ordinary children. */
  get markup(): string {
    return this.#kind === 'html' ? this.#text : escapeText(this.#text);
  }

  describe(): string {
    return this.#kind === 'text' ? this.markup : this.#text;
  }
}

export class Comment extends Leaf {
  constructor(text: string) {
    super('comment', text);
  }

  override get markup(): string {
    return `<!--${escapeComment(this.text)}-->`;
  }

  override describe(): string {
    return this.markup;
  }
}

export function isLeafOf(value: unknown, ...kinds: LeafKind[]): value is Leaf {
  return value instanceof Leaf && kinds.includes(value.kind);
}

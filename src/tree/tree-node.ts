// What all nodes share: they are no strings, and tools show and compare them by their markup.
import { COPY, fail, THIS_COPY } from './errors.js';

/** `html` is markup written as it stands; `url` is an address that skips the guard. */
export type LeafKind = 'text' | 'comment' | 'html' | 'js' | 'json' | 'css' | 'url';

/** Being an instance is what makes a node, so parsed JSON can never pass for one. */
export abstract class TreeNode {
  /**
   * The only own property. With none, a clone would be `{}` and pass for attributes, and any node
   * would satisfy `toMatchObject`, which follows this one back here and then compares the nodes.
   * No attribute can have its name, so the error for a clone quotes it. For speed, each class
   * sets it: engines skip the constructor of a base that has no fields.
   */
  abstract readonly 'copy of a node': TreeNode;

  abstract get kind(): 'element' | 'fragment' | 'pending' | LeafKind;

  /** The markup, for people to read. Unlike `render`, it never throws. */
  abstract describe(depth: number): string;

  get [COPY](): object {
    return THIS_COPY;
  }

  /** Vitest, Jest, Chai and `node:assert` hold two objects unequal if this differs. */
  get [Symbol.toStringTag](): string {
    return this.describe(0);
  }

  /** For snapshots and diffs. Jest calls it on a copy, which has the tag and no private fields. */
  toJSON(): string {
    return this[Symbol.toStringTag].replace(/<(function|async) \d+>/g, '[$1]');
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toJSON();
  }

  toString(): never {
    fail('A node is not a string: pass it as a child, or to render()');
  }
}

const serials = new WeakMap<object, number>();
let count = 0;

/** Stands in the markup for a function or async content, which is equal only to itself. */
export function standIn(unwritable: object): string {
  if (!serials.has(unwritable)) serials.set(unwritable, ++count);
  return `<${typeof unwritable === 'function' ? 'function' : 'async'} ${serials.get(unwritable)}>`;
}

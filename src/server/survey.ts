import { NO_PARENT, toChildren } from '../tree/children.js';
import { MAX_DEPTH } from '../tree/errors.js';
import { Leaf } from '../tree/leaf.js';
import { attributesOf, childrenOf, ElementNode, type Child, type Pending } from '../tree/nodes.js';
import type { AttributeValue } from '../tree/tag.js';
import { TreeNode } from '../tree/tree-node.js';
import { CHUNK_SIZE } from './output.js';

const TAG_SIZE = 16;

// Only elements above a chunk's size are kept. One that waits counts as endless.
const sizes = /* @__PURE__ */ new WeakMap<ElementNode, number>();

/** Whether a surveyed element holds async content, at any depth. */
export function waits(node: ElementNode): boolean {
  return sizes.get(node) === Infinity;
}

/** Whether a surveyed element is all there, and small enough to write in one go. */
export function isSmall(node: ElementNode): boolean {
  return !sizes.has(node);
}

/** The roots of the document in an attribute such as `srcdoc`, if that is what it holds. */
export function documentIn(value: AttributeValue): Child[] | undefined {
  if (value instanceof TreeNode && !(value instanceof Leaf)) return toChildren(NO_PARENT, [value]);
}

/** Reports all async content under `children`, and returns a rough length of their HTML. */
export function survey(
  children: readonly Child[],
  parent: string,
  found: (pending: Pending, parent: string) => void,
  depth = 0,
): number {
  let total = 0;
  for (const child of children) {
    if (typeof child === 'string') {
      total += child.length;
    } else if (child instanceof ElementNode) {
      // Whoever writes the element reports that it is too deep.
      if (depth >= MAX_DEPTH) continue;
      let size = TAG_SIZE;
      for (const value of attributesOf(child)) {
        if (typeof value === 'string') size += value.length;
        else size += survey(documentIn(value) ?? [], child.tag, found);
      }
      size += survey(childrenOf(child), child.tag, found, depth + 1);
      if (size > CHUNK_SIZE) sizes.set(child, size);
      total += size;
    } else if (child instanceof Leaf) {
      total += child.text.length;
    } else {
      found(child, parent);
      total = Infinity;
    }
  }
  return total;
}

// Tells which parts of a tree can be written in one go, by the code that `render` uses.
import { NO_PARENT, toChildren } from '../tree/children.js';
import { MAX_DEPTH } from '../tree/errors.js';
import { Leaf } from '../tree/leaf.js';
import {
  contentOf,
  ElementNode,
  FragmentNode,
  GivenAttributes,
  headOf,
  isTemplate,
  Pending,
  type Child,
} from '../tree/nodes.js';
import type { AttributeValue } from '../tree/tag.js';
import { TreeNode } from '../tree/tree-node.js';
import { CHUNK_SIZE } from './output.js';

/** Sizes are counted no further than this. */
export const LARGE = 500_000;
/** The size of whatever holds async content, at any depth. */
export const WAITS = LARGE + 1;

/** What is counted for a pair of tags, a number, or an attribute with no text. */
const MARKUP_SIZE = 12;

export const waits = (node: ElementNode): boolean => elementSize(node, 0) === WAITS;

/** Whether an element is all there, and small enough to write in one go. */
export const isSmall = (node: ElementNode): boolean => elementSize(node, 0) <= CHUNK_SIZE;

/** The roots of the document in an attribute such as `srcdoc`, if that is what it holds. */
export function documentIn(value: AttributeValue): Child[] | undefined {
  if (value instanceof TreeNode && !(value instanceof Leaf)) return toChildren(NO_PARENT, [value]);
}

/** The rough length in HTML of children, attributes or the values of a template's holes. */
export function sizeOf(parts: readonly unknown[], depth = 0): number {
  let total = 0;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (typeof part === 'string') {
      total += part.length;
    } else {
      const size = part instanceof ElementNode ? elementSize(part, depth) : partSize(part, depth);
      if (size === WAITS) return WAITS;
      total += size;
    }
  }
  return Math.min(total, LARGE);
}

function partSize(part: unknown, depth: number): number {
  if (typeof part === 'string') return Math.min(part.length, LARGE);
  if (typeof part !== 'object') return MARKUP_SIZE;
  if (part instanceof ElementNode) return elementSize(part, depth);
  if (Array.isArray(part)) return sizeOf(part, depth);
  if (part instanceof Pending) return WAITS;
  if (part instanceof FragmentNode) return sizeOf(part.children, depth);
  if (part instanceof GivenAttributes) return sizeOf(part.list, depth);
  return partSize((part as Leaf).text, depth);
}

/** Reads an element as it is stored, so that a precompiled one stays folded. */
function elementSize(node: ElementNode, depth: number): number {
  let size = ElementNode.notedSize(node);
  if (size) return size;
  // What is out of reach may wait. Whoever writes the element reports that it is too deep.
  if (depth >= MAX_DEPTH) return WAITS;
  const head = headOf(node);
  const tags = isTemplate(head) ? Math.min(head.length, LARGE) : sizeOf(head, depth + 1);
  const content = partSize(contentOf(node), depth + 1);
  size =
    tags === WAITS || content === WAITS ? WAITS : Math.min(MARKUP_SIZE + tags + content, LARGE);
  ElementNode.noteSize(node, size);
  return size;
}

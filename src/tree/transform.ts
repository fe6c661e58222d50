import type { Anything, Markup } from '../types/content.js';
import type { VisitedElement, VisitedNode } from '../types/visited.js';
import { toAttributes } from './attributes.js';
import { NO_PARENT, toChildren } from './children.js';
import { fail, failTooDeep, MAX_DEPTH } from './errors.js';
import { Leaf } from './leaf.js';
import {
  attributesOf,
  childrenOf,
  ElementNode,
  FragmentNode,
  originOf,
  Pending,
  tagOf,
  type Child,
} from './nodes.js';
import type { Parent } from './tag.js';

/** The attributes and children to give an element in place of its own. */
export interface ElementChanges {
  /** Merged over the present ones. `undefined` or `null` takes one off. */
  readonly attributes?: { readonly [name: string]: unknown };
  readonly children?: Anything;
}

/** Copies an element with other attributes or children. The run-time guards apply. */
export type Edit = (element: VisitedElement, changes: ElementChanges) => VisitedElement;

export type Visitor = (node: VisitedNode, edit: Edit) => Anything | void;

/**
 * Walks a tree, children before their parent, and returns a new one. What `visit` returns takes
 * the node's place: `undefined` keeps it and `null` removes it. Replacements are not visited,
 * and the types do not check them.
 *
 * @example
 * transform(page, (node, edit) =>
 *   node.tag === 'img' ? edit(node, { attributes: { loading: 'lazy' } }) : undefined,
 * );
 */
export function transform<Root extends Markup<string>>(root: Root, visit: Visitor): Root;
export function transform(root: Anything, visit: Visitor): Markup<never>;
export function transform(root: Anything, visit: Visitor): unknown {
  const roots = walkChildren(NO_PARENT, toChildren(NO_PARENT, [root]), visit, 0);
  return roots.length === 1 && typeof roots[0] !== 'string' ? roots[0] : new FragmentNode(roots);
}

function walkChildren(
  parent: Parent,
  children: readonly Child[],
  visit: Visitor,
  depth: number,
): readonly Child[] {
  const results: unknown[] = [];
  let changed = false;
  for (const child of children) {
    let node = typeof child === 'string' ? new Leaf('text', child) : child;
    const before = node;
    if (node instanceof ElementNode) {
      const tag = tagOf(node);
      if (depth >= MAX_DEPTH) failTooDeep(tag.name, originOf(node));
      const inner = walkChildren(tag, childrenOf(node), visit, depth + 1);
      if (inner !== childrenOf(node)) {
        node = new ElementNode(tag, attributesOf(node), inner, originOf(node));
      }
    }
    const replacement: unknown = node instanceof Pending ? node : visit(node as never, edit);
    const result = replacement === undefined ? node : replacement;
    changed ||= result !== before;
    results.push(result);
  }
  return changed ? toChildren(parent, results) : children;
}

const edit: Edit = (element, changes) => {
  const node: unknown = element;
  if (!(node instanceof ElementNode)) fail('edit() takes an element, then its changes');
  const tag = tagOf(node);
  return new ElementNode(
    tag,
    changes.attributes
      ? toAttributes(tag, { ...node.attributes, ...changes.attributes })
      : attributesOf(node),
    'children' in changes ? toChildren(tag, [changes.children]) : childrenOf(node),
    originOf(node),
  ) as never;
};

// The parser's nodes, read in the model's terms.
import type { DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { tagFor } from '../extend/tag-for.js';
import { attributesFrom } from '../html/attributes.js';
import { Element as Item, Tree, type Place } from '../html/items.js';
import type { Located } from '../html/lean-nodes.js';
import { checkDepth, contentOf, namespaceOf, qualifiedName } from '../html/nodes.js';
import { isBlank } from '../html/text.js';
import { elementKey } from '../model/lookup.js';
import type { Tag } from '../tree/tag.js';

export type Element = Parsed.Element;
export type Parent = Parsed.ParentNode;
export type Child = Parsed.ChildNode;

export const isElement = (node: Child | Parent): node is Element => 'tagName' in node;

export const isText = (node: Child): node is Parsed.TextNode => node.nodeName === '#text';

export const isBlankText = (node: Child): boolean => isText(node) && isBlank(node.value);

export const childrenOf = (parent: Parent): Child[] =>
  isElement(parent) ? contentOf(parent) : parent.childNodes;

export const keyOf = (element: Element): string =>
  elementKey(element.tagName, namespaceOf(element));

export const tagOf = (element: Element): Tag => tagFor(element.tagName, namespaceOf(element));

export function getAttribute(element: Element, name: string): string | undefined {
  return element.attrs.find((attribute) => qualifiedName(attribute) === name)?.value;
}

/** Each node is its own place, so a finding's place leads back to it. */
export const asPlace = (node: Child): Place => node as Child & Located;

export const nodeAt = (place: Place): Child => place as Child & Located;

/** An element as the validator's rules read it, without its children. */
export function toItem(element: Element, holder: Item | Tree = new Tree('fragment')): Item {
  const attributes = attributesFrom(element.attrs);
  return new Item(element.tagName, namespaceOf(element), attributes, asPlace(element), holder);
}

/** Visits every element, template contents included, and refuses a tree that is too deep. */
export function forEachElement(parent: Parent, visit: (element: Element) => void, depth = 0): void {
  for (const child of childrenOf(parent)) {
    if (!isElement(child)) continue;
    checkDepth(child, depth);
    visit(child);
    forEachElement(child, visit, depth + 1);
  }
}

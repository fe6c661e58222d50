// Asks the real parser whether a tree can be written as text. It is given the bare tags.
import type { DefaultTreeAdapterTypes as Parsed } from 'parse5';
import type { Element, Item, Text } from '../../html/items.js';
import { contentOf, namespaceOf } from '../../html/nodes.js';
import { parseHtml, type Reading } from '../../html/parse-html.js';
import { isBlank } from '../../html/text.js';
import { escapeAttribute } from '../../tree/escape.js';
import { VOID } from '../../tree/tag.js';

/** The attributes by which the parser decides where an element goes. */
const READ_BY_PARSER = ['type', 'encoding'];

/**
 * The first of these items, or of those below them, that would not be parsed into its place. A
 * `tbody` or `colgroup` that the parser adds is no fault. `childrenOf` may give less than all.
 */
export function firstMisparsed(
  roots: readonly Item[],
  reading: Reading,
  childrenOf: (element: Element) => readonly Item[] = (element) => element.children,
): Element | Text | undefined {
  const byOffset = new Map<number, Element | Text>();
  let text = reading === 'page' ? '<!doctype html>' : '';

  function write(item: Item): void {
    if (item.kind === 'pending' || (item.kind === 'text' && isBlank(item.text))) return;
    byOffset.set(text.length, item);
    if (item.kind === 'text') return void (text += 'x');
    const attributes = READ_BY_PARSER.filter((name) => item.has(name));
    text += `<${item.name}${attributes.map((name) => ` ${name}="${escapeAttribute(item.get(name)!)}"`).join('')}>`;
    for (const child of childrenOf(item)) write(child);
    if (!((item.model?.flags ?? 0) & VOID)) text += `</${item.name}>`;
  }
  for (const root of roots) write(root);

  const { root, problems } = parseHtml(text, reading);
  const rootSet = new Set(roots);
  const inPlace = new Set<Item>();
  function compare(nodes: readonly Parsed.ChildNode[], parent: Element | undefined): void {
    for (const node of nodes) {
      if (!('tagName' in node)) continue;
      const item = byOffset.get(node.sourceCodeLocation?.startOffset ?? -1) as Element | undefined;
      const isRoot = !parent && rootSet.has(item!);
      if (item?.namespace === namespaceOf(node) && (isRoot || item.parent === parent))
        inPlace.add(item);
      // What the parser puts in a `body` of its own making was written somewhere else.
      if (item || node.tagName !== 'body') compare(contentOf(node), item ?? parent);
    }
  }
  compare(root.childNodes, undefined);

  return (
    [...byOffset.values()].find((item) => item.kind === 'element' && !inPlace.has(item)) ??
    problems.map(({ offset }) => byOffset.get(offset)).find(Boolean)
  );
}

/** How to parse a piece that starts with this element, and may be meant for any parent. */
export function readingFor({ key, namespace }: Element): Reading {
  if (key === 'html' || key === 'head' || key === 'body') return 'page';
  return namespace === 'html' || key === 'svg:svg' || key === 'mathml:math'
    ? 'fragment'
    : namespace;
}

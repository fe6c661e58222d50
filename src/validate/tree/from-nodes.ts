import { Element, type Place, type Tree } from '../../html/items.js';
import { parseHtml, type Reading } from '../../html/parse-html.js';
import { lower } from '../../html/text.js';
import { holdsHtml } from '../../model/parsing.js';
import { asParsed, joinText } from '../../render/as-parsed.js';
import { isDocument } from '../../render/serialize.js';
import { NO_PARENT, toChildren } from '../../tree/children.js';
import { failTooDeep, MAX_DEPTH } from '../../tree/errors.js';
import { Leaf } from '../../tree/leaf.js';
import {
  attributesOf,
  childrenOf,
  ElementNode,
  originOf,
  Pending,
  tagOf,
  type Child,
} from '../../tree/nodes.js';
import { SCRIPT, STYLE, TEXT_ONLY, type AttributeValue } from '../../tree/tag.js';
import { TreeNode } from '../../tree/tree-node.js';
import { addParsed, addSrcdoc, holderFor, plant, type Forest } from './from-html.js';

// NUL is not among them: the renderer writes U+FFFD for it.
const FORBIDDEN = /[\x01-\x08\x0b\x0e-\x1f\x7f-\x9f\p{Noncharacter_Code_Point}\p{Cs}]/u;

/** Reads nodes as they were built. Parsing their rendering would repair what is wrong with them. */
export function addNodes(forest: Forest, value: unknown): void {
  let order = 0;

  function addRoots(node: unknown, depth: number, iframe?: Element): void {
    const roots = toChildren(NO_PARENT, [node]);
    const place = iframe?.place ?? { startOffset: 0 };
    const [only] = roots;
    if (roots.length === 1 && only instanceof Leaf && only.kind === 'html') {
      if (iframe) return addSrcdoc(forest, iframe, only.text);
      const parsed = parseHtml(only.text);
      return addParsed(forest, parsed, plant(forest, parsed.kind), {
        ...place,
        inside: 'unsafeHtml',
      });
    }
    const kind = isDocument(roots) ? (iframe ? 'srcdoc' : 'page') : 'fragment';
    add(roots, plant(forest, kind, iframe), place, depth);
  }

  function add(
    children: readonly Child[],
    into: Element | Tree,
    around: Place,
    depth: number,
  ): void {
    const parent = into instanceof Element ? into : undefined;
    for (const child of joinText(children)) {
      if (child instanceof ElementNode) {
        addElement(child, into, depth);
      } else if (child instanceof Pending) {
        into.children.push({ kind: 'pending' });
        (into instanceof Element ? into.tree : into).hasPending = true;
      } else {
        const place = { ...around, startOffset: ++order };
        const { kind, text } = typeof child === 'string' ? { kind: 'text', text: child } : child;
        if (kind === 'html' && !((parent?.model?.flags ?? 0) & (SCRIPT | STYLE | TEXT_ONLY))) {
          const parsed = parseHtml(text, readingIn(parent));
          addParsed(forest, parsed, into, { ...place, inside: 'unsafeHtml' }, depth);
          continue;
        }
        checkCharacters(text, place, parent);
        if (kind === 'comment') continue;
        const last = into.children.at(-1);
        if (last?.kind !== 'text')
          into.children.push({ kind: 'text', text: asParsed(text), place });
        else
          into.children[into.children.length - 1] = { ...last, text: last.text + asParsed(text) };
      }
    }
  }

  function addElement(node: ElementNode, into: Element | Tree, depth: number): void {
    const { name, namespace } = tagOf(node);
    if (depth >= MAX_DEPTH) failTooDeep(name, originOf(node));
    const place = callSite(node, ++order);
    const list = attributesOf(node);
    const attributes = new Map<string, string>();
    let srcdoc: unknown;
    for (let i = 0; i < list.length; i += 2) {
      const key = namespace === 'html' ? lower(list[i] as string) : (list[i] as string);
      if (key === 'srcdoc' && list[i + 1] instanceof TreeNode) srcdoc = list[i + 1];
      attributes.set(key, asParsed(textOf(list[i + 1]!)));
    }
    const element = new Element(name, namespace, attributes, place, into);
    for (const text of attributes.values()) checkCharacters(text, place, element);
    if (srcdoc && element.key === 'iframe') addRoots(srcdoc, depth + 1, element);
    add(childrenOf(node), holderFor(forest, element), place, depth + 1);
  }

  function checkCharacters(text: string, place: Place, element: Element | undefined): void {
    const found = FORBIDDEN.exec(text)?.[0].codePointAt(0);
    if (found === undefined) return;
    const message = `U+${found.toString(16).toUpperCase().padStart(4, '0')} is not allowed in HTML`;
    forest.report.add('error', 'invalid-character', message, place, element);
  }

  addRoots(value, 0);
}

function textOf(value: AttributeValue): string {
  if (typeof value === 'string') return value;
  return value instanceof Leaf ? value.text : '';
}

function readingIn(parent: Element | undefined): Reading {
  return !parent || parent.namespace === 'html' || holdsHtml(parent.key, parent.get('encoding'))
    ? 'fragment'
    : parent.namespace;
}

function callSite(node: ElementNode, startOffset: number): Place {
  const [, file, line, column] = /^(.*):(\d+):(\d+)$/s.exec(originOf(node)?.source ?? '') ?? [];
  return file ? { startOffset, file, startLine: +line!, startCol: +column! } : { startOffset };
}

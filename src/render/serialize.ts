import { NO_PARENT, toChildren } from '../tree/children.js';
import { fail, failTooDeep, MAX_DEPTH } from '../tree/errors.js';
import { escapeAttribute, escapeText } from '../tree/escape.js';
import { fieldOf } from '../tree/fields.js';
import { Leaf } from '../tree/leaf.js';
import {
  attributesOf,
  childrenOf,
  contentOf,
  ElementNode,
  headOf,
  isTemplate,
  originOf,
  tagOf,
  type Child,
  type Content,
} from '../tree/nodes.js';
import { isShared } from '../tree/shared-lists.js';
import { DROPS_NEWLINE, VOID, type AttributeValue } from '../tree/tag.js';

export const DOCTYPE = '<!doctype html>';

/** Whether these roots make a whole document, which starts with a doctype. */
export function isDocument(roots: readonly Child[]): boolean {
  return roots.some((root) => root instanceof ElementNode && root.tag === 'html');
}

/** Whether `pre` or `textarea` would lose the start of this. The parser reads a CR as a newline. */
export const startsWithNewline = (html: string): boolean => /^[\n\r]/.test(html);

/** A document in an attribute takes the call stack as deep as this many elements do. */
const DOCUMENT_LEVELS = 2;

/** An attribute's value before escaping. */
export function attributeText(
  node: ElementNode,
  name: string,
  value: AttributeValue,
  depth = 0,
): string {
  if (typeof value === 'string') return value;
  if (value === true) return '';
  if (typeof value === 'function') {
    fail(
      `${name} of <${node.tag}> is a function, which only toDom() takes: use js\`...\``,
      originOf(node),
    );
  }
  if (value instanceof Leaf && name.toLowerCase() !== 'srcdoc') return value.text;
  const roots = toChildren(NO_PARENT, [value]);
  const doctype = isDocument(roots) ? DOCTYPE : '';
  return addContent(doctype, roots, undefined, false, depth + DOCUMENT_LEVELS);
}

/** The start tag without its closing `>`. */
export function openTag(node: ElementNode, sourceMap: boolean, depth = 0): string {
  const tag = tagOf(node);
  const list = attributesOf(node);
  let html = `<${tag.name}`;
  for (let i = 0; i < list.length; i += 2) {
    const name = list[i] as string;
    const value = list[i + 1]!;
    html +=
      value === true
        ? ` ${name}`
        : `${fieldOf(tag, name).prefix}${escapeAttribute(attributeText(node, name, value, depth))}"`;
  }
  const origin = sourceMap ? originOf(node) : undefined;
  if (origin?.source) html += ` data-tagwright-source="${escapeAttribute(origin.source)}"`;
  if (origin?.components) {
    html += ` data-tagwright-component="${escapeAttribute(origin.components.join(' '))}"`;
  }
  return html;
}

function startTag(node: ElementNode, sourceMap: boolean, depth: number): string {
  const list = attributesOf(node);
  if (sourceMap || !isShared(list)) return `${openTag(node, sourceMap, depth)}>`;
  // `join` makes one piece, where `+` would leave parts to be walked on every page.
  return (list.startTag ||= [openTag(node, false, depth), '>'].join(''));
}

// The `add` functions append to the page so far. Engines join such a chain fastest, and the fewer
// its pieces the faster.

export function addElement(
  html: string,
  node: ElementNode,
  sourceMap: boolean,
  depth: number,
): string {
  const head = headOf(node);
  if (isTemplate(head) && !sourceMap) return head.write(html, contentOf(node), depth);
  const tag = tagOf(node);
  if (depth >= MAX_DEPTH) failTooDeep(tag.name, originOf(node));
  if (tag.namespace !== 'html' && !childrenOf(node).length) {
    return `${html}${openTag(node, sourceMap, depth)}/>`;
  }
  html += startTag(node, sourceMap, depth);
  if (tag.flags & VOID) return html;
  if (tag.restrictions) return html + restrictedContent(node, sourceMap, depth + 1) + tag.endTag;
  return addContent(html, contentOf(node), node, sourceMap, depth + 1) + tag.endTag;
}

function restrictedContent(node: ElementNode, sourceMap: boolean, depth: number): string {
  const tag = tagOf(node);
  const children = childrenOf(node);
  const html =
    tag.restrictions!.codeOf(tag, children) ?? writeChildren(children, node, sourceMap, depth);
  return tag.flags & DROPS_NEWLINE && startsWithNewline(html) ? `\n${html}` : html;
}

export function addContent(
  html: string,
  content: Content,
  parent: ElementNode | undefined,
  sourceMap: boolean,
  depth: number,
): string {
  if (typeof content === 'string') return html + escapeText(content);
  if (typeof content === 'number') return html + content;
  if (!Array.isArray(content)) return addElement(html, content as ElementNode, sourceMap, depth);
  if (content.length > LONG_LIST) return addInRuns(html, content, parent, sourceMap, depth);
  for (let i = 0; i < content.length; i++) {
    const child = content[i] as Child;
    if (typeof child === 'string') html += escapeText(child);
    else if (child instanceof ElementNode) html = addElement(html, child, sourceMap, depth);
    else if (child instanceof Leaf) html += child.markup;
    else failPending(parent);
  }
  return html;
}

const LONG_LIST = 16_000;
const RUN = 256;

/** For speed: the pieces of a long list outgrow the engine's young heap, so each run is joined. */
function addInRuns(
  html: string,
  children: readonly Child[],
  parent: ElementNode | undefined,
  sourceMap: boolean,
  depth: number,
): string {
  for (let i = 0; i < children.length; i += RUN) {
    const run = writeChildren(children.slice(i, i + RUN), parent, sourceMap, depth);
    // A search makes the engine join the pieces now.
    /^/.test(run);
    html += run;
  }
  return html;
}

export function writeChildren(
  children: readonly Child[],
  parent: ElementNode | undefined,
  sourceMap: boolean,
  depth: number,
): string {
  return addContent('', children, parent, sourceMap, depth);
}

function failPending(parent: ElementNode | undefined): never {
  fail(
    `<${parent?.tag ?? 'fragment'}> holds a promise or async iterable: use renderAsync from tagwright/server`,
    parent && originOf(parent),
  );
}

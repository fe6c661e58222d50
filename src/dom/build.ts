import { namespaces } from '../generated/lists.js';
import { asParsed, joinText } from '../render/as-parsed.js';
import { attributeText, writeChildren } from '../render/serialize.js';
import { NO_PARENT } from '../tree/children.js';
import { fail, failTooDeep, MAX_DEPTH } from '../tree/errors.js';
import { escapeComment, escapeScript, escapeStyle } from '../tree/escape-raw.js';
import { Leaf } from '../tree/leaf.js';
import {
  attributesOf,
  childrenOf,
  ElementNode,
  originOf,
  Pending,
  tagOf,
  type Child,
} from '../tree/nodes.js';
import { SCRIPT, STYLE } from '../tree/tag.js';
import { setAttributes } from './attributes.js';

export interface Context {
  /** Inside a template, the inert document that owns its content. */
  readonly document: Document;
  readonly scripting: boolean;
  readonly sourceMap: boolean;
}

type Target = Element | DocumentFragment;

export function createElement(node: ElementNode, context: Context, depth: number): Element {
  const { name, namespace, flags } = tagOf(node);
  if (depth >= MAX_DEPTH) failTooDeep(name, originOf(node));
  const isHtml = namespace === 'html';
  const is = isHtml ? textAttribute(node, 'is') : undefined;
  const element = context.document.createElementNS(namespaces[namespace], name, { is });
  setAttributes(element, node, context.sourceMap);
  const children = childrenOf(node);
  if (isHtml && flags & (SCRIPT | STYLE)) {
    const code = children.map((child) => (child instanceof Leaf ? child.text : failPending(node)));
    appendText(element, (flags & SCRIPT ? escapeScript : escapeStyle)(code.join('')));
  } else if (isHtml && name === 'noscript' && context.scripting) {
    // As in a parsed page, it holds its markup as text, so that its images and styles do not load.
    appendText(element, writeChildren(children, node, context.sourceMap, depth + 1));
  } else if (isHtml && name === 'template') {
    const { content } = element as HTMLTemplateElement;
    const inert = { ...context, document: content.ownerDocument };
    appendChildren(content, children, node, inert, depth + 1);
  } else {
    appendChildren(element, children, node, context, depth + 1);
  }
  return element;
}

export function appendChildren(
  parent: Target,
  children: readonly Child[],
  node: ElementNode | undefined,
  context: Context,
  depth: number,
): void {
  let target = parent;
  for (const child of joinText(children)) {
    if (typeof child === 'string') {
      appendText(target, child);
    } else if (child instanceof Pending) {
      failPending(node);
    } else if (child instanceof ElementNode) {
      if (node?.tag === 'table') target = sectionFor(child, parent, target);
      const shadow = child.tag === 'template' && attachShadow(target, child);
      if (shadow) appendChildren(shadow, childrenOf(child), child, context, depth + 1);
      else target.appendChild(createElement(child, context, depth));
    } else if (child.kind === 'comment') {
      target.appendChild(context.document.createComment(asParsed(escapeComment(child.text))));
    } else if (child.kind === 'html') {
      appendMarkup(target, child.text);
    } else {
      appendText(target, child.text);
    }
  }
}

/** Rows straight in a table go in the `tbody` that the parser implies, until a section follows. */
function sectionFor({ tag }: ElementNode, table: Target, current: Target): Target {
  if (tag === 'script' || tag === 'template') return current;
  if (tag !== 'tr') return table;
  return current === table
    ? table.appendChild(table.ownerDocument.createElement('tbody'))
    : current;
}

/** The shadow root that a template declares. Where the host takes none, it stays a template. */
function attachShadow(host: Target, template: ElementNode): ShadowRoot | undefined {
  const mode = textAttribute(template, 'shadowrootmode')?.toLowerCase();
  if ((mode !== 'open' && mode !== 'closed') || !('attachShadow' in host)) return undefined;
  const { attributes } = template;
  const manual = textAttribute(template, 'shadowrootslotassignment') === 'manual';
  try {
    return host.attachShadow({
      mode,
      slotAssignment: manual ? 'manual' : 'named',
      clonable: 'shadowrootclonable' in attributes,
      delegatesFocus: 'shadowrootdelegatesfocus' in attributes,
      serializable: 'shadowrootserializable' in attributes,
    });
  } catch (error) {
    if ((error as Error).name !== 'NotSupportedError') throw error;
  }
}

/** Parses markup as the content of `target`, so that rows stay rows and SVG stays SVG. */
function appendMarkup(target: Target, markup: string): void {
  const owner = target.ownerDocument;
  const range = owner.createRange();
  range.selectNodeContents('tagName' in target ? target : owner.createElement('template'));
  const parsed = range.createContextualFragment(markup);
  if (isText(parsed.firstChild)) appendText(target, parsed.removeChild(parsed.firstChild).data);
  target.appendChild(parsed);
}

function appendText(target: Target, text: string): void {
  if (isText(target.lastChild)) target.lastChild.appendData(asParsed(text));
  else if (text) target.append(asParsed(text));
}

function isText(node: Node | null): node is Text {
  return node?.nodeType === 3;
}

function textAttribute(node: ElementNode, name: string): string | undefined {
  const list = attributesOf(node);
  for (let i = 0; i < list.length; i += 2) {
    if (list[i] === name) return attributeText(node, name, list[i + 1]!);
  }
}

function failPending(parent: ElementNode | undefined): never {
  fail(
    `<${parent?.tag ?? NO_PARENT.name}> holds a promise or async iterable: await it before toDom(), or use renderAsync`,
    parent && originOf(parent),
  );
}

import { NO_PARENT, toChildren } from '../tree/children.js';
import { fail, failTooDeep, MAX_DEPTH } from '../tree/errors.js';
import {
  attributesOf,
  childrenOf,
  ElementNode,
  Leaf,
  originOf,
  tagOf,
  type AttributeValue,
  type Child,
} from '../tree/nodes.js';
import { DROPS_NEWLINE, SCRIPT, STYLE, VOID } from '../tree/tag.js';
import { escapeAttribute, escapeComment, escapeScript, escapeStyle, escapeText } from './escape.js';

export const DOCTYPE = '<!doctype html>';

/** Whether these roots make a whole document, which starts with a doctype. */
export function isDocument(roots: readonly Child[]): boolean {
  return roots.some((root) => root instanceof ElementNode && root.tag === 'html');
}

/** An attribute's value before escaping. */
export function attributeText(node: ElementNode, name: string, value: AttributeValue): string {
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
  return (isDocument(roots) ? DOCTYPE : '') + writeChildren(roots, undefined, false, 0);
}

/** The start tag without its closing `>`. */
export function openTag(node: ElementNode, sourceMap: boolean): string {
  const attributes = attributesOf(node);
  let html = `<${node.tag}`;
  for (let i = 0; i < attributes.length; i += 2) {
    const name = attributes[i] as string;
    const value = attributes[i + 1]!;
    html +=
      value === true
        ? ` ${name}`
        : ` ${name}="${escapeAttribute(attributeText(node, name, value))}"`;
  }
  const origin = sourceMap ? originOf(node) : undefined;
  if (origin?.source) html += ` data-tagwright-source="${escapeAttribute(origin.source)}"`;
  if (origin?.components) {
    html += ` data-tagwright-component="${escapeAttribute(origin.components.join(' '))}"`;
  }
  return html;
}

/** A child that is not an element, outside `script` and `style`. */
export function writeLeaf(leaf: Leaf): string {
  if (leaf.kind === 'comment') return `<!--${escapeComment(leaf.text)}-->`;
  return leaf.kind === 'html' ? leaf.text : escapeText(leaf.text);
}

export function writeElement(node: ElementNode, sourceMap: boolean, depth: number): string {
  const { name, namespace, flags } = tagOf(node);
  if (depth >= MAX_DEPTH) failTooDeep(name, originOf(node));
  const open = openTag(node, sourceMap);
  const children = childrenOf(node);
  if (flags & VOID) return `${open}>`;
  if (namespace !== 'html' && !children.length) return `${open}/>`;
  let content: string;
  if (flags & (SCRIPT | STYLE) && namespace === 'html') {
    // Joined first, so that two children cannot spell an end tag between them.
    const code = children.map((child) => (child instanceof Leaf ? child.text : failPending(node)));
    content = (flags & SCRIPT ? escapeScript : escapeStyle)(code.join(''));
  } else {
    content = writeChildren(children, node, sourceMap, depth + 1);
    if (flags & DROPS_NEWLINE && content.startsWith('\n')) content = `\n${content}`;
  }
  return `${open}>${content}</${name}>`;
}

export function writeChildren(
  children: readonly Child[],
  parent: ElementNode | undefined,
  sourceMap: boolean,
  depth: number,
): string {
  let html = '';
  for (const child of children) {
    if (typeof child === 'string') html += escapeText(child);
    else if (child instanceof ElementNode) html += writeElement(child, sourceMap, depth);
    else html += child instanceof Leaf ? writeLeaf(child) : failPending(parent);
  }
  return html;
}

function failPending(parent: ElementNode | undefined): never {
  fail(
    `<${parent?.tag ?? NO_PARENT.name}> holds a promise or async iterable: use renderAsync from tagwright/server`,
    parent && originOf(parent),
  );
}

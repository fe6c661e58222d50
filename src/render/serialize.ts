import { fieldOf, NO_ATTRIBUTES } from '../tree/attributes.js';
import { NO_PARENT, toChildren } from '../tree/children.js';
import { fail, failTooDeep, MAX_DEPTH } from '../tree/errors.js';
import {
  attributesOf,
  childrenOf,
  contentOf,
  ElementNode,
  headOf,
  Leaf,
  originOf,
  tagOf,
  type AttributeValue,
  type Child,
  type Content,
  type Template,
} from '../tree/nodes.js';
import { DROPS_NEWLINE, SCRIPT, STYLE, VOID, type SharedList } from '../tree/tag.js';
import { escapeAttribute, escapeComment, escapeText } from './escape.js';

export const DOCTYPE = '<!doctype html>';

/** Whether these roots make a whole document, which starts with a doctype. */
export function isDocument(roots: readonly Child[]): boolean {
  return roots.some((root) => root instanceof ElementNode && root.tag === 'html');
}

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
  return (isDocument(roots) ? DOCTYPE : '') + writeChildren(roots, undefined, false, depth + 1);
}

/** The start tag without its closing `>`. */
export function openTag(node: ElementNode, sourceMap: boolean, depth = 0): string {
  return addStartTag('', node, sourceMap, depth).slice(0, -1);
}

// The `add` functions append to the page so far. Engines join such a chain fastest, and the fewer
// its pieces the faster.

function addStartTag(html: string, node: ElementNode, sourceMap: boolean, depth: number): string {
  const tag = tagOf(node);
  let list = attributesOf(node);
  const origin = sourceMap ? originOf(node) : undefined;
  if (origin?.source) list = [...list, 'data-tagwright-source', origin.source];
  if (origin?.components) list = [...list, 'data-tagwright-component', origin.components.join(' ')];
  if (!list.length) return html + tag.start;
  let quoted = false;
  for (let i = 0; i < list.length; i += 2) {
    const name = list[i] as string;
    const value = list[i + 1]!;
    if (value === true) {
      html += (quoted ? '" ' : i ? ' ' : `<${tag.name} `) + name;
    } else {
      html += quoted ? fieldOf(tag, name).later : i ? ` ${name}="` : fieldOf(tag, name).first;
      html += escapeAttribute(
        typeof value === 'string' ? value : attributeText(node, name, value, depth),
      );
    }
    quoted = value !== true;
  }
  return html + (quoted ? '">' : '>');
}

/** A child that is not an element, outside `script` and `style`. */
export function writeLeaf(leaf: Leaf): string {
  if (leaf.kind === 'comment') return `<!--${escapeComment(leaf.text)}-->`;
  return leaf.kind === 'html' ? leaf.text : escapeText(leaf.text);
}

export function addElement(
  html: string,
  node: ElementNode,
  sourceMap: boolean,
  depth: number,
): string {
  const head = headOf(node);
  if (!Array.isArray(head) && !sourceMap)
    return (head as Template).write(html, contentOf(node), depth);
  const tag = tagOf(node);
  const { flags, end } = tag;
  if (depth >= MAX_DEPTH) failTooDeep(tag.name, originOf(node));
  if (tag.namespace !== 'html' && !childrenOf(node).length)
    return `${html}${openTag(node, sourceMap, depth)}/>`;
  if (!sourceMap && head === NO_ATTRIBUTES) html += tag.start;
  else if (sourceMap || (head as SharedList).start === undefined)
    html = addStartTag(html, node, sourceMap, depth);
  // `join` makes one piece, where `+` would leave parts to be walked on every page.
  else html += (head as SharedList).start ||= [openTag(node, false), '>'].join('');
  if (flags & VOID) return html;
  if (flags & (SCRIPT | STYLE) && tag.namespace === 'html') {
    // Joined first, so that two children cannot spell an end tag between them.
    const code = childrenOf(node).map((child) =>
      child instanceof Leaf ? child.text : failPending(node),
    );
    return html + tag.restrictions!.escape(tag, code.join('')) + end;
  }
  if (flags & DROPS_NEWLINE) {
    const text = addContent('', contentOf(node), node, sourceMap, depth + 1);
    return html + (text[0] === '\n' ? '\n' : '') + text + end;
  }
  return addContent(html, contentOf(node), node, sourceMap, depth + 1) + end;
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
  for (let i = 0; i < content.length; i++) {
    const child = content[i] as Child;
    if (typeof child === 'string') html += escapeText(child);
    else if (child instanceof ElementNode) html = addElement(html, child, sourceMap, depth);
    else html += child instanceof Leaf ? writeLeaf(child) : failPending(parent);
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
    `<${parent?.tag ?? NO_PARENT.name}> holds a promise or async iterable: use renderAsync from tagwright/server`,
    parent && originOf(parent),
  );
}

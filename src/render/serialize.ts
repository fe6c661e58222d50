import { fieldOf } from '../tree/attributes.js';
import { NO_PARENT, toChildren } from '../tree/children.js';
import { fail, failTooDeep, MAX_DEPTH } from '../tree/errors.js';
import {
  attributesOf,
  childrenOf,
  contentOf,
  ElementNode,
  headOf,
  isLeaf,
  originOf,
  tagOf,
  type AttributeValue,
  type Child,
  type Content,
  type Template,
} from '../tree/nodes.js';
import { VOID, type SharedList } from '../tree/tag.js';
import { escapeAttribute, escapeText } from './escape.js';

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
  if (isLeaf(value) && name.toLowerCase() !== 'srcdoc') return value.text;
  const roots = toChildren(NO_PARENT, [value]);
  return (isDocument(roots) ? DOCTYPE : '') + writeChildren(roots, undefined, false, depth + 1);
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

// The `add` functions append to the page so far. Engines join such a chain fastest, and the fewer
// its pieces the faster.

export function addElement(
  html: string,
  node: ElementNode,
  sourceMap: boolean,
  depth: number,
): string {
  const head = headOf(node) as SharedList & Template;
  if (!Array.isArray(head) && !sourceMap) return head.write(html, contentOf(node), depth);
  const tag = tagOf(node);
  if (depth >= MAX_DEPTH) failTooDeep(tag.name, originOf(node));
  if (tag.namespace !== 'html' && !childrenOf(node).length)
    return html + openTag(node, sourceMap, depth) + '/>';
  if (sourceMap || !head.before) html += openTag(node, sourceMap, depth) + '>';
  // `join` makes one piece, where `+` would leave parts to be walked on every page.
  else html += head.start ||= [openTag(node, sourceMap, depth), '>'].join('');
  if (tag.flags & VOID) return html;
  const special = tag.restrictions?.write(node, writeChildren, sourceMap, depth + 1);
  return (
    (special === undefined
      ? addContent(html, contentOf(node), node, sourceMap, depth + 1)
      : html + special) + tag.end
  );
}

/** The pieces of a longer list no longer fit the engine's young heap, so it is written in runs. */
const LONG_LIST = 16_000;
const RUN = 256;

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
  if (content.length > LONG_LIST) {
    for (let i = 0; i < content.length; i += RUN) {
      const run = addContent('', content.slice(i, i + RUN), parent, sourceMap, depth);
      // A search makes the engine join the pieces now, before they outlive a garbage collection.
      /^/.test(run);
      html += run;
    }
    return html;
  }
  for (let i = 0; i < content.length; i++) {
    const child = content[i] as Child;
    if (typeof child === 'string') html += escapeText(child);
    else if (child instanceof ElementNode) html = addElement(html, child, sourceMap, depth);
    else if (!isLeaf(child)) failPending(parent);
    else html += child.markup ?? escapeText(child.text);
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

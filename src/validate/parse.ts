import type { DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { tagFor } from '../extend/tag-for.js';
import { model } from '../generated/model/index.js';
import { instructions, markupOf } from '../html/instructions.js';
import { checkDepth, contentOf, namespaceOf, qualifiedName } from '../html/nodes.js';
import { parseHtml } from '../html/parse-html.js';
import { elementKey } from '../model/lookup.js';
import { holdsRawText } from '../model/parsing.js';
import { kindOf } from '../tree/errors.js';
import { isHandlerName } from '../tree/fields.js';
import { Comment, Leaf } from '../tree/leaf.js';
import { ElementNode, FragmentNode, type Child } from '../tree/nodes.js';
import { SCRIPT, STYLE, type AttributeValue, type Tag } from '../tree/tag.js';
import { isBlocked } from '../tree/url.js';
import type { Markup } from '../types/content.js';
import { attributeOf } from './rules/attribute-set.js';

/**
 * Reads a page or a fragment into a tree for `transform` and `render`. It is not a sanitizer:
 * scripts, event handlers and `javascript:` URLs are kept, and will be written out again.
 * Throws a `RangeError` if elements nest past 1,024 levels.
 *
 * @example
 * render(transform(parse('<p>Hi<!-- draft --></p>'), (node) =>
 *   node.kind === 'comment' ? null : undefined,
 * )); // '<p>Hi</p>'
 */
export function parse(text: string): Markup<never> {
  if (typeof text !== 'string') throw new TypeError(`parse() takes a string, not ${kindOf(text)}`);
  const roots = toNodes(parseHtml(text).root.childNodes, undefined, 0);
  const isSingle = roots.length === 1 && typeof roots[0] !== 'string';
  return (isSingle ? roots[0] : new FragmentNode(roots)) as never;
}

function toNodes(nodes: Parsed.ChildNode[], parent: Tag | undefined, depth: number): Child[] {
  const children: Child[] = [];
  for (const node of nodes) {
    if ('value' in node) children.push(toText(node.value, parent));
    else if ('data' in node) children.push(toComment(node));
    else if ('tagName' in node) {
      checkDepth(node, depth);
      const tag = tagFor(node.tagName, namespaceOf(node));
      const attributes = node.attrs.flatMap((attribute) => {
        const name = qualifiedName(attribute);
        return [name, toValue(tag, name, attribute.value)];
      });
      children.push(new ElementNode(tag, attributes, toNodes(contentOf(node), tag, depth + 1)));
    }
  }
  return children;
}

/** A comment that is written back as it was read, even where `comment()` would escape a part. */
class ParsedComment extends Comment {
  override get markup(): string {
    return `<!--${this.text}-->`;
  }
}

function toComment(node: Parsed.CommentNode): Child {
  if (instructions.has(node)) return new Leaf('html', markupOf(node));
  return new ParsedComment(node.data);
}

function toText(text: string, parent: Tag | undefined): Child {
  if (!parent) return text;
  if (parent.flags & SCRIPT) return new Leaf('js', text);
  if (parent.flags & STYLE) return new Leaf('css', text);
  return holdsRawText(elementKey(parent.name, parent.namespace)) ? new Leaf('html', text) : text;
}

/** Each value takes the form that a builder accepts, so that `edit` keeps it as it is. */
function toValue(tag: Tag, name: string, value: string): AttributeValue {
  if (isHandlerName(name)) return new Leaf('js', value);
  const syntax = tag.syntax.get(name.toLowerCase());
  if (syntax === 'document') return new Leaf('html', value);
  if (isBlocked(syntax, value)) return new Leaf('url', value);
  return !value && isBoolean(tag, name) ? true : value;
}

function isBoolean({ name, namespace }: Tag, attribute: string): boolean {
  const key = elementKey(name, namespace);
  if (!Object.hasOwn(model.elements, key)) return false;
  const known = attributeOf(model.elements[key]!, attribute);
  return known?.values[0]?.type.kind === 'boolean';
}

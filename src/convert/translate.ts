// Turns parsed nodes into calls.
import { serializeOuter } from 'parse5';
import { model } from '../generated/model/index.js';
import { escapeText } from '../render/escape.js';
import { SCRIPT, STYLE, TEXT_ONLY } from '../tree/tag.js';
import type { Element as Item } from '../validate/tree/items.js';
import { looseAttributes, translateAttributes, type AttributeContext } from './attributes.js';
import { call, type Expression } from './expression.js';
import { codeLiteral, stringLiteral, textLiteral } from './literals.js';
import {
  childrenOf,
  isElement,
  isText,
  tagOf,
  toItem,
  type Child,
  type Element,
  type Parent,
} from './nodes.js';
import type { Waivers } from './waivers.js';

/** Deeper calls get a constant, since compilers recurse, and indentation grows with the square. */
const MAX_LEVELS = 40;
/** More children go in an array: the compiler cannot follow an order so far, nor a call take any number. */
const MAX_ARGUMENTS = 200;

export interface Context extends AttributeContext {
  readonly loose: boolean;
  /** The builders that the module has declared, by key. */
  readonly declared: Map<string, string>;
}

export function translate(root: Parent, waivers: Waivers, context: Context): Expression {
  const { scope, loose, declared } = context;
  const unchecked = (content: Expression) => call(scope.helper('unchecked'), content);
  const unsafeHtml = (markup: string) => call(scope.helper('unsafeHtml'), textLiteral(markup));

  function children(parent: Parent, depth: number): Expression[] {
    const list: Expression[] = [];
    for (const child of childrenOf(parent)) {
      if (child.nodeName === '#documentType') continue;
      const node = translateChild(child, parent, depth);
      const goesAnywhere = isElement(child) && !toItem(child).model;
      list.push(waivers.nodes.has(child) && !goesAnywhere ? unchecked(node) : node);
    }
    return list.length > MAX_ARGUMENTS ? [{ kind: 'array', items: list }] : list;
  }

  function translateChild(child: Child, parent: Parent, depth: number): Expression {
    const tag = isElement(parent) ? tagOf(parent) : undefined;
    if (tag && tag.flags & (SCRIPT | STYLE)) {
      // Only in SVG can these hold more than text, and there they are read as markup.
      if (!isText(child)) return unsafeHtml(serializeOuter(child));
      const literal = codeLiteral(child.value);
      if (literal) return scope.helper(tag.flags & SCRIPT ? 'js' : 'css') + literal;
      return unsafeHtml(tag.namespace === 'html' ? child.value : escapeText(child.value));
    }
    if (isElement(child)) return element(child, depth);
    if (!isText(child))
      return call(scope.helper('comment'), textLiteral((child as { data: string }).data));
    // In `xmp` and its kin the parser reads no character references, so text must not be escaped.
    const isRaw = tag && tag.flags & TEXT_ONLY && tag.name !== 'title' && tag.name !== 'textarea';
    return isRaw && /[&<>]/.test(child.value) ? unsafeHtml(child.value) : textLiteral(child.value);
  }

  function element(source: Element, depth: number): Expression {
    const item = toItem(source);
    const callee = builderFor(item);
    const list = translateAttributes(source, item, context);
    const items = children(source, depth + 1);
    if (waivers.empty.has(source)) items.push(unchecked("''"));
    const attributes: Expression | undefined =
      loose && item.model
        ? looseAttributes(list, waivers.attributes.has(source), scope)
        : list.length
          ? { kind: 'object', items: list }
          : undefined;
    if (item.key === 'plaintext') {
      context.note(source, '<plaintext> has no end, so the end tags after it will show as text');
    }
    const node: Expression = {
      kind: 'call',
      callee,
      items: attributes ? [attributes, ...items] : items,
    };
    return depth && depth % MAX_LEVELS === 0 && items.length ? scope.declarePart(node) : node;
  }

  function builderFor(item: Item): string {
    if (item.model && !item.isCustom) return scope.builder(item.name, item.namespace);
    const id = `${item.namespace} ${item.name}`;
    if (!declared.has(id)) declared.set(id, declareBuilder(item));
    return declared.get(id)!;
  }

  function declareBuilder({ name, namespace, key, isCustom }: Item): string {
    // The type of `customElement` takes no capital, not even one outside ASCII.
    if (isCustom && name === name.toLowerCase()) {
      return scope.declareBuilder(name, call(scope.helper('customElement'), stringLiteral(name)));
    }
    const names = namespace === 'html' ? [name] : [name, namespace];
    const builder = call(scope.helper('uncheckedElement'), ...names.map(stringLiteral));
    if (loose || isCustom) return scope.declareBuilder(name, builder);
    // It still runs, but the compiler points at each use.
    const fault = Object.hasOwn(model.obsoleteElements, key) ? 'obsolete' : 'not in the standard';
    const comment = `This element is ${fault}. Replace it, or remove \`: unknown\` to allow it.`;
    return scope.declareBuilder(name, builder, { type: 'unknown', comment });
  }

  const roots = children(root, 0);
  const [only] = roots;
  const isNode = roots.length === 1 && typeof only === 'object' && only.kind === 'call';
  return isNode ? only : { kind: 'call', callee: scope.helper('fragment'), items: roots };
}

// Turns parsed nodes into calls. It empties the tree as it goes, so that a page is not held twice.
import { serializeOuter, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { model } from '../generated/model/index.js';
import { instructions, markupOf } from '../html/instructions.js';
import type { Element as Item } from '../html/items.js';
import { holdsRawText } from '../model/parsing.js';
import { escapeText } from '../tree/escape.js';
import { escapeComment, escapeScript, escapeStyle } from '../tree/escape-raw.js';
import { SCRIPT, STYLE } from '../tree/tag.js';
import { looseAttributes, translateAttributes, type AttributeContext } from './attributes.js';
import { call, type Expression } from './expression.js';
import { codeLiteral, stringLiteral, textLiteral } from './literals.js';
import {
  childrenOf,
  isElement,
  isText,
  keyOf,
  tagOf,
  toItem,
  type Child,
  type Element,
  type Parent,
} from './nodes.js';
import type { Waivers } from './waivers.js';

/** A taller tree is split into constants: the compiler gives up at about 30 nested calls. */
const MAX_LEVELS = 20;
/** Even through constants it gives up at about 300, unless an `unchecked` ends the chain. */
const MAX_CHAIN = 200;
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
  /** How deep the calls nest in the tallest of the siblings that are done. */
  let levels = 0;
  /** The same, counted through constants. */
  let chain = 0;

  function children(parent: Parent): Expression[] {
    const list: Expression[] = [];
    for (const child of childrenOf(parent)) {
      if (child.nodeName === '#documentType') continue;
      const node = translateChild(child, parent);
      // An unknown element goes anywhere as it is.
      const isWaived = waivers.nodes.has(child) && (!isElement(child) || toItem(child).model);
      list.push(isWaived ? unchecked(node) : node);
    }
    childrenOf(parent).length = 0;
    return list.length > MAX_ARGUMENTS ? [{ kind: 'array', items: list }] : list;
  }

  function translateChild(child: Child, parent: Parent): Expression {
    const tag = isElement(parent) ? tagOf(parent) : undefined;
    if (tag && tag.flags & (SCRIPT | STYLE)) {
      // Only in SVG can these hold more than text, and there they are read as markup.
      if (!isText(child)) return unsafeHtml(serializeOuter(child));
      const escape = tag.flags & SCRIPT ? escapeScript : escapeStyle;
      if (tag.namespace === 'html' && escape(child.value) !== child.value) {
        const message = `render() will escape a tag in the text of this <${tag.name}>. That means the same in a string of JavaScript, JSON or CSS, but not in a template`;
        context.note(parent as Element, message);
      }
      const literal = codeLiteral(child.value);
      if (literal) return scope.helper(tag.flags & SCRIPT ? 'js' : 'css') + literal;
      return unsafeHtml(tag.namespace === 'html' ? child.value : escapeText(child.value));
    }
    if (isElement(child)) return element(child);
    if (!isText(child)) return comment(child as Parsed.CommentNode);
    const isRaw = isElement(parent) && holdsRawText(keyOf(parent));
    return isRaw && /[&<>]/.test(child.value) ? unsafeHtml(child.value) : textLiteral(child.value);
  }

  /** `comment` would escape a `</noscript>`, which Outlook's conditional comments hold as markup. */
  function comment(node: Parsed.CommentNode): Expression {
    const isPlain = !instructions.has(node) && escapeComment(node.data) === node.data;
    return isPlain
      ? call(scope.helper('comment'), textLiteral(node.data))
      : unsafeHtml(markupOf(node));
  }

  function element(source: Element): Expression {
    const item = toItem(source);
    const callee = builderFor(item);
    const list = translateAttributes(source, item, context);
    const siblings = { levels, chain };
    levels = chain = 0;
    const items = children(source);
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
      // Unlike a spread or `push`, these leave no spare room in the array.
      items: attributes ? [attributes].concat(items) : items.slice(),
    };
    const isPart = levels >= MAX_LEVELS && source.parentNode !== root;
    const endsChain = isPart && chain >= MAX_CHAIN;
    levels = Math.max(siblings.levels, isPart ? 0 : levels + 1);
    chain = Math.max(siblings.chain, endsChain ? 0 : chain + 1);
    return isPart ? scope.declarePart(endsChain ? unchecked(node) : node) : node;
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
    const isObsolete = Object.hasOwn(model.obsoleteElements, key);
    // Outside HTML that is no error, so the module must compile.
    if (isObsolete && namespace !== 'html') {
      return scope.declareBuilder(name, builder, { comment: 'This element is obsolete.' });
    }
    // It still runs, but the compiler points at each use.
    const fault = isObsolete ? 'obsolete' : 'not in the standard';
    const comment = `This element is ${fault}. Replace it, or remove \`: unknown\` to allow it.`;
    return scope.declareBuilder(name, builder, { type: 'unknown', comment });
  }

  const roots = children(root);
  const [only] = roots;
  const isNode = roots.length === 1 && typeof only === 'object' && only.kind === 'call';
  return isNode ? only : { kind: 'call', callee: scope.helper('fragment'), items: roots };
}

// The rules of elements that do not hold ordinary content. Their tags bring them along, so that
// a bundle with no such element has none of this.
import type { Parent } from './children.js';
import { fail } from './errors.js';
import { childrenOf, Leaf, tagOf, type Child, type ElementNode } from './nodes.js';
import { DROPS_NEWLINE, SCRIPT, STYLE, TEXT_ONLY, VOID } from './tag.js';

export const RESTRICTED = VOID | SCRIPT | STYLE | TEXT_ONLY | DROPS_NEWLINE;

export const restrictions = { check, write };

export type Restrictions = typeof restrictions;

/** An element's content, unless that is just what `writeChildren` makes of it. */
function write(
  node: ElementNode,
  writeChildren: (
    children: readonly Child[],
    parent: ElementNode,
    sourceMap: boolean,
    depth: number,
  ) => string,
  sourceMap: boolean,
  depth: number,
): string | undefined {
  const { flags, namespace } = tagOf(node);
  if (flags & DROPS_NEWLINE) {
    const text = writeChildren(childrenOf(node), node, sourceMap, depth);
    return text.startsWith('\n') ? `\n${text}` : text;
  }
  if (!(flags & (SCRIPT | STYLE)) || namespace !== 'html') return undefined;
  // Joined first, so that two children cannot spell an end tag between them.
  let code = '';
  for (const child of childrenOf(node)) {
    // Async content is left to the renderer, which refuses it.
    if (!(child instanceof Leaf)) return undefined;
    code += child.text;
  }
  return (flags & SCRIPT ? escapeScript : escapeStyle)(code);
}

function check(parent: Parent, children: readonly Child[]): void {
  for (const child of children) checkChild(parent, child);
}

function checkChild({ name, flags }: Parent, child: Child): void {
  const kind = typeof child === 'string' ? 'text' : child.kind;
  if (flags & VOID) fail(`<${name}> is a void element and takes no children`);
  if (kind === 'html' || kind === 'pending') return;
  if (flags & SCRIPT) {
    if (kind !== 'js' && kind !== 'json') fail(`<${name}> takes js\`...\` or json(), not ${kind}`);
  } else if (flags & STYLE) {
    if (kind !== 'css') fail(`<${name}> takes css\`...\`, not ${kind}`);
  } else if (flags & TEXT_ONLY && (kind === 'element' || kind === 'comment')) {
    fail(`<${name}> takes only text, not ${kind}s`);
  }
}

/**
 * Script has no character references, so what would derail the HTML parser is written with
 * an escape that means the same inside a string, a regular expression and JSON.
 */
export function escapeScript(code: string): string {
  // After `<!--` and `<script`, the parser skips an end tag until it meets `-->`.
  const opened = code.indexOf('<!--', Math.max(0, code.lastIndexOf('-->') - 1));
  const swallowsEndTag = opened >= 0 && /<script[\s/>]/i.test(code.slice(opened));
  return code.replace(
    swallowsEndTag ? /<(?=\/?script|\/noscript)/gi : /<(?=\/(?:no)?script(?:[\s/>]|$))/gi,
    '\\u003c',
  );
}

export function escapeStyle(sheet: string): string {
  return sheet.replace(/<\/(?=style|noscript)/gi, '<\\/');
}

// The rules of elements that do not hold ordinary content. Their tags bring them along, so that
// a bundle with no such element has none of this.
import type { Parent } from './children.js';
import { fail } from './errors.js';
import type { Child } from './nodes.js';
import { SCRIPT, STYLE, TEXT_ONLY, VOID } from './tag.js';

export const RESTRICTED = VOID | SCRIPT | STYLE | TEXT_ONLY;

export interface Restrictions {
  check(parent: Parent, child: Child): void;
  /** Escapes the whole content of a `script` or `style`. */
  escape(parent: Parent, code: string): string;
}

export const restrictions: Restrictions = {
  check,
  escape: ({ flags }, code) => (flags & SCRIPT ? escapeScript : escapeStyle)(code),
};

function check({ name, flags }: Parent, child: Child): void {
  const kind = typeof child === 'string' ? 'text' : child.kind;
  if (flags & VOID) fail(`<${name}> is a void element and takes no children`);
  if (kind === 'html' || kind === 'pending') return;
  if (flags & SCRIPT) {
    if (kind !== 'js' && kind !== 'json') fail(`<${name}> takes js\`...\` or json(), not ${kind}`);
  } else if (flags & STYLE) {
    if (kind !== 'css') fail(`<${name}> takes css\`...\`, not ${kind}`);
  } else if (kind === 'element' || kind === 'comment') {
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

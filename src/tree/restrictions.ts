// The rules of elements that do not hold ordinary content.
import { fail } from './errors.js';
import { escapeScript, escapeStyle } from './escape-raw.js';
import { Leaf } from './leaf.js';
import {
  DROPS_NEWLINE,
  SCRIPT,
  STYLE,
  TEXT_ONLY,
  VOID,
  type Parent,
  type Restrictions,
} from './tag.js';
import type { TreeNode } from './tree-node.js';

export const RESTRICTED = VOID | SCRIPT | STYLE | TEXT_ONLY | DROPS_NEWLINE;

export const restrictions: Restrictions = {
  check(parent, children) {
    for (const child of children) checkChild(parent, child);
  },

  codeOf({ flags, namespace }, children) {
    if (!(flags & (SCRIPT | STYLE)) || namespace !== 'html') return undefined;
    // Joined first, so that two children cannot spell an end tag between them.
    let code = '';
    for (const child of children) {
      // Async content is left to the renderer, which refuses it.
      if (!(child instanceof Leaf)) return undefined;
      code += child.text;
    }
    return (flags & SCRIPT ? escapeScript : escapeStyle)(code.replaceAll('\0', '\ufffd'));
  },
};

function checkChild({ name, flags }: Parent, child: string | TreeNode): void {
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

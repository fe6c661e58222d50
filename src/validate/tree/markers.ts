import { cached } from '../../html/cached.js';
import type { Tree } from '../../html/items.js';

const namesIn = cached<Tree, Set<string>>(() => new Set());

/** What a `template` with `for` holds is put into the tree around it, markers included. */
export function markersOf(tree: Tree): Set<string> {
  return tree.kind === 'template' && tree.host!.has('for')
    ? markersOf(tree.host!.tree)
    : namesIn(tree);
}

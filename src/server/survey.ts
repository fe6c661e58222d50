import { MAX_DEPTH } from '../tree/errors.js';
import { attributesOf, childrenOf, ElementNode, Pending, type Child } from '../tree/nodes.js';
import { documentIn, waits } from './sizes.js';

/** Reports all async content under `children`. It looks only into elements that hold some. */
export function survey(
  children: readonly Child[],
  parent: string,
  found: (pending: Pending, parent: string) => void,
  depth = 0,
): void {
  for (const child of children) {
    if (child instanceof Pending) {
      found(child, parent);
    } else if (child instanceof ElementNode && depth < MAX_DEPTH && waits(child)) {
      for (const value of attributesOf(child)) {
        const roots = documentIn(value);
        if (roots) survey(roots, child.tag, found, depth + 1);
      }
      survey(childrenOf(child), child.tag, found, depth + 1);
    }
  }
}

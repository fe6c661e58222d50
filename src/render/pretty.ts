import { MAX_DEPTH } from '../tree/errors.js';
import { isLeafOf } from '../tree/leaf.js';
import { childrenOf, ElementNode, tagOf, type Child } from '../tree/nodes.js';
import { BLOCK, DROPS_NEWLINE, HIDDEN, VOID } from '../tree/tag.js';
import { openTag, writeChildren } from './serialize.js';

/** An inline style or an editable region can make white space show after all. */
function hasDefaultLayout({ attributes: { style, contenteditable } }: ElementNode): boolean {
  return !contenteditable && !(typeof style === 'string' && /display|white-space/i.test(style));
}

function isBlock(child: Child): boolean {
  if (!(child instanceof ElementNode)) return isLeafOf(child, 'comment');
  return (tagOf(child).flags & (BLOCK | HIDDEN)) > 0 && hasDefaultLayout(child);
}

/** Writes siblings one to a line if all are blocks. Any other run is left exactly as it is. */
export function writePretty(
  children: readonly Child[],
  parent: ElementNode | undefined,
  sourceMap: boolean,
  depth: number,
): string {
  if (!children.length || depth >= MAX_DEPTH || !children.every(isBlock)) {
    return writeChildren(children, parent, sourceMap, depth);
  }
  const lines = children.map((child) => {
    if (
      !(child instanceof ElementNode) ||
      (tagOf(child).flags & (BLOCK | DROPS_NEWLINE | VOID)) !== BLOCK
    ) {
      return writeChildren([child], parent, sourceMap, depth);
    }
    const content = writePretty(childrenOf(child), child, sourceMap, depth + 1);
    return `${openTag(child, sourceMap)}>${content}${tagOf(child).endTag}`;
  });
  const newline = `\n${'  '.repeat(depth)}`;
  return parent ? newline + lines.join(newline) + newline.slice(0, -2) : lines.join(newline);
}

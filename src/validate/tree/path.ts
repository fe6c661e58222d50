import { cached } from '../../html/cached.js';
import type { Element, Tree } from '../../html/items.js';
import { shown } from '../../model/quoting.js';

const MAX_STEPS = 12;

const positionsIn = cached((holder: Element | Tree) => {
  const counts = new Map<string, number>();
  const positions = new Map<Element, number>();
  for (const child of holder.children) {
    if (child.kind !== 'element') continue;
    counts.set(child.key, (counts.get(child.key) ?? 0) + 1);
    positions.set(child, counts.get(child.key)!);
  }
  return positions;
});

/** Such as `html > body > ul#menu > li:nth-of-type(2)`. A long one loses its start. */
export function pathOf(element: Element): string {
  const steps: string[] = [];
  let at: Element | undefined = element;
  for (; at && steps.length < MAX_STEPS; at = at.parent ?? at.tree.host) {
    const id = at.get('id');
    const position = positionsIn(at.parent ?? at.tree).get(at)!;
    const nth = position > 1 ? `:nth-of-type(${position})` : '';
    steps.push(shown(at.name) + (id && at.tree.ids.get(id) === at ? `#${shown(id)}` : nth));
  }
  return (at ? '… > ' : '') + steps.reverse().join(' > ');
}

import { cached } from '../../html/cached.js';
import type { Element, Tree } from '../../html/items.js';
import type { Report } from '../report.js';

/** https://html.spec.whatwg.org/multipage/sections.html#get-an-element's-computed-heading-offset */
const offsetOf: (element: Element) => number = cached((element: Element) => {
  const own = Math.max(parseInt(element.get('headingoffset') ?? '') || 0, 0);
  return element.has('headingreset') || !element.parent ? own : own + offsetOf(element.parent);
});

/** Each heading may be at most one level deeper than the one before it. */
export function checkHeadings(tree: Tree, report: Report): void {
  let before: number | undefined;
  for (const element of tree.elements) {
    if (!/^h[1-6]$/.test(element.key)) continue;
    const level = Math.min(Number(element.key[1]) + offsetOf(element), 9);
    if (before && level > before + 1) {
      const message = `${element.tag} is a heading of level ${level} after one of level ${before}, and no level may be skipped`;
      report[tree.hasPending ? 'warning' : 'error']('heading-level', message, element);
    }
    before = level;
  }
}

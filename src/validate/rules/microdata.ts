import type { Element, Tree } from '../../html/items.js';
import { ancestorSearch } from '../../html/query.js';
import { tokensOf } from '../../html/text.js';
import { quote } from '../../model/quoting.js';
import type { Report } from '../report.js';
import { findLoops } from '../tree/loops.js';

const itemAround = ancestorSearch((element) => element.has('itemscope'));

const referredBy = (item: Element): Element[] =>
  item.has('itemscope')
    ? tokensOf(item.get('itemref')).flatMap((id) => item.tree.ids.get(id) ?? [])
    : [];

export function checkMicrodata(tree: Tree, report: Report): void {
  const properties = tree.elements.filter((element) => element.has('itemprop'));
  const referrers = tree.elements.filter((element) => element.has('itemref'));
  const referred = new Set(referrers.flatMap(referredBy));
  const referredAround = ancestorSearch((element) => referred.has(element));

  for (const property of tree.isWhole ? properties : []) {
    if (itemAround(property) || referred.has(property) || referredAround(property)) continue;
    const message = `itemprop on ${property.tag} belongs to no item: it needs itemscope around it, or an itemref to it`;
    report.error('invalid-microdata', message, property, 'itemprop');
  }
  for (const item of referrers) {
    const targets = new Set(referredBy(item));
    const twice = [...targets].find((target) => {
      const outer = referredAround(target);
      return (
        target === item ||
        itemAround(target) === item ||
        (outer && targets.has(outer) && itemAround(outer) === itemAround(target))
      );
    });
    if (!twice) continue;
    const message = `itemref of ${item.tag} names ${quote(twice.get('id')!)}, which is part of the item already`;
    report.error('invalid-microdata', message, item, 'itemref');
  }
  // The search for an item's properties enters another item only if that is a property itself.
  const next = (element: Element): Element[] =>
    [...element.childElements, ...referredBy(element)].filter(
      (each) => each !== element && (!each.has('itemscope') || each.has('itemprop')),
    );
  for (const member of findLoops(referrers, next)) {
    report.error(
      'invalid-microdata',
      `itemref makes ${member.tag} a property of itself`,
      member,
      'itemref',
    );
  }
}

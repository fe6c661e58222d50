// Elements, attributes, keywords and roles that came, went or turned deprecated.
import { attributeSetOf } from '../../../src/model/lookup.js';
import { groupOwner } from '../../kept/kept.js';
import { keywordsOf } from '../../kept/restore-model.js';
import type { Snapshot } from '../baseline.js';
import { tag, type Change } from './change.js';
import { takesAnyText } from './values.js';

interface Item extends Omit<Change, 'section'> {
  /** The item that it is a part of, and that speaks for it when that comes or goes. */
  readonly owner?: string;
  readonly kept: boolean;
  readonly deprecated?: boolean;
  /** It takes any text, so it has no keyword to gain. */
  readonly open?: boolean;
}

const NAMESPACE_WORDS = { html: 'HTML', svg: 'SVG', mathml: 'MathML' };

function inventory({ model, kept }: Snapshot): Map<string, Item> {
  const items = new Map<string, Item>();
  const add = (item: Item): string => {
    const id = item.says.replace('{}', item.subject);
    items.set(id, item);
    return id;
  };
  for (const [key, element] of Object.entries(model.elements)) {
    const subject = tag(key);
    const owner = add({
      says: `${NAMESPACE_WORDS[element.namespace]} elements: {}`,
      subject,
      kept: !!kept.elements?.[key],
      deprecated: element.deprecated,
    });
    for (const [name, attribute] of Object.entries(attributeSetOf(model, element).attributes)) {
      const group = element.groups.findLast((each) => model.groups[each]!.attributes[name]);
      const holder = element.attributes[name] ? key : groupOwner(group!);
      const id = add({
        says: `attribute ${name} on {}`,
        subject,
        owner,
        kept: !!(kept.attributes?.[holder]?.[name] ?? kept.ariaAttributes?.[name]),
        deprecated: attribute.deprecated,
        open: takesAnyText(attribute),
      });
      for (const keyword of keywordsOf(attribute)) {
        const isKept = attribute.deprecatedKeywords?.includes(keyword) ?? false;
        add({ says: `keyword ${name}="${keyword}" on {}`, subject, owner: id, kept: isKept });
      }
    }
  }
  for (const [subject, { deprecated, supports }] of Object.entries(model.roles)) {
    const owner = add({ says: 'roles: {}', subject, kept: !!kept.roles?.[subject], deprecated });
    for (const name of supports) {
      const isKept = kept.retired?.[subject]?.includes(name) ?? false;
      add({ says: `${name} for the role {}`, subject, owner, kept: isKept });
    }
  }
  return items;
}

export function compareNames(before: Snapshot, after: Snapshot): Change[] {
  const [old, now] = [inventory(before), inventory(after)];
  const isCurrent = (items: Map<string, Item>, id: string): boolean =>
    items.get(id)?.kept === false;
  const changes: Change[] = [];
  for (const [id, { says, subject, owner }] of new Map([...now, ...old])) {
    let above = owner;
    while (above && isCurrent(old, above) && isCurrent(now, above)) above = now.get(above)!.owner;
    if (above) continue;
    const [was, is] = [isCurrent(old, id), isCurrent(now, id)];
    if (is && !was) {
      if (!old.get(owner ?? '')?.open) changes.push({ section: 'added', says, subject });
    } else if (was && !is) {
      if (now.has(id)) changes.push({ section: 'removed', says, subject });
      else if (!owner) changes.push({ section: 'breaking', says: `gone, ${says}`, subject });
    } else if (is && now.get(id)!.deprecated && !old.get(id)!.deprecated) {
      changes.push({ section: 'deprecated', says, subject });
    }
  }
  return changes;
}

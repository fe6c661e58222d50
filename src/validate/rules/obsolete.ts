import type { Report } from '../report.js';
import type { Element } from '../tree/items.js';

/** Reports an attribute that browsers know and authors may not use. */
export function reportRefused(element: Element, name: string, report: Report): void {
  const subject = `${name} on ${element.tag}`;
  if (element.model!.refused[name] === 'non-standard') {
    report.error('unknown-attribute', `${subject} is not part of the standard`, element, name);
  } else {
    report.error(
      'obsolete-attribute',
      `${subject} is obsolete, and must not be used`,
      element,
      name,
    );
  }
}

/** Reports an attribute that is obsolete but conforming. */
export function reportDeprecated(element: Element, name: string, report: Report): void {
  const subject = `${name} on ${element.tag} is obsolete`;
  if (element.key === 'a' && name === 'name' && clashesWithId(element)) {
    const message = `${subject}, and only allowed if it matches the element's id and no other`;
    report.error('obsolete-attribute', message, element, name);
  } else {
    report.warning('obsolete-attribute', `${subject}, though still allowed`, element, name);
  }
}

function clashesWithId(a: Element): boolean {
  const name = a.get('name')!;
  return (a.tree.ids.get(name) ?? a) !== a || (a.get('id') ?? name) !== name;
}

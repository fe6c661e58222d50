import type { Element } from '../../html/items.js';
import type { Report } from '../report.js';

/** https://html.spec.whatwg.org/multipage/obsolete.html#obsolete-but-conforming-features */
const STILL_CONFORMING: Readonly<Record<string, (value: string, element: Element) => boolean>> = {
  'img border': (value) => value === '0',
  'script charset': (value, script) => value === 'utf-8' && script.has('src'),
  'script language': (value, script) =>
    value === 'javascript' && (script.keyword('type') ?? 'text/javascript') === 'text/javascript',
  'style type': (value) => value === 'text/css',
  'a name': (value, a) =>
    value !== '' &&
    (a.tree.ids.get(a.get('name')!) ?? a) === a &&
    (a.get('id') ?? a.get('name')) === a.get('name'),
};

/** Reports an attribute that browsers know and authors may not use. */
export function reportRefused(element: Element, name: string, report: Report): void {
  const subject = `${name} on ${element.tag}`;
  if (element.model!.refused[name] === 'non-standard') {
    report.error('unknown-attribute', `${subject} is not part of the standard`, element, name);
  } else if (STILL_CONFORMING[`${element.key} ${name}`]?.(element.keyword(name)!, element)) {
    report.warning(
      'obsolete-attribute',
      `${subject} is obsolete, though still allowed with this value`,
      element,
      name,
    );
  } else {
    report.error(
      'obsolete-attribute',
      `${subject} is obsolete, and must not be used`,
      element,
      name,
    );
  }
}

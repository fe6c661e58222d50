// Which attributes an element may have, must have, and with what values.
import { namespaces } from '../../generated/lists.js';
import type { Element } from '../../html/items.js';
import { lower } from '../../html/text.js';
import { quote, shown } from '../../model/quoting.js';
import type { AttributeRule } from '../../model/types.js';
import type { Report } from '../report.js';
import { checkValue, signFault } from '../values/check-value.js';
import { isXmlName } from '../values/names.js';
import { attributeOf, holds, rulesOf } from './attribute-set.js';
import { checkExtended } from './extensions.js';
import { reportMissingAlt } from './images.js';
import { reportRefused } from './obsolete.js';
import { applies, testedBy } from './selectors.js';

export function checkAttributes(element: Element, report: Report): void {
  const { refusals, needs } = rulesOf(element.model!);
  for (const [name, value] of element.attributes) {
    if (report.allows(name) || checkExtended(element, name, report)) continue;
    const known = attributeOf(element.model!, name);
    if (!known) {
      checkUnlisted(element, name, report);
      continue;
    }
    const refusal = refusals.get(name)?.find((rule) => holds(rule, element));
    if (refusal && !hangsOnBinding(refusal, element, report)) {
      const code = name.startsWith('aria-') ? 'invalid-aria' : 'misplaced-attribute';
      report.error(code, sentence(refusal, element), element, name);
      continue;
    }
    if (known.obsolete) {
      const message = `${name} on ${element.tag} is obsolete: its standard has removed it`;
      report.warning('obsolete-attribute', message, element, name);
    }
    const type = known.values.find(({ when }) => applies(when, element))?.type;
    const fault =
      (type && checkValue(type, value, element, name)) ?? (known.nonNegative && signFault(value));
    if (fault) {
      const message = `${name}=${quote(value)} on ${element.tag} ${fault.says}`;
      report.error(fault.code, message, element, name);
    }
  }
  for (const rule of needs) {
    if (rule.needs.some((name) => element.has(name)) || !holds(rule, element)) continue;
    if (hangsOnBinding(rule, element, report)) continue;
    const [name] = rule.needs;
    const code = name!.startsWith('aria-') ? 'missing-aria' : 'missing-attribute';
    if (element.key === 'img' && name === 'alt') reportMissingAlt(element, report);
    else report.error(code, sentence(rule, element), element);
  }
  if (element.attributes.size) checkXmlTalismans(element, report);
}

/** Whether a bound attribute may settle the rule, as `:href` does for `target`. */
function hangsOnBinding(rule: AttributeRule, element: Element, report: Report): boolean {
  const names = [...('needs' in rule ? rule.needs : []), ...testedBy(rule.when)];
  return names.some((name) => report.binds(element, name));
}

function sentence({ says }: AttributeRule, element: Element): string {
  return says.replace(/\{([\w:-]*)\}/g, (_, name: string) => {
    if (!name) return shown(element.name);
    return element.has(name) ? ` ${name}=${quote(element.get(name)!)}` : '';
  });
}

function checkUnlisted(element: Element, name: string, report: Report): void {
  if (Object.hasOwn(element.model!.refused, name)) return reportRefused(element, name, report);
  const fail = (message: string): void => report.error('unknown-attribute', message, element, name);
  if (name.startsWith('data-')) {
    if (name === 'data-') fail('A data-* attribute needs a name after the hyphen');
  } else if (name.startsWith('aria-')) {
    fail(`${shown(name)} is not an ARIA attribute`);
  } else if (element.isCustom || element.key === 'embed') {
    if (!element.isCustom && (!isXmlName(name) || name.includes(':')))
      fail(`${quote(name)} is not a valid attribute name`);
  } else {
    fail(`${element.tag} has no attribute ${shown(name)}`);
  }
}

/** Attributes that are allowed only to ease the way to XML, and only where they say nothing new. */
function checkXmlTalismans(element: Element, report: Report): void {
  const xmlns = element.get('xmlns');
  const namespace = namespaces[element.namespace];
  if (xmlns !== undefined && xmlns !== namespace && !report.allows('xmlns')) {
    report.error(
      'invalid-value',
      `xmlns on ${element.tag} can only be "${namespace}"`,
      element,
      'xmlns',
    );
  }
  const xmlLang = element.get('xml:lang');
  if (xmlLang === undefined || !element.has('lang')) return;
  if (lower(xmlLang) !== element.keyword('lang')) {
    const message = `xml:lang on ${element.tag} must have the same value as lang`;
    report.error('invalid-language', message, element, 'xml:lang');
  }
}

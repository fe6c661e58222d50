// What the user's own sources say: the manifests of custom elements, and WebIDL.
import type {
  Accepted,
  AddedAttribute,
  CustomAttribute,
  Extensions,
} from '../../elements/definitions.js';
import type { Element } from '../../html/items.js';
import { isBlank, lower } from '../../html/text.js';
import { typeOfBase } from '../../idl/value-types.js';
import { quote, shown } from '../../model/quoting.js';
import { listWords } from '../../model/words.js';
import type { Report } from '../report.js';
import { checkValue, type ValueFault } from '../values/check-value.js';
import { attributeOf } from './attribute-set.js';

/** More keywords than this would bury the message. */
const MOST_LISTED = 16;

/** The attribute, if WebIDL adds it to this element. */
export function addedTo(
  { isCustom, key }: Element,
  name: string,
  extensions: Extensions | undefined,
): AddedAttribute | undefined {
  return extensions?.attributes.get(isCustom ? '#custom' : key)?.get(lower(name));
}

export function checkDeprecated(element: Element, report: Report): void {
  const deprecated = report.extensions?.elements.get(element.name)?.deprecated;
  if (deprecated !== undefined)
    report.warning('obsolete-element', deprecation(element.tag, deprecated), element);
}

/**
 * Returns whether the sources have settled the attribute. One that a manifest does not list is no
 * fault: the standard allows any on a custom element, and manifests are seldom complete.
 */
export function checkExtended(element: Element, name: string, report: Report): boolean {
  const { extensions } = report;
  if (!extensions) return false;
  const value = element.attributes.get(name)!;
  const subject = `${shown(name)}=${quote(value)} on ${element.tag}`;
  const fail = (fault: ValueFault | undefined): true => {
    if (fault) report.error(fault.code, `${subject} ${fault.says}`, element, name);
    return true;
  };

  const own = element.isCustom && extensions.elements.get(element.name)?.attributes.get(name);
  if (!own) {
    const added = addedTo(element, name, extensions);
    return (
      !!added && fail(checkValue(typeOfBase(added.base, element.namespace), value, element, name))
    );
  }
  if (own.deprecated !== undefined) {
    const message = deprecation(`${shown(name)} on ${element.tag}`, own.deprecated);
    report.warning('obsolete-attribute', message, element, name);
  }
  // A global attribute takes what HTML says, and beside that only what the manifest spells out.
  if (attributeOf(element.model!, name)) return isSpelledOut(own, value);
  if (own.accepts.anyText || isSpelledOut(own, value)) return true;
  const words = wordsFor(own.accepts);
  if (words.length) {
    const code = own.accepts.anyNumber ? 'invalid-number' : 'invalid-value';
    return fail({
      code,
      says: `must be ${listWords(own.accepts.flag ? [...words, 'empty'] : words)}`,
    });
  }
  // Only a warning, since some libraries do read the value.
  const message = `${subject} should have no value: a boolean attribute is true by being there`;
  report.warning('invalid-value', message, element, name);
  return true;
}

/** A script reads the value, so keywords keep their case, and a number is what `Number` takes. */
function isSpelledOut(
  { name, accepts, default: initial }: CustomAttribute,
  value: string,
): boolean {
  const { keywords, numbers, anyNumber, flag } = accepts;
  if (keywords.includes(value)) return true;
  if (flag && ['', 'true', lower(name)].includes(lower(value))) return true;
  if (flag && value === 'false' && (initial === 'true' || name.startsWith('data-'))) return true;
  const number = isBlank(value) ? NaN : Number(value);
  return anyNumber ? !Number.isNaN(number) : numbers.includes(number);
}

function wordsFor({ keywords, numbers, anyNumber }: Accepted): string[] {
  const words = [...keywords.map((word) => shown(word) || 'empty'), ...numbers.map(String)];
  const others = words.length - MOST_LISTED;
  return [
    ...(others > 1 ? [...words.slice(0, MOST_LISTED), `one of ${others} more`] : words),
    ...(anyNumber ? ['a number'] : []),
  ];
}

function deprecation(subject: string, reason: string): string {
  const words = reason.replace(/\s+/g, ' ').replace(/\.$/, '');
  return `${subject} is deprecated${words && `: ${shown(words, 200)}`}`;
}

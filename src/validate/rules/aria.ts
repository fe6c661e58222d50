// The roles and `aria-*` that one element may have.
import { model } from '../../generated/model/index.js';
import { cached } from '../../html/cached.js';
import type { Element } from '../../html/items.js';
import { tokensOf } from '../../html/text.js';
import { allowedAria } from '../../model/lookup.js';
import { quote } from '../../model/quoting.js';
import type { AriaCase } from '../../model/types.js';
import { listWords } from '../../model/words.js';
import type { Report } from '../report.js';
import { attributeOf } from './attribute-set.js';
import { ariaCaseOf, explicitRole, isPresentational, isRole } from './roles.js';

const allowedByRole = cached<AriaCase, Map<string | undefined, ReadonlySet<string>>>(
  () => new Map(),
);

function allowed(aria: AriaCase, role: string | undefined): ReadonlySet<string> {
  const known = allowedByRole(aria);
  if (!known.has(role)) known.set(role, new Set(allowedAria(model, aria, role)));
  return known.get(role)!;
}

export function checkAria(element: Element, report: Report): void {
  if (!element.attributes.size) return;
  const names = [...element.attributes.keys()].filter((name) => name.startsWith('aria-'));
  if (!names.length && !element.has('role')) return;
  const aria = ariaCaseOf(element)!;
  const role = explicitRole(element);
  if (!checkRole(element, aria, role, report)) return;

  for (const name of names) {
    if (!attributeOf(element.model!, name) || report.allows(name)) continue;
    const ignored = whyIgnored(element, aria, role, name);
    if (ignored) report.warning('ignored-aria', ignored, element, name);
    else if (!allowed(aria, role).has(name)) {
      report.error('invalid-aria', refusal(element, aria, role, name), element, name);
    }
  }
  if (!role || role === aria.implicitRole) return;
  for (const name of model.roles[role]!.requires) {
    if (element.has(name) || aria.supplies?.includes(name) || report.binds(element, name)) continue;
    report.error(
      'missing-aria',
      `${element.tag} with role="${role}" needs ${name}`,
      element,
      'role',
    );
  }
}

/** Only its script tells whether a custom element has a role that can be named. */
export function checkCustomName(element: Element, report: Report): void {
  if (element.has('role')) return;
  for (const name of model.namingAria) {
    if (!element.has(name) || report.allows(name)) continue;
    const message = `${name} names nothing on ${element.tag}, unless its script gives it a role`;
    report.warning('invalid-aria', message, element, name);
  }
}

function whyIgnored(
  element: Element,
  aria: AriaCase,
  role: string | undefined,
  name: string,
): string | undefined {
  const actual = role ?? aria.implicitRole;
  if (!actual) return undefined;
  if (
    isPresentational(role) &&
    model.namingAria.includes(name) &&
    allowed(aria, undefined).has(name)
  ) {
    return `${name} makes browsers ignore role="${role}" on ${element.tag}`;
  }
  if (name === 'aria-checked' && actual.endsWith('radio') && element.keyword(name) === 'mixed') {
    return `aria-checked="mixed" counts as false on the role ${actual}`;
  }
  const isRetired = model.roles[actual]!.retired?.includes(name) && allowed(aria, role).has(name);
  return isRetired ? `ARIA no longer supports ${name} on the role ${actual}` : undefined;
}

/** Returns whether the role stands, so that the `aria-*` can be judged by it. */
function checkRole(
  element: Element,
  aria: AriaCase,
  role: string | undefined,
  report: Report,
): boolean {
  if (report.allows('role')) return true;
  const unknown = tokensOf(element.keyword('role')).find((token) => !isRole(token));
  if (unknown) {
    const fault = model.abstractRoles.includes(unknown)
      ? 'an abstract role, which authors must not use'
      : 'not an ARIA role';
    report.error(
      'unknown-role',
      `${quote(unknown)} on ${element.tag} is ${fault}`,
      element,
      'role',
    );
  }
  if (!role) return !unknown;
  if (aria.roles === 'any' || aria.roles.includes(role)) return true;
  const takes =
    aria.roles.length > 8
      ? ''
      : `: it takes ${aria.roles.length ? listWords(aria.roles) : 'no role'}`;
  const here = element.model!.aria.length > 1 ? ' as it stands' : '';
  report.error(
    'invalid-role',
    `${element.tag}${here} cannot have role="${role}"${takes}`,
    element,
    'role',
  );
  return false;
}

function refusal(element: Element, aria: AriaCase, role: string | undefined, name: string): string {
  if (aria.only && !aria.only.includes(name)) {
    return `${name} is not allowed on this ${element.tag}, which takes ${aria.only.length ? `only ${listWords(aria.only, 'and')}` : 'no aria-*'}`;
  }
  if (role) return `${name} is not allowed on ${element.tag} with role="${role}"`;
  if (model.namingAria.includes(name))
    return `${name} is not allowed on ${element.tag} without a role that can be named`;
  return `${name} is not allowed on ${element.tag}${aria.implicitRole ? `, whose role is ${aria.implicitRole}` : ''}`;
}

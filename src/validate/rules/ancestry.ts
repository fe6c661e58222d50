// Rules that reach past the parent: banned descendants, and needed or forbidden ancestors.
import { cached } from '../../html/cached.js';
import type { Element } from '../../html/items.js';
import { ancestorSearch, isRooted } from '../../html/query.js';
import type { Ban, Selector } from '../../model/types.js';
import type { Report } from '../report.js';
import { applies, testOf, type Test } from './selectors.js';

/** The bans in force, nearest first. Each is there once, however deep the nesting. */
export type Bans = readonly { readonly owner: Element; readonly bans: readonly Ban[] }[];

const matchingAncestor = cached((selector: Selector) => ancestorSearch(testOf(selector)));
const otherAncestor = cached((selector: Selector) =>
  ancestorSearch((element) => !testOf(selector)(element)),
);
const banTest = cached((bans: readonly Ban[]): Test =>
  testOf({ kind: 'some', of: bans.map((ban) => ban.descendant) }),
);

/** Checks an element against its ancestors, and returns the bans that hold for its children. */
export function checkAncestry(element: Element, inForce: Bans, report: Report): Bans {
  const broken = inForce.find(({ bans }) => banTest(bans)(element));
  if (broken) {
    const { label, group } = broken.bans.find((ban) => applies(ban.descendant, element))!;
    const what = label === element.key ? element.tag : `${element.tag} (${label})`;
    const message = `${broken.owner.tag} does not allow ${group ? `${group}, such as ${what},` : what} at any depth`;
    report.error('invalid-descendant', message, element, undefined, broken.owner);
  }
  if (!element.model) return inForce;

  const { neededAncestors, onlyInside, bans } = element.model;
  for (const { when, ancestor, label } of neededAncestors) {
    if (applies(when, element) && !matchingAncestor(ancestor)(element) && isRooted(element)) {
      report.error(
        'missing-ancestor',
        `${element.tag} lacks an ancestor that it needs: ${label} is not allowed`,
        element,
      );
    }
  }
  const intruder = onlyInside && !broken && otherAncestor(onlyInside)(element);
  if (intruder) {
    report.error(
      'invalid-descendant',
      `${intruder.tag} does not allow ${element.tag} at any depth`,
      element,
      undefined,
      intruder,
    );
  }

  if (!bans.length || !element.children.length) return inForce;
  const own = bans.some((ban) => ban.when)
    ? bans.filter((ban) => applies(ban.when, element))
    : bans;
  const outer = inForce.flatMap((entry) => {
    if (entry.owner.model !== element.model) return entry;
    const left = entry.bans.filter((ban) => !ban.nearest && !own.includes(ban));
    return left.length ? { owner: entry.owner, bans: left } : [];
  });
  return [{ owner: element, bans: own }, ...outer];
}

// How roles stand to each other: what holds what, by nesting or by `aria-owns`.
import { model } from '../../generated/model/index.js';
import { cached } from '../../html/cached.js';
import type { Element, Tree } from '../../html/items.js';
import { ancestorSearch, isRooted } from '../../html/query.js';
import { tokensOf } from '../../html/text.js';
import { quote } from '../../model/quoting.js';
import { listWords } from '../../model/words.js';
import type { Report } from '../report.js';
import { findLoops } from '../tree/loops.js';
import { ariaCaseOf, explicitRole, isPresentational, roleOf } from './roles.js';

/** How many `aria-owns` are followed in search of a role's container. */
const MAX_HOPS = 32;

/** The first element that claims each with `aria-owns`. */
const ownersIn = cached((tree: Tree) => {
  const owners = new Map<Element, Element>();
  for (const owner of tree.elements) {
    for (const owned of ownedBy(owner)) if (!owners.has(owned)) owners.set(owned, owner);
  }
  return owners;
});

const ownedBy = (owner: Element): Element[] =>
  tokensOf(owner.get('aria-owns')).flatMap((id) => owner.tree.ids.get(id) ?? []);

const ownedAncestor = ancestorSearch((element) => ownersIn(element.tree).has(element));
const ancestorWithRole = cached((roles: readonly string[]) =>
  ancestorSearch(
    // A custom element may set any role from its script.
    (element) =>
      roles.includes(roleOf(element) ?? '') || (element.isCustom && !element.has('role')),
  ),
);
const explicitParent = ancestorSearch((element) => {
  const role = roleOf(element);
  return !!role && role !== 'generic' && !isPresentational(role);
});
const beyondGroups = ancestorSearch((element) => {
  const role = explicitRole(element);
  return !!role && role !== 'group' && role !== 'treeitem' && !isPresentational(role);
});
const hasTabPanel = cached((tree: Tree) =>
  tree.elements.some((each) => explicitRole(each) === 'tabpanel'),
);

function isHeld(element: Element, roles: readonly string[]): boolean {
  const owners = ownersIn(element.tree);
  let at: Element | undefined = element;
  for (let hops = 0; at && hops < MAX_HOPS; hops++) {
    if (ancestorWithRole(roles)(at)) return true;
    const owned: Element | undefined = owners.has(at) ? at : ownedAncestor(at);
    at = owned && owners.get(owned);
    if (at && roles.includes(roleOf(at) ?? '')) return true;
  }
  return false;
}

export function checkRoleStructure(element: Element, report: Report): void {
  const role = explicitRole(element);
  if (!role || isPresentational(role)) return;
  const subject = `${element.tag} with role="${role}"`;
  const { context } = model.roles[role]!;
  const needsContext = context.length && role !== ariaCaseOf(element)!.implicitRole;
  if (needsContext && isRooted(element) && !isHeld(element, context)) {
    const message = `${subject} must be inside, or owned by, an element with the role ${listWords(context)}`;
    return report.error('role-context', message, element, 'role');
  }
  if (role === 'tab' && element.keyword('aria-selected') === 'true') {
    if (element.tree.isWhole && !hasTabPanel(element.tree)) {
      report.error(
        'role-context',
        `A selected ${subject} needs an element with role="tabpanel"`,
        element,
        'role',
      );
    }
  }
  checkHeld(element, role, report);
}

/**
 * https://w3c.github.io/aria/#mustContain. Only roles that the author gave are judged: the content
 * models answer for the implicit ones.
 */
function checkHeld(element: Element, role: string, report: Report): void {
  const parent = ownersIn(element.tree).get(element) ?? explicitParent(element);
  if (!parent || role === 'generic') return;
  const isGrouped = explicitRole(parent) === 'group';
  const container = isGrouped ? beyondGroups(parent) : parent;
  const containerRole = container && explicitRole(container);
  const holds = containerRole && model.roles[containerRole]!.holds;
  if (!holds || holds.includes(role)) return;
  const message = `role="${containerRole}" holds ${listWords(holds)}, not ${element.tag} with role="${role}"`;
  // Browsers cope with a stranger beside the items, and widely used widgets have them.
  const isInPlaceOfItem = element.key === 'li' || isGrouped || containerRole === 'rowgroup';
  report[isInPlaceOfItem ? 'error' : 'warning']('invalid-role', message, element, 'role');
}

export function checkOwnership(tree: Tree, report: Report): void {
  const claimants = tree.elements.filter((element) => element.has('aria-owns'));
  if (!claimants.length) return;
  const owners = ownersIn(tree);
  for (const owner of claimants) {
    const taken = ownedBy(owner).find((owned) => owners.get(owned) !== owner);
    if (!taken) continue;
    const message = `aria-owns of ${owner.tag} names ${quote(taken.get('id')!)}, which already has an owner`;
    report.error('invalid-owns', message, owner, 'aria-owns');
  }
  const heldBy = (element: Element): Element[] => {
    const holder = owners.get(element) ?? element.parent;
    return holder ? [holder] : [];
  };
  for (const member of findLoops(claimants, heldBy)) {
    const message = `aria-owns makes ${member.tag} its own ancestor`;
    report.error('invalid-owns', message, member, 'aria-owns');
  }
}

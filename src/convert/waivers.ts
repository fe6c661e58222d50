// Finds what `--loose` must wrap in `unchecked`. It runs those of the validator's rules that the
// types enforce too, and adds the few valid forms that the types refuse.
import { model } from '../generated/model/index.js';
import { Tree, type Element as Item, type Place } from '../html/items.js';
import { isRooted } from '../html/query.js';
import { tokensOf } from '../html/text.js';
import type { Code } from '../model/codes.js';
import { allowedAria } from '../model/lookup.js';
import {
  ariaCaseOf,
  checkAncestry,
  checkAria,
  checkAttributes,
  checkContent,
  explicitRole,
  Report,
  roleOf,
  testOf,
  type Bans,
  type Finding,
  type Position,
} from '../validate/toolkit.js';
import {
  asPlace,
  childrenOf,
  isBlankText,
  isElement,
  isText,
  nodeAt,
  toItem,
  type Child,
  type Element,
  type Parent,
} from './nodes.js';

export interface Waivers {
  /** They may not go where they are. */
  readonly nodes: Set<Child>;
  /** Their attributes do not go together, or lack one. */
  readonly attributes: Set<Element>;
  /** They need a child, and have none. */
  readonly empty: Set<Element>;
}

/** Any other wrong name or value shows when it is written, or is nothing that types can see. */
const TYPED_FAULTS =
  /^(misplaced-attribute|missing-(attribute|alt|aria)|invalid-(role|aria|number))$/;

const FLOW: Position = {
  slot: { test: testOf({ kind: 'category', name: 'flow' }), says: 'flow content' },
};

/** Keeps only where the faults are. Warnings count, as the types refuse those forms too. */
class Faults extends Report {
  #found: { readonly code: Code; readonly place: Place }[] = [];

  override add(_severity: Finding['severity'], code: Code, _text: string, place: Place): void {
    this.#found.push({ code, place });
  }

  of(check: () => void) {
    this.#found = [];
    check();
    return this.#found;
  }
}

export function findWaivers(root: Parent, waivers: Waivers): void {
  const faults = new Faults(undefined);
  const positions = new Map<Item, Position>();
  const roots: Item[] = [];
  /** How many of the ancestors that the types can see have each role. */
  const openRoles = new Map<string | undefined, number>();

  // To the types, nothing reaches into a template or an unknown element, so each starts a tree.
  function mirror(parent: Parent, holder: Item | undefined): void {
    let tree: Tree | undefined;
    for (const child of childrenOf(parent)) {
      if (isText(child)) {
        holder?.children.push({ kind: 'text', text: child.value, place: asPlace(child) });
      } else if (isElement(child)) {
        const item = toItem(child, holder ?? (tree ??= new Tree('fragment')));
        if (!holder) roots.push(item);
        mirror(child, item.model && !item.model.apart ? item : undefined);
        // Gives back the room that the array grew by.
        item.children = item.children.slice();
      }
    }
  }

  function visit(item: Item, inForce: Bans): void {
    if (!item.model) return;
    const element = nodeAt(item.place) as Element;
    let bans = inForce;
    if (faults.of(() => (bans = checkAncestry(item, inForce, faults))).length) {
      waivers.nodes.add(element);
    }
    if (waivers.nodes.has(element)) {
      // Out of its parent's sight, it answers only to its own rules.
      bans = checkAncestry(item, [], faults);
      if (item.namespace === 'html') positions.set(item, FLOW);
    }
    if (hasAttributeFault(item)) waivers.attributes.add(element);
    waiveContent(item, element);
    const role = roleOf(item);
    openRoles.set(role, (openRoles.get(role) ?? 0) + 1);
    for (const child of item.childElements) visit(child, bans);
    openRoles.set(role, openRoles.get(role)! - 1);
  }

  function hasAttributeFault(item: Item): boolean {
    const found = faults.of(() =>
      [checkAttributes, checkAria].forEach((rule) => rule(item, faults)),
    );
    if (found.some(({ code }) => TYPED_FAULTS.test(code))) return true;
    const role = explicitRole(item);
    // The validator allows for a role that a script gives or a browser ignores. The types do not.
    const names = [...item.attributes.keys()].filter((name) => name.startsWith('aria-'));
    const takes = names.length ? allowedAria(model, ariaCaseOf(item)!, role) : [];
    if (names.some((name) => !takes.includes(name))) return true;
    if (!role) return false;
    // The types judge fallback roles too, and cannot follow `aria-owns` to a role's container.
    const { context } = model.roles[role]!;
    const isOrphan = context.length > 0 && !context.some((each) => openRoles.get(each));
    return (
      tokensOf(item.get('role')).length > 1 ||
      (isOrphan && role !== ariaCaseOf(item)!.implicitRole && isRooted(item))
    );
  }

  function waiveContent(item: Item, element: Element): void {
    const position = positions.get(item);
    const check = () =>
      faults.of(() => {
        if (position) positions.set(item, position);
        checkContent(item, positions, faults);
      });
    // The types tell a `div` for `dl` or `select` from any other by its children alone.
    const hasContext = item.model!.content.some(
      ({ within }) => within && (within.includes(item.parent?.key ?? '') || position?.within),
    );
    if (hasContext && item.key === 'div' && item.childElements.every(FLOW.slot.test)) {
      waivers.nodes.add(element);
    }
    const children = [...item.children];
    let found = check();
    for (const { code, place } of found) {
      if (code !== 'missing-child') waivers.nodes.add(nodeAt(place));
    }
    const rest = children.filter(
      (child) =>
        child.kind !== 'pending' &&
        (child.kind === 'text' || child.model) &&
        !waivers.nodes.has(nodeAt(child.place)),
    );
    const isPlain = !found.length && rest.length === children.length;
    if (isPlain) return;

    // Where white space may stand was worked out for children that are in order.
    if (found.some(({ code }) => code !== 'invalid-child')) {
      for (const child of childrenOf(element).filter(isBlankText)) waivers.nodes.add(child);
    }

    // A missing child is only reported where all the others are in order.
    replace(item.children, rest);
    found = check();
    replace(item.children, children);
    if (found.length) {
      // An unchecked node also stands for whatever should follow it.
      const last = childrenOf(element).findLast((child) => isElement(child) || isText(child));
      if (last) waivers.nodes.add(last);
      else waivers.empty.add(element);
    }
    if (hasContext) waivers.nodes.add(element);
  }

  mirror(root, undefined);
  for (const item of roots) visit(item, []);
}

function replace<Each>(list: Each[], items: readonly Each[]): void {
  list.length = 0;
  for (const item of items) list.push(item);
}

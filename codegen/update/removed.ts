// Finds what users have and the new sources lack. What was kept before is among what they have,
// so it is found again at each update, until upstream brings it back.
import { ariaOfRole, attributeSetOf } from '../../src/model/lookup.js';
import type { AttributeModel, Model } from '../../src/model/types.js';
import type { Facts } from '../facts.js';
import {
  groupOwner,
  selectorOf,
  type KeptElement,
  type KeptFacts,
  type KeptInModel,
  type KeptRole,
} from '../kept/kept.js';
import { namesChild, restoreFacts } from '../kept/restore-facts.js';
import { keywordsOf, restoreModel } from '../kept/restore-model.js';
import { membersOf } from '../read/idl.js';
import type { Inputs } from '../read/inputs.js';
import { applyPatches } from '../read/patches.js';
import { sortKeys, type Table } from '../records.js';
import type { Snapshot } from './baseline.js';
import { takesAnyText } from './report/values.js';

/** Maps a table, and leaves out what comes back as nothing or empty, itself included. */
function collect<T, U extends object>(
  table: Table<T>,
  find: (value: T, key: string) => U | undefined | false,
): Table<U> | undefined {
  const entries = Object.entries(table).flatMap(([key, value]) => {
    const found = find(value, key);
    return found && Object.keys(found).length ? [[key, found] as const] : [];
  });
  return entries.length ? sortKeys(Object.fromEntries(entries)) : undefined;
}

/** As a later update will find it, so that the record does not change then. */
const deprecated = <T extends object>(kept: T): T => ({ ...kept, deprecated: true });

function keepElement(old: Facts, key: string): KeptElement {
  const parents = Object.keys(old.elements).filter((each) => namesChild(old.elements[each]!, key));
  return {
    facts: old.elements[key]?.content && old.elements[key],
    categories: collect(old.categories, (members) =>
      members.filter((member) => member.replace(/[:[].*/, '') === selectorOf(key)),
    ),
    parents: parents.length ? parents.sort() : undefined,
  };
}

function keepRole(old: Facts, role: string): KeptRole {
  const elements = collect(old.elements, ({ aria = {} }) =>
    Object.keys(aria).filter((selector) => {
      const { roles, implicitRole } = { ...aria['*'], ...aria[selector] };
      return implicitRole === role || (roles !== 'any' && roles?.includes(role));
    }),
  );
  return { facts: deprecated(old.roles[role]!), elements };
}

export function removedFacts(before: Snapshot, next: Inputs): KeptFacts {
  const old = restoreFacts(before.facts, before.kept);
  const { facts } = applyPatches(next.facts, next.patches);
  const elements = collect(before.model.elements, (_, key) => {
    const found = facts.elements[key];
    const gone = !found || (found.status?.includes('obsolete') ?? next.listed[key]?.obsolete);
    // An element that came from a patch goes with that patch.
    return gone && (old.elements[key]?.content ?? found?.content) && keepElement(old, key);
  });
  const mentioned = new Set(JSON.stringify(elements ?? {}).match(/[\w-]+/g));
  const inIdl = membersOf(next.idl, 'ARIAMixin').map((member) => member.attribute);
  return {
    elements,
    categories: collect(
      old.categories,
      (members, name) => !next.facts.categories[name] && mentioned.has(name) && members,
    ),
    groups: collect(
      old.groups,
      (group, name) => !next.facts.groups[name] && mentioned.has(name) && group,
    ),
    roles: collect(old.roles, (_, role) => {
      const gone = !facts.roles[role] || facts.roles[role].abstract;
      return gone && before.model.roles[role] && keepRole(old, role);
    }),
    ariaAttributes: collect(old.ariaAttributes, (attribute, name) => {
      const found = facts.ariaAttributes[name];
      return (!found || (!found.deprecated && !inIdl.includes(name))) && deprecated(attribute);
    }),
  };
}

type Attributes = Table<AttributeModel>;

function lostFrom(before: Table<Attributes>, after: Table<Attributes>): KeptInModel {
  return {
    attributes: collect(before, (attributes, owner) =>
      collect(
        attributes,
        (attribute, name) =>
          after[owner] && !after[owner][name] && deprecated({ ...attribute, from: undefined }),
      ),
    ),
    keywords: collect(before, (attributes, owner) =>
      collect(attributes, (attribute, name) => {
        const now = after[owner]?.[name];
        if (!now || takesAnyText(now)) return undefined;
        const keywords = keywordsOf(now);
        return keywordsOf(attribute).filter((keyword) => !keywords.includes(keyword));
      }),
    ),
  };
}

const ofGroups = ({ groups }: Model): Table<Attributes> =>
  Object.fromEntries(
    Object.entries(groups).map(([name, set]) => [groupOwner(name), set.attributes]),
  );

const ofElements = (model: Model): Table<Attributes> =>
  collect(model.elements, (element) => attributeSetOf(model, element).attributes) ?? {};

export function removedFromModel(before: Model, after: Model): KeptInModel {
  // Groups come first, so that a global attribute is kept once and not on every element.
  const shared = lostFrom(ofGroups(before), ofGroups(after));
  const own = lostFrom(ofElements(before), ofElements(restoreModel(after, shared)));
  return {
    attributes: (shared.attributes ?? own.attributes) && {
      ...shared.attributes,
      ...own.attributes,
    },
    keywords: (shared.keywords ?? own.keywords) && { ...shared.keywords, ...own.keywords },
    retired: collect(before.roles, ({ supports }, role) => {
      if (!after.roles[role]) return undefined;
      const judged = [...ariaOfRole(after, role), ...after.roles[role].prohibits];
      return [...new Set(supports)].filter((name) => !judged.includes(name));
    }),
  };
}

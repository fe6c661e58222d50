import type { Model } from '../../src/model/types.js';
import { at, expectKeys, stop } from '../errors.js';
import type { Facts } from '../facts.js';
import type { Inputs } from '../read/inputs.js';
import { isRolledBack } from '../read/sources.js';
import { compact, mapValues, sortKeys, unique, uniqueBy } from '../records.js';
import { buildRoles } from './aria.js';
import { browserDisputes } from './browser-disputes.js';
import type { Context } from './context.js';
import { expectSettled, SETTLEMENTS } from './disputes.js';
import { buildElement } from './element.js';
import { buildGroups } from './groups.js';
import { interfacesOf } from './interfaces.js';
import { selectorParser } from './selectors.js';
import { styleNamesOf } from './styles.js';
import { flagsOf, listsOf } from './traits.js';

/** Builds the model from facts that are already patched. */
export function modelOf(inputs: Inputs, facts: Facts): Model {
  expectKeys(facts, [
    'categories',
    'groups',
    'elements',
    'roles',
    'ariaAttributes',
    'rules',
    'labels',
    'names',
    'namespaces',
    ...SETTLEMENTS,
  ]);
  const context: Context = { ...inputs, facts, parse: selectorParser(facts), disputes: [] };
  const isObsolete = (key: string): boolean =>
    facts.elements[key]?.status?.includes('obsolete') ?? inputs.listed[key]?.obsolete ?? false;
  const keys = unique([...Object.keys(facts.elements), ...Object.keys(inputs.listed)]).sort();
  const missing = keys.find((key) => !facts.elements[key] && !isObsolete(key));
  if (missing) stop(`@webref/elements lists <${missing}>, but the facts do not; add it in a patch`);
  for (const [trait, { elements }] of Object.entries(inputs.syntax)) {
    const unknown = elements.find((key) => !keys.includes(key));
    if (unknown) stop(`specs/syntax.json: ${trait}: there is no element "${unknown}"`);
  }

  const groups = buildGroups(context);
  const current = Object.entries(facts.elements).filter(([key]) => !isObsolete(key));
  const elements = mapValues(sortKeys(Object.fromEntries(current)), (element, key) =>
    at(`<${key}>`, () => buildElement(context, groups, key, element)),
  );
  const model: Model = compact({
    elements,
    obsoleteElements: Object.fromEntries(
      keys.filter(isObsolete).map((key) => [key, flagsOf(context, key)]),
    ),
    categories: mapValues(facts.categories, (members, name) =>
      at(`the category #${name}`, () => members.map(context.parse)),
    ),
    groups,
    interfaces: interfacesOf(inputs.idl, Object.values(elements)),
    styleNames: styleNamesOf(context, groups),
    ...buildRoles(context),
    lists: listsOf(context),
    namespaces: facts.namespaces ?? {},
  });
  // Sources of different ages are bound to differ.
  if (!isRolledBack(inputs.pins)) {
    // Each element that takes a group finds the group's disputes again.
    const withIdl = uniqueBy(context.disputes, ({ table, owner, item }) => [table, owner, item]);
    expectSettled([...withIdl, ...browserDisputes(model, inputs.support)], facts);
  }
  return model;
}

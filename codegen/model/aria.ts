import type { AriaCase, AttributeRule, Model, RoleModel } from '../../src/model/types.js';
import { at, expectKeys, stop } from '../errors.js';
import type { AriaFacts, ElementFacts } from '../facts.js';
import { mapValues, sortKeys, toArray, unique } from '../records.js';
import type { Context } from './context.js';
import { isAlways } from './logic.js';
import { conditionWords } from './words.js';

function checkNames(
  { facts }: Context,
  roles: readonly string[],
  attributes: readonly string[],
): void {
  for (const role of roles) if (!facts.roles[role]) stop(`there is no role "${role}"`);
  for (const name of attributes)
    if (!facts.ariaAttributes[name]) stop(`there is no attribute "${name}"`);
}

export function buildRoles(
  context: Context,
): Pick<Model, 'roles' | 'abstractRoles' | 'globalAria' | 'namingAria'> {
  const { roles, ariaAttributes, names } = context.facts;
  const concrete = Object.fromEntries(Object.entries(roles).filter(([, role]) => !role.abstract));
  return {
    roles: mapValues(sortKeys(concrete), (role, name): RoleModel =>
      at(`the role "${name}"`, () => {
        const { deprecated, retired, requires, prohibits, context: parents, holds } = role;
        const supports = [...role.supports, ...(retired ?? [])];
        checkNames(
          context,
          [...parents, ...(holds ?? [])],
          [...supports, ...requires, ...prohibits],
        );
        return { deprecated, supports, retired, requires, prohibits, context: parents, holds };
      }),
    ),
    abstractRoles: Object.keys(roles).filter((name) => roles[name]!.abstract),
    globalAria: Object.keys(ariaAttributes).filter((name) => ariaAttributes[name]!.global),
    namingAria: names?.['namingAria'] ?? [],
  };
}

export function buildAria(
  context: Context,
  element: ElementFacts,
): { cases: AriaCase[]; rules: AttributeRule[] } {
  const { '*': defaults, ...conditional } = element.aria ?? {};
  if (!defaults) stop('it has no ARIA facts');
  const entries = [...Object.entries(conditional).reverse(), ['*', defaults] as const];
  const rules: AttributeRule[] = [];
  const cases = entries.map(([selector, own]): AriaCase => {
    expectKeys(own, ['implicitRole', 'roles', 'like', 'unnamed', 'only', 'supplies', 'without']);
    const when = context.parse(selector);
    for (const name of own.without ?? []) {
      const condition = isAlways(when) ? '' : ` when ${conditionWords(when)}`;
      rules.push({ refuses: name, when, says: `${name} is not allowed on <{}>${condition}` });
    }
    return { when: isAlways(when) ? undefined : when, ...toCase(context, { ...defaults, ...own }) };
  });
  return { cases, rules };
}

function toCase(context: Context, facts: AriaFacts): AriaCase {
  const implicitRole = facts.implicitRole || undefined;
  const implicit = toArray(implicitRole);
  const roles =
    facts.roles === 'any' ? 'any' : unique([...implicit, ...(facts.roles ?? [])]).sort();
  const like = unique([...implicit, ...(facts.like ?? [])]);
  checkNames(
    context,
    [...like, ...(roles === 'any' ? [] : roles)],
    [...(facts.only ?? []), ...(facts.supplies ?? [])],
  );
  return {
    implicitRole,
    roles,
    like,
    unnamed: facts.unnamed || undefined,
    only: facts.only,
    supplies: facts.supplies,
  };
}

import { attributeSetOf } from '../../src/model/lookup.js';
import type { AttributeSet, ElementModel, Model } from '../../src/model/types.js';
import type { Namespace } from '../../src/tree/tag.js';
import { expectKeys, stop } from '../errors.js';
import type { ElementFacts } from '../facts.js';
import { membersOf } from '../read/idl.js';
import type { Table } from '../records.js';
import { buildAria } from './aria.js';
import { generalRules, joinAttributes, ruleFits, toRule } from './attributes.js';
import { buildContent } from './content.js';
import type { Context } from './context.js';
import { BASE_INTERFACES, splitGroups } from './groups.js';
import { flagsOf } from './traits.js';

const FIELDS = [
  ...['status', 'content', 'intermixed', 'apart', 'bans', 'forbiddenAncestors', 'neededAncestors'],
  ...['onlyInside', 'groups', 'attributes', 'rules', 'aria', 'interface'],
];

export function buildElement(
  context: Context,
  groups: Table<AttributeSet>,
  key: string,
  facts: ElementFacts,
): ElementModel {
  expectKeys(facts, FIELDS);
  const [name, prefix = 'html'] = key.split(':').reverse() as [string, string?];
  if (!(prefix in BASE_INTERFACES)) stop(`the namespace "${prefix}" is not understood`);
  const namespace = prefix as Namespace;
  const compatKey = `${namespace}.elements.${name}`;
  const listed = context.listed[key];
  const split = splitGroups(context, groups, namespace, facts);
  const base = BASE_INTERFACES[namespace];
  const ownInterface = facts.interface ?? listed?.interface;
  const joined = joinAttributes(context, {
    key,
    namespace,
    interface: ownInterface === base ? undefined : ownInterface,
    members: membersOf(context.idl, ownInterface, base),
    facts: split.own,
    groupOf: split.groupOf,
    shared: split.shared,
    compatKey,
  });
  const aria = buildAria(context, facts);
  const support = context.support[compatKey];
  const element: ElementModel = {
    name,
    namespace,
    interface: ownInterface ?? base,
    flags: flagsOf(context, key),
    baseline: support?.baseline,
    deprecated: facts.status?.includes('deprecated') || undefined,
    href: listed?.href ?? support?.href,
    ...buildContent(context, key, facts),
    apart: facts.apart,
    groups: split.groups,
    ...joined,
    aria: aria.cases,
  };
  const known = attributeSetOf({ groups } as Model, element);
  const own = (facts.rules ?? []).map((rule) => toRule(context, rule));
  const stray = own.find((rule) => !ruleFits(rule, known.attributes));
  if (stray) stop(`the rule "${stray.says}" names an attribute that the element does not have`);
  const general = generalRules(context, known.attributes).filter(
    (rule) => !known.rules.some((shared) => shared.says === rule.says),
  );
  return { ...element, rules: [...joined.rules, ...own, ...aria.rules, ...general] };
}

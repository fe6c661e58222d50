import { attributeSetOf } from '../../src/model/lookup.js';
import type { AttributeSet, ElementModel, Model } from '../../src/model/types.js';
import * as traits from '../../src/tree/tag.js';
import { expectKeys, stop } from '../errors.js';
import type { ElementFacts } from '../facts.js';
import { membersOf } from '../read/idl.js';
import type { Table } from '../records.js';
import { buildAria } from './aria.js';
import { generalRules, joinAttributes, ruleFits, toRule } from './attributes.js';
import { buildContent } from './content.js';
import type { Context } from './context.js';
import { BASE_INTERFACES, splitGroups } from './groups.js';

const FIELDS = [
  ...['status', 'content', 'intermixed', 'apart', 'bans', 'forbiddenAncestors', 'neededAncestors'],
  ...['onlyInside', 'groups', 'attributes', 'rules', 'aria'],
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
  const namespace = prefix as traits.Namespace;
  const compatKey = `${namespace}.elements.${name}`;
  const listed = context.listed[key];
  const split = splitGroups(context, groups, namespace, facts);
  const members = membersOf(context.idl, listed?.interface, BASE_INTERFACES[namespace]);
  const joined = joinAttributes(context, {
    namespace,
    facts: split.own,
    // SVG's IDL gives animated objects, which say nothing of an attribute's text.
    members:
      namespace === 'html'
        ? members
        : members.filter((member) => member.reflect && !member.type.startsWith('SVG')),
    compatKey,
  });
  const aria = buildAria(context, facts);
  const support = context.support[compatKey];
  const element: ElementModel = {
    name,
    namespace,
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

export function flagsOf({ syntax }: Context, key: string): number {
  const bits: Table<unknown> = traits;
  return Object.entries(syntax).reduce((flags, [trait, { elements }]) => {
    const bit = bits[trait];
    if (typeof bit !== 'number') stop(`specs/syntax.json: the trait "${trait}" is not understood`);
    return elements.includes(key) ? flags | bit : flags;
  }, 0);
}

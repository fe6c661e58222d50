// The IDL says which attributes there are, and their base types. The facts add the rest.
import { baseTypeOf, isObsolete, membersByAttribute } from '../../src/idl/attributes.js';
import type { Member } from '../../src/idl/member.js';
import { typeOfBase } from '../../src/idl/value-types.js';
import type {
  AttributeModel,
  AttributeRule,
  AttributeSet,
  ElementModel,
  Selector,
} from '../../src/model/types.js';
import type { Namespace } from '../../src/tree/tag.js';
import { at, expectKeys, stop } from '../errors.js';
import type { AttributeFacts, RuleFacts, TypeFacts } from '../facts.js';
import { sortKeys, uniqueBy, type Table } from '../records.js';
import type { Context } from './context.js';
import { idlDisputes } from './idl-disputes.js';
import { ALWAYS, attributesTested, isAlways, not, rewrite, some } from './logic.js';
import { valuesFromFacts } from './values.js';
import { conditionWords, listWords, refusalWords } from './words.js';

export interface Owner {
  /** An element's key, or the name of a group in the facts. */
  readonly key: string;
  readonly namespace: Namespace;
  /** Absent where the IDL has no interface that could give its attributes. */
  readonly interface: string | undefined;
  readonly members: readonly Member[];
  readonly facts: Table<AttributeFacts>;
  /** The group that the facts have each attribute from, unless the owner lists it itself. */
  readonly groupOf?: Table<string>;
  /** Finds an attribute in its shared groups, which answer to the IDL for it. */
  readonly shared?: (name: string) => AttributeModel | undefined;
  /** Where browser-compat-data keeps these attributes. */
  readonly compatKey: string;
}

export type Joined = AttributeSet & Pick<ElementModel, 'refused'>;

const FIELDS = ['type', 'when', 'required', 'either', 'status', 'suggestions', 'nonNegative'];

export function joinAttributes(context: Context, owner: Owner): Joined {
  const attributes: Record<string, AttributeModel> = {};
  const refused: Record<string, 'obsolete' | 'non-standard'> = {};
  const rules: AttributeRule[] = [];
  const inIdl = membersByAttribute(owner.members);

  for (const name of new Set([...Object.keys(owner.facts), ...inIdl.keys()])) {
    at(`the attribute "${name}"`, () => {
      const facts = owner.facts[name];
      const members = inIdl.get(name) ?? [];
      const [member] = members;
      if (facts) expectKeys(facts, FIELDS);
      const isShared = !!owner.shared?.(name);
      if (facts || member!.evidence === 'reflected') {
        const refusal = refusalOf(owner.namespace, facts, member);
        if (refusal) refused[name] = refusal;
        else if (facts || !isShared) attributes[name] = toAttribute(context, owner, name, member);
        if (facts && !refusal) rules.push(...rulesOf(context, name, facts));
      }
      if (context.kept.elements?.[owner.key]) return;
      context.disputes.push(
        ...idlDisputes({
          owner: owner.groupOf?.[name] ?? owner.key,
          name,
          facts,
          members,
          expectedIn: isShared ? undefined : owner.interface,
          model: attributes[name],
        }),
      );
    });
  }
  return { attributes: sortKeys(attributes), refused: sortKeys(refused), rules: uniqueBy(rules) };
}

function refusalOf(
  namespace: Namespace,
  facts: AttributeFacts | undefined,
  member: Member | undefined,
): Joined['refused'][string] | undefined {
  if (!facts) return member && isObsolete(member) ? 'obsolete' : undefined;
  // HTML forbids what it has retired. SVG and MathML only discourage it.
  if (namespace !== 'html') return undefined;
  const status = facts.status ?? [];
  if (status.includes('obsolete') || status.includes('deprecated')) return 'obsolete';
  // What a standard's IDL reflects is standard, whatever the facts say.
  const proposed = status.includes('nonStandard') || (status.includes('experimental') && !member);
  return proposed && member?.evidence !== 'reflected' ? 'non-standard' : undefined;
}

function toAttribute(
  context: Context,
  owner: Owner,
  name: string,
  member: Member | undefined,
): AttributeModel {
  const facts = owner.facts[name];
  const { baseline, href } = context.support[`${owner.compatKey}.${name.replace(':', '_')}`] ?? {};
  const obsolete = facts?.status?.includes('obsolete') || undefined;
  const current = member && !isObsolete(member) ? member : undefined;
  return {
    values: valuesOf(context, owner.namespace, facts?.type, current),
    from: current?.owner ?? owner.shared?.(name)?.from,
    suggestions: facts?.suggestions,
    nonNegative: facts?.nonNegative,
    baseline,
    href,
    deprecated: obsolete ?? (facts?.status?.includes('deprecated') || undefined),
    obsolete,
  };
}

/** The IDL gives the base type, and the facts may narrow it. `Any` narrows nothing. */
function valuesOf(
  { parse, events }: Context,
  namespace: Namespace,
  narrower: TypeFacts = 'Any',
  member: Member | undefined,
): AttributeModel['values'] {
  if (member?.base === 'handler') {
    return [{ type: { kind: 'handler', event: events[member.attribute.slice(2)] ?? 'Event' } }];
  }
  if (!member || narrower !== 'Any') return valuesFromFacts(narrower, parse);
  return [{ type: typeOfBase(baseTypeOf(member), namespace) }];
}

function rulesOf({ parse }: Context, name: string, facts: AttributeFacts): AttributeRule[] {
  const rules: AttributeRule[] = [];
  // In `ol > li`, the `li` is the element itself.
  const toCondition = (selectors: readonly string[]): Selector =>
    rewrite(some(selectors.map(parse)), (test) => (test.kind === 'element' ? ALWAYS : test));
  const allowed = facts.when ? toCondition(facts.when) : ALWAYS;
  if (!isAlways(allowed))
    rules.push({ refuses: name, when: not(allowed), says: refusalWords(name, allowed) });
  if (facts.required) {
    const when = facts.required === true ? allowed : toCondition(facts.required);
    const condition = isAlways(when) ? '' : ` when ${conditionWords(when)}`;
    rules.push({ needs: [name], when, says: `<{}> needs the attribute ${name}${condition}` });
  }
  if (facts.either) {
    const needs = [name, ...facts.either].sort();
    rules.push({ needs, when: ALWAYS, says: `<{}> needs the attribute ${listWords(needs, 'or')}` });
  }
  return rules;
}

export function toRule({ parse }: Context, rule: RuleFacts): AttributeRule {
  expectKeys(rule, ['refuses', 'needs', 'when', 'says']);
  const { refuses, needs, says } = rule;
  const when = parse(rule.when);
  if (refuses) return { refuses, when, says };
  return needs ? { needs, when, says } : stop(`the rule "${says}" neither refuses nor needs`);
}

/** Whether every attribute that a rule names is among `known`. */
export function ruleFits(rule: AttributeRule, known: Table<unknown>): boolean {
  const subjects = 'needs' in rule ? rule.needs : [rule.refuses];
  return [...subjects, ...attributesTested(rule.when)].every((name) => name in known);
}

/** The rules that are for every element with the attributes which they name. */
export function generalRules(context: Context, known: Table<unknown>): AttributeRule[] {
  return (context.facts.rules ?? [])
    .map((rule) => toRule(context, rule))
    .filter((rule) => ruleFits(rule, known));
}

// Joins the attributes that the facts describe with those that the IDL reflects.
import type {
  AttributeModel,
  AttributeRule,
  AttributeSet,
  ElementModel,
  Selector,
  Support,
} from '../../src/model/types.js';
import type { Namespace } from '../../src/tree/tag.js';
import { at, expectKeys, stop } from '../errors.js';
import type { AttributeFacts, RuleFacts } from '../facts.js';
import type { IdlMember } from '../read/idl.js';
import { sortKeys, uniqueBy, type Table } from '../records.js';
import type { Context } from './context.js';
import { ALWAYS, attributesTested, isAlways, not, rewrite, some } from './logic.js';
import { typeFromIdl, valuesFromFacts } from './values.js';
import { conditionWords, listWords, refusalWords } from './words.js';

export interface Owner {
  readonly namespace: Namespace;
  readonly facts: Table<AttributeFacts>;
  readonly members: readonly IdlMember[];
  /** Where browser-compat-data keeps these attributes. */
  readonly compatKey: string;
}

export type Joined = AttributeSet & Pick<ElementModel, 'refused'>;

const isHandler = (member: IdlMember): boolean => member.type.endsWith('EventHandler');

export function joinAttributes(context: Context, owner: Owner): Joined {
  const attributes: Record<string, AttributeModel> = {};
  const refused: Record<string, 'obsolete' | 'non-standard'> = {};
  const rules: AttributeRule[] = [];
  const reflected = owner.members.filter((member) => member.reflect || isHandler(member));

  for (const name of new Set([
    ...Object.keys(owner.facts),
    ...reflected.map((member) => member.attribute),
  ])) {
    at(`the attribute "${name}"`, () => {
      const facts = owner.facts[name];
      if (facts) expectKeys(facts, ['type', 'when', 'required', 'either', 'status', 'suggestions']);
      // Writable is not reflected, so only the facts can make an attribute of a plain member.
      const named = owner.members.filter((member) => member.attribute === name);
      const member = named.findLast((each) => each.reflect) ?? named[0];
      const refusal = refusalOf(owner.namespace, facts, member);
      if (refusal) {
        refused[name] = refusal;
        return;
      }
      const support: Support =
        context.support[`${owner.compatKey}.${name.replace(':', '_')}`] ?? {};
      attributes[name] = {
        values: valuesOf(context, facts, member),
        suggestions: facts?.suggestions,
        ...support,
        deprecated: facts?.status?.includes('deprecated') || undefined,
      };
      if (facts) rules.push(...rulesOf(context, name, facts));
    });
  }
  return { attributes: sortKeys(attributes), refused: sortKeys(refused), rules: uniqueBy(rules) };
}

function refusalOf(
  namespace: Namespace,
  facts: AttributeFacts | undefined,
  member: IdlMember | undefined,
): Joined['refused'][string] | undefined {
  if (!facts) return member?.obsolete ? 'obsolete' : undefined;
  const status = facts.status ?? [];
  // HTML forbids what it has retired. SVG and MathML only discourage it.
  if (status.includes('obsolete') || (status.includes('deprecated') && namespace === 'html'))
    return 'obsolete';
  // What a standard's IDL reflects is standard, whatever the facts say.
  const proposed = status.includes('nonStandard') || (status.includes('experimental') && !member);
  return proposed && namespace === 'html' && !member?.reflect ? 'non-standard' : undefined;
}

function valuesOf(
  { parse, events }: Context,
  facts: AttributeFacts | undefined,
  member: IdlMember | undefined,
): AttributeModel['values'] {
  if (member && isHandler(member)) {
    return [{ type: { kind: 'handler', event: events[member.attribute.slice(2)] ?? 'Event' } }];
  }
  if (facts?.type) return valuesFromFacts(facts.type, parse);
  return [{ type: member ? typeFromIdl(member) : { kind: 'text' } }];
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

// What an element may hold, and what it must be inside.
import type { Ban, ContentCase, ElementModel, Selector } from '../../src/model/types.js';
import { expectKeys, stop } from '../errors.js';
import type { BanFacts, ElementFacts } from '../facts.js';
import { uniqueBy } from '../records.js';
import type { Context } from './context.js';
import { parseGrammar } from './grammar.js';
import { isAlways, some, testsOf } from './logic.js';
import { categoryWords, conditionWords, grammarWords, nodeWords } from './words.js';

type ContentRules = Pick<ElementModel, 'content' | 'bans' | 'neededAncestors' | 'onlyInside'>;

export function buildContent(context: Context, key: string, element: ElementFacts): ContentRules {
  const { '*': fallback, ...conditional } = element.content ?? {};
  if (fallback === undefined) stop('it has no content model');
  // "Not inside x" is x's ban, so that the blame falls on the element that imposes the rule.
  const imposed = Object.entries(context.facts.elements)
    .filter(([, other]) => other.forbiddenAncestors?.includes(key))
    .map(([name]) => name);
  for (const name of element.forbiddenAncestors ?? []) context.parse(name);
  return {
    content: Object.entries({ ...conditional, '*': fallback }).map(([when, grammar]) =>
      toCase(context, element, context.parse(when), grammar),
    ),
    bans: uniqueBy(
      [...imposed, ...(element.bans ?? [])].flatMap((ban) =>
        toBans(context, typeof ban === 'string' ? { descendant: ban } : ban),
      ),
      (ban) => [ban.label, ban.when],
    ),
    neededAncestors: Object.entries(element.neededAncestors ?? {}).map(([when, ancestor]) => ({
      when: when === '*' ? undefined : context.parse(when),
      ancestor: context.parse(ancestor),
      label: `${key}${when === '*' ? '' : when} outside ${ancestor}`,
    })),
    onlyInside: element.onlyInside ? context.parse(element.onlyInside) : undefined,
  };
}

function toCase(
  { parse }: Context,
  element: ElementFacts,
  when: Selector,
  text: string,
): ContentCase {
  const grammar = parseGrammar(text, parse);
  const parent = testsOf(when).find((test) => test.kind === 'parent');
  const within = parent?.kind === 'parent' ? testsOf(parent.of).map(toElementName) : undefined;
  if (within && testsOf(when).some((test) => test !== parent && test.kind !== 'element')) {
    stop('a content model that hangs on both the parent and attributes is not understood');
  }
  const conditional = !within && !isAlways(when);
  const condition = within
    ? ` inside ${nodeWords((parent as { of: Selector }).of)}`
    : conditional
      ? ` when ${conditionWords(when)}`
      : '';
  const intermixed = element.intermixed && text ? some(element.intermixed.map(parse)) : undefined;
  // Scripts go without saying.
  const among =
    intermixed && element.intermixed![0] !== '#script-supporting'
      ? `, among ${nodeWords(intermixed)}`
      : '';
  return {
    when: conditional ? when : undefined,
    within,
    grammar,
    intermixed,
    says: grammarWords(grammar) + among + condition,
  };
}

function toElementName(test: Selector): string {
  return test.kind === 'element'
    ? test.name
    : stop('only a parent named by its tag is understood here');
}

/** A category is banned member by member, so that a message can name the one that was found. */
function toBans(context: Context, ban: BanFacts, group?: string): Ban[] {
  expectKeys(ban, ['descendant', 'when', 'nearest']);
  const descendant = context.parse(ban.descendant);
  if (descendant.kind === 'category') {
    // Under a condition, a message has that to tell and not the category.
    const whole = ban.when ? undefined : categoryWords(descendant.name);
    return context.facts.categories[descendant.name]!.flatMap((member) =>
      toBans(context, { ...ban, descendant: member }, group ?? whole),
    );
  }
  const label = context.facts.labels?.[ban.descendant] ?? ban.descendant.replace('|', ':');
  return [
    {
      descendant,
      label,
      group,
      when: ban.when ? context.parse(ban.when) : undefined,
      nearest: ban.nearest,
    },
  ];
}

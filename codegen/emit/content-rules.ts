// The fields of an element's spec that are about its children and its place (src/types/check/spec.ts).
import { isUnordered, toAutomaton, type Automaton } from '../../src/model/automaton.js';
import { missingWords } from '../../src/model/missing.js';
import type { ContentCase, ElementModel } from '../../src/model/types.js';
import { SCRIPT, STYLE, TEXT_ONLY, VOID } from '../../src/tree/tag.js';
import { isAlways, isNever, not } from '../model/logic.js';
import { listWords } from '../model/words.js';
import { unique, type Table } from '../records.js';
import { exclusions, residue, type Conditions } from './conditions.js';
import { literal, literals, object, union } from './file.js';
import { bansOf, type FlagBan } from './flags.js';
import { termsOf } from './kinds.js';
import { COMMENT, type Vocabulary } from './vocabulary.js';

interface Case {
  readonly content: ContentCase;
  readonly kinds: readonly string[];
  readonly order: string;
  readonly says: string;
}

/** Text in a script or style is code, and must come from the tag that makes it safe. */
function codeOf({ flags }: ElementModel): { kinds: string[]; says: string } | undefined {
  if (flags & SCRIPT) return { kinds: ['#js', '#json'], says: 'js`...` or json()' };
  return flags & STYLE ? { kinds: ['#css'], says: 'css`...`' } : undefined;
}

/** A longer list of children would bury the message, and the builder's hover text has it. */
const LONGEST_LIST = 130;

function saysOf(element: ElementModel, { says }: ContentCase, ordered: boolean): string {
  const code = codeOf(element);
  if (code) return says.replace(/^text/, code.says);
  if (element.flags & VOID) return 'no children: it is a void element';
  if (!ordered && says.length > LONGEST_LIST)
    return `other ${element.namespace === 'svg' ? 'SVG ' : ''}elements; its hover text lists them`;
  // A condition that only narrows the same children has a sentence of its own.
  const usual = element.content.at(-1)!.says;
  return says.startsWith(`${usual} when `) ? usual : says;
}

/** A grammar that is no longer than this says best what is missing. */
const SHORT_GRAMMAR = 60;

/** Each set of states that some children leave live together. */
function reachable({ steps }: Automaton): number[][] {
  const sets = new Map([['0', [0]]]);
  for (const states of sets.values()) {
    const next = steps.filter(({ from }) => from.some((state) => states.includes(state)));
    for (const { selector } of next) {
      const set = next
        .filter((step) => literal(step.selector) === literal(selector))
        .map(({ to }) => to);
      sets.set(set.join(), set);
    }
  }
  return [...sets.values()];
}

/** Says what is missing. The types do not tell how far the children got, so it fits any such point. */
function lacksOf(automaton: Automaton, says: string): string {
  const { steps, accepting } = automaton;
  const missing = unique(
    reachable(automaton).flatMap((states) => missingWords(steps, states, accepting) ?? []),
  );
  if (!missing.length) return 'needs nothing more';
  if (missing.length > 1 && says.length <= SHORT_GRAMMAR) return `takes ${says}`;
  const single = missing.filter((words) => !words.includes(', then '));
  // One that is a choice already has the others in it.
  return `needs ${single.find((words) => words.includes(' or ')) ?? listWords(single, 'or')}`;
}

function toCase(
  { kinds, kindAliases }: Vocabulary,
  key: string,
  element: ElementModel,
  content: ContentCase,
): Case {
  const code = codeOf(element);
  const comments = element.flags & (VOID | SCRIPT | STYLE | TEXT_ONLY) ? [] : [COMMENT];
  const kindsOf = (term: Parameters<typeof kinds.of>[0]): string[] =>
    kinds
      .of(term, content.within?.[0] ?? key, key)
      .flatMap((kind) => (kind === '#text' && code ? code.kinds : [kind]));
  const automaton = toAutomaton(content.grammar);
  const steps = automaton.steps.map(({ from, selector, to }) => {
    const taken = kindsOf(selector);
    // Comments are free, and would step here too if an alias brought them in.
    const written = kindAliases.write([...taken, COMMENT]);
    const exact = /^[A-Z]/.test(written)
      ? `Exclude<${written}, ${literal(COMMENT)}>`
      : literals(taken);
    return `[${literals(from)}, ${exact}, ${to}]`;
  });
  const free = [...(content.intermixed ? kindsOf(content.intermixed) : []), ...comments];
  const says = saysOf(element, content, !isUnordered(automaton));
  return {
    content,
    kinds: unique([...termsOf(content).flatMap(kindsOf), ...comments]),
    order: isUnordered(automaton)
      ? 'never'
      : object({
          steps: union(steps),
          accepting: literals(automaton.accepting),
          free: kindAliases.write(free),
          lacks: literal(lacksOf(automaton, says)),
        }),
    says,
  };
}

export function contentRules(
  vocabulary: Vocabulary,
  key: string,
  conditions: Conditions,
): Table<string> {
  const { model, kinds, kindAliases, flags } = vocabulary;
  const element = model.elements[key]!;
  const usual = element.content.filter((each) => !each.within);
  const cases = usual.map((each) => toCase(vocabulary, key, element, each));
  const contexts = kinds
    .contextsOf(key)
    .map(({ kind, content }) => ({ kind, ...toCase(vocabulary, key, element, content) }));
  const bans = element.flags & VOID ? [] : bansOf(model, flags, key, element, kinds.isTop(key));

  const write = (list: readonly string[]): string =>
    element.apart ? 'string' : kindAliases.write(list);
  const fields = ({ kinds: list, order, says }: Case): Table<string> => ({
    kinds: write(list),
    order,
    says: literal(says),
  });
  const allowedBy = (list: readonly FlagBan[]): string => {
    const banned = list.flatMap((ban) => ban.flags);
    const confined = flags
      .filter((flag) => model.elements[flag.name]?.onlyInside)
      .map((flag) => flag.name);
    const base = union([
      'Tracked',
      ...confined.filter((name) => !banned.includes(name)).map(literal),
    ]);
    const others = banned.filter((name) => !confined.includes(name));
    return others.length ? `Exclude<${base}, ${kindAliases.write(unique(others))}>` : base;
  };
  const everywhere = cases[0]!.kinds.filter((kind) =>
    cases.every((each) => each.kinds.includes(kind)),
  );
  const unless = exclusions(model, key, usual);
  const settled = (selector: Parameters<typeof residue>[1], unseen: boolean) =>
    residue(model, selector, { key, unseen });

  return {
    holds: allowedBy(bans.filter((ban) => isAlways(ban.when))),
    child: `Content<${write(unique([...cases, ...contexts].flatMap((each) => each.kinds)))}, this['holds']>`,
    easy: cases.every((each) => each.order === 'never')
      ? `Content<${write(everywhere)}, ${allowedBy(bans)}>`
      : 'never',
    spaced: String(
      everywhere.includes(COMMENT) &&
        [...cases, ...contexts].some(
          (each) => each.order !== 'never' || !each.kinds.includes('#text'),
        ) &&
        !element.apart,
    ),
    content: union(
      cases.map((each, index) =>
        object({ unless: conditions.write(unless[index]!), ...fields(each) }),
      ),
    ),
    contexts: union(
      contexts.map((each) => {
        const narrower = contexts.filter((other) => other.kinds.length < each.kinds.length);
        const lists = [
          unique(cases.flatMap((one) => one.kinds)),
          ...narrower.map((other) => other.kinds),
        ];
        return object({
          unless: 'false',
          kind: literal(each.kind),
          narrower: union(lists.map((list) => `[${write(list)}]`)),
          ...fields(each),
        });
      }),
    ),
    bans: union(
      bans.map((ban) =>
        object({
          when: conditions.write(ban.when),
          flags: kindAliases.write(ban.flags),
          says: literal(ban.says),
        }),
      ),
    ),
    marks: union(
      kinds
        .marksOf(key)
        .map((mark) => object({ when: conditions.write(mark.when), kind: literal(mark.kind) })),
    ),
    passes: kindAliases.write(kinds.passedBy(key)),
    flags: union(
      flags.flatMap((flag) => {
        const when = settled(flag.raisedBy, false);
        return flag.role || isNever(when)
          ? []
          : [object({ when: conditions.write(when), flag: literal(flag.name) })];
      }),
    ),
    clears: element.apart
      ? object({ unless: 'false', flags: 'string' })
      : union(
          flags.flatMap((flag) => {
            const when = settled(flag.clearedBy, true);
            return isNever(when)
              ? []
              : [object({ unless: conditions.write(not(when)), flags: literal(flag.name) })];
          }),
        ),
  };
}

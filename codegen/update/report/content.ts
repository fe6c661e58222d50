// Content models are compared by the children that they take, not by how they are written.
import { toAutomaton, type Automaton } from '../../../src/model/automaton.js';
import type { ContentCase, Model, Selector } from '../../../src/model/types.js';
import { residue } from '../../emit/conditions.js';
import { ALWAYS, isAlways, isNever, some } from '../../model/logic.js';
import { conditionWords, listWords } from '../../model/words.js';
import { toArray, uniqueBy } from '../../records.js';
import { pairs, tag, type Change, type Compare } from './change.js';
import { implies } from './implies.js';

const TRANSPARENT = '#transparent';

/** One kind of child: an element, under a condition on its attributes. */
interface Child {
  readonly key: string;
  readonly when: Selector;
}

/** Runs one content model over children. */
class Reader {
  private readonly automaton: Automaton;
  private readonly terms: readonly Selector[];

  constructor(
    private readonly model: Model,
    private readonly content: ContentCase,
  ) {
    this.automaton = toAutomaton(content.grammar);
    this.terms = [
      ...this.automaton.steps.map((step) => step.selector),
      ...toArray(content.intermixed),
    ];
  }

  /** For each term, the condition under which it takes the element. */
  conditions(key: string): Selector[] {
    return this.terms.map((term) =>
      key === TRANSPARENT
        ? some(JSON.stringify(term).includes('"transparent"') ? [ALWAYS] : [])
        : residue(this.model, term, { key, unseen: true }),
    );
  }

  matches({ key, when }: Child): boolean[] {
    return this.conditions(key).map((condition) => implies(when, condition));
  }

  step(states: readonly number[], matches: readonly boolean[]): number[] {
    const moved = this.automaton.steps
      .filter((step, index) => matches[index] && step.from.some((from) => states.includes(from)))
      .map((step) => step.to);
    const stayed = this.content.intermixed && matches.at(-1) ? states : [];
    return [...new Set([...stayed, ...moved])].sort((a, b) => a - b);
  }

  accepts(states: readonly number[]): boolean {
    return states.some((state) => this.automaton.accepting.includes(state));
  }
}

function childWords({ key, when }: Child): string {
  if (key === TRANSPARENT) return 'what its parent takes';
  const name = key === '#text' ? 'text' : tag(key);
  return isAlways(when) ? name : `${name} when ${conditionWords(when)}`;
}

const LONGEST_LIST = 8;

/** In words, children that `one` takes and `other` does not. */
function difference(one: Reader, other: Reader, keys: readonly string[]): string | undefined {
  const children = keys.flatMap((key) =>
    uniqueBy(one.conditions(key).filter((when) => !isNever(when))).map((when) => {
      const child = { key, when };
      return { child, here: one.matches(child), there: other.matches(child) };
    }),
  );
  const refused = children.filter(({ there }) => !there.includes(true));
  if (refused.length) {
    const names = refused.map(({ child }) => childWords(child));
    const rest = names.length - LONGEST_LIST;
    return listWords(rest > 1 ? [...names.slice(0, LONGEST_LIST), `${rest} others`] : names, 'or');
  }

  // Breadth first, so that the example is a shortest one.
  const kinds = uniqueBy(children, ({ here, there }) => [here, there]);
  const queue = [{ here: [0], there: [0], example: [] as string[] }];
  const seen = new Set<string>();
  for (const { here, there, example } of queue) {
    if (one.accepts(here) && !other.accepts(there))
      return example.length ? `the children ${example.join(', ')}` : 'an empty list of children';
    for (const kind of kinds) {
      const next = { here: one.step(here, kind.here), there: other.step(there, kind.there) };
      if (!next.here.length || seen.has(JSON.stringify(next))) continue;
      seen.add(JSON.stringify(next));
      queue.push({ ...next, example: [...example, childWords(kind.child)] });
    }
  }
  return undefined;
}

function placeWords({ when, within }: ContentCase): string {
  if (within) return ` inside ${listWords(within.map(tag), 'or')}`;
  return when ? ` when ${conditionWords(when)}` : '';
}

export const compareContent: Compare = (before, after) => {
  const elements = pairs(before.elements, after.elements);
  // An element that is new has a line of its own, and is no change to each of its parents.
  const keys = ['#text', TRANSPARENT, ...elements.map(([key]) => key)];
  const sameCategories = JSON.stringify(before.categories) === JSON.stringify(after.categories);
  const verdicts = new Map<string, (string | undefined)[]>();
  function judge(old: ContentCase, now: ContentCase): (string | undefined)[] {
    const rules = [old, now].map((each) => JSON.stringify([each.grammar, each.intermixed]));
    if (sameCategories && rules[0] === rules[1]) return [];
    if (!verdicts.has(rules.join())) {
      const [one, other] = [new Reader(before, old), new Reader(after, now)];
      verdicts.set(rules.join(), [difference(one, other, keys), difference(other, one, keys)]);
    }
    return verdicts.get(rules.join())!;
  }

  return elements.flatMap(([key, ...both]) => {
    const places = new Set(both.flatMap(({ content }) => content.map(placeWords)));
    return [...places].flatMap((place) => {
      const [old, now] = both.map(
        ({ content }) => content.find((each) => placeWords(each) === place) ?? content.at(-1)!,
      ) as [ContentCase, ContentCase];
      const [lost, gained] = judge(old, now);
      const [was, is] = [old, now].map(({ says }) => says.replace(place, ''));
      const lines: [Change['section'], string | false | undefined][] = [
        ['content', (lost ?? gained) && was !== is && `takes ${is} (before: ${was})`],
        ['content', was === is && gained && `now takes ${gained}`],
        ['content', was === is && lost && `no longer takes ${lost}`],
        ['breaking', lost && `no longer takes ${lost}`],
      ];
      return lines.flatMap(([section, says]) =>
        says ? [{ section, says: `{}${place}: ${says}`, subject: tag(key) }] : [],
      );
    });
  });
};

// Where each element may go, read off the content models of the others.
import { toAutomaton } from '../../src/model/automaton.js';
import type { Model, Selector } from '../../src/model/types.js';
import { all, some } from '../model/logic.js';
import { categoryWords, conditionWords } from '../model/words.js';
import { toArray, unique } from '../records.js';

/** The elements and categories that a term takes by name, each with any further condition. */
function namesIn(selector: Selector): { test: Selector; when: Selector[] }[] {
  if (selector.kind === 'some') return selector.of.flatMap(namesIn);
  if (selector.kind !== 'all') return [{ test: selector, when: [] }];
  const [subject, ...when] = selector.of;
  return namesIn(subject!).map((each) => ({ ...each, when: [...each.when, ...when] }));
}

const names = (test: Selector, key: string): boolean =>
  test.kind === 'element' ? test.name === key : test.kind === 'custom' && key === '#custom';

export interface Places {
  /** In words, with any condition. */
  readonly categories: readonly string[];
  /** The keys of the elements that take it by name. */
  readonly parents: readonly string[];
}

export function placeFinder(model: Model): (key: string) => Places {
  const taken = Object.entries(model.elements).map(([parent, { content }]) => {
    const terms = content.flatMap(({ grammar, intermixed }) => [
      ...toAutomaton(grammar).steps.map((step) => step.selector),
      ...toArray(intermixed),
    ]);
    return { parent, tests: terms.flatMap(namesIn).map(({ test }) => test) };
  });
  // Some categories, such as interactive content, are only ever banned, and give no place.
  const offered = unique(
    taken.flatMap(({ tests }) =>
      tests.flatMap((test) => (test.kind === 'category' ? [test.name] : [])),
    ),
  );

  return (key) => ({
    categories: Object.entries(model.categories).flatMap(([name, members]) => {
      const own = members.flatMap(namesIn).filter(({ test }) => names(test, key));
      if (!own.length || !offered.includes(name)) return [];
      if (own.some(({ when }) => !when.length)) return [categoryWords(name)];
      const condition = conditionWords(some(own.map(({ when }) => all(when))));
      return [`${categoryWords(name)} (if ${condition})`];
    }),
    parents: taken
      .filter(({ tests }) => tests.some((test) => names(test, key)))
      .map(({ parent }) => parent),
  });
}

import { toPage, type Case, type Draft } from './case.js';
import { DISAGREEMENTS } from './disagreements.js';
import { randomFrom } from './random.js';
import { implicitStates, roleNesting, roles, states } from './suites/aria.js';
import { attributes, combinations, handlers, inputs, values } from './suites/attributes.js';
import { children, contexts, descendants, foreignChildren, order } from './suites/nesting.js';
import { trees } from './suites/trees.js';
import { read } from './tree.js';

/** Markup for the body of a page, or for its head after `^`. */
const textPage = (markup: string): string =>
  `<!doctype html><html lang="en"><title>t</title>${markup.startsWith('^') ? markup.slice(1) : `<body>${markup}`}`;

const listed = (): Draft[] =>
  [...new Set(DISAGREEMENTS.flatMap(({ examples }) => examples))].map((example) => [
    example,
    () => (/^[<^]/.test(example) ? textPage(example) : read(example)),
  ]);

export const SUITES: Readonly<Record<string, (seed: number) => Draft[]>> = {
  contexts,
  children,
  descendants,
  order,
  'foreign-children': foreignChildren,
  attributes,
  inputs,
  combinations,
  values,
  handlers,
  roles,
  states,
  'implicit-states': implicitStates,
  'role-nesting': roleNesting,
  trees,
  listed,
};

export interface Selection {
  readonly seed: number;
  /** About how many cases to draw from each suite but `listed`. Without it, all. */
  readonly sample?: number | undefined;
  /** Keeps only the cases whose subject matches. */
  readonly match?: RegExp | undefined;
}

/** The cases of a suite. Two with the same subject are told apart by a number. */
export function draftsOf(suite: string, seed: number): Draft[] {
  const counts = new Map<string, number>();
  return SUITES[suite]!(seed).map(([subject, make]) => {
    const count = (counts.get(subject) ?? 0) + 1;
    counts.set(subject, count);
    return [count > 1 ? `${subject} #${count}` : subject, make];
  });
}

export function casesOf(suite: string, { seed, sample = Infinity, match }: Selection): Case[] {
  const drafts = draftsOf(suite, seed).filter(([subject]) => match?.test(subject) ?? true);
  const random = randomFrom(seed);
  return drafts
    .filter(() => suite === 'listed' || random() * drafts.length < sample)
    .map(([subject, make]) => {
      const made = make();
      return { suite, subject, page: typeof made === 'string' ? made : toPage(made) };
    });
}

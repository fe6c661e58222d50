import type { Grammar, Selector } from './types.js';

/**
 * A grammar as a position automaton: state 0 is the start, and each term is the state reached
 * by a child that matches it. Several states can be live at once.
 */
export interface Automaton {
  readonly steps: readonly Step[];
  readonly accepting: readonly number[];
}

export interface Step {
  readonly from: readonly number[];
  readonly selector: Selector;
  readonly to: number;
}

interface Ends {
  readonly first: readonly number[];
  readonly last: readonly number[];
  readonly empty: boolean;
}

export function toAutomaton(grammar: Grammar): Automaton {
  const steps: { from: Set<number>; selector: Selector; to: number }[] = [];

  function link(from: readonly number[], to: readonly number[]): void {
    for (const state of to) for (const before of from) steps[state - 1]!.from.add(before);
  }

  function follow(left: Ends, right: Ends): Ends {
    link(left.last, right.first);
    return {
      first: left.empty ? [...left.first, ...right.first] : left.first,
      last: right.empty ? [...left.last, ...right.last] : right.last,
      empty: left.empty && right.empty,
    };
  }

  function visit(part: Grammar): Ends {
    switch (part.kind) {
      case 'term': {
        const to = steps.push({ from: new Set(), selector: part.selector, to: steps.length + 1 });
        return { first: [to], last: [to], empty: false };
      }
      case 'sequence':
        return part.of.map(visit).reduce(follow, { first: [], last: [], empty: true });
      case 'choice': {
        const options = part.of.map(visit);
        return {
          first: options.flatMap((option) => option.first),
          last: options.flatMap((option) => option.last),
          empty: options.some((option) => option.empty),
        };
      }
      default: {
        const inner = visit(part.of);
        if (part.kind !== 'optional') link(inner.last, inner.first);
        return { ...inner, empty: inner.empty || part.kind !== 'oneOrMore' };
      }
    }
  }

  const whole = visit(grammar);
  link([0], whole.first);
  return {
    steps: steps.map((step) => ({ ...step, from: [...step.from].sort((a, b) => a - b) })),
    accepting: whole.empty ? [0, ...whole.last] : whole.last,
  };
}

/** Whether any number of the allowed children will do, in any order. */
export function isUnordered({ steps, accepting }: Automaton): boolean {
  const states = steps.length + 1;
  return accepting.length === states && steps.every((step) => step.from.length === states);
}

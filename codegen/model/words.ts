// Puts rules into words, for compile errors, findings and hover text alike.
import type { Grammar, Selector } from '../../src/model/types.js';
import { conditionWords, nodeWords } from '../../src/model/words.js';
import { attributesTested } from './logic.js';

export * from '../../src/model/words.js';

export function grammarWords(grammar: Grammar, nested = false): string {
  const bracket = (words: string): string => (nested ? `(${words})` : words);
  switch (grammar.kind) {
    case 'term':
      return nodeWords(grammar.selector);
    case 'sequence':
      if (!grammar.of.length) return 'no children';
      if (new Set(grammar.of.map((part) => JSON.stringify(part))).size === 1) {
        return `exactly ${grammar.of.length} ${grammarWords(grammar.of[0]!)}`;
      }
      return bracket(grammar.of.map((part) => grammarWords(part, true)).join(', then '));
    case 'choice':
      return bracket(
        grammar.of.map((part) => grammarWords(part, part.kind !== 'sequence')).join('; or '),
      );
    default: {
      const inner = grammarWords(grammar.of, true);
      if (grammar.kind === 'optional') return `an optional ${inner}`;
      if (inner === 'text') return inner;
      if (grammar.kind === 'oneOrMore') return `one or more ${inner}`;
      return nested && /^[<(]/.test(inner) ? `any ${inner}` : inner;
    }
  }
}

/** The most of a sentence that a condition may take up. */
const LONGEST_CONDITION = 60;

/** Why an attribute is refused where `allowed` does not hold. */
export function refusalWords(name: string, allowed: Selector): string {
  const condition = conditionWords(allowed);
  if (!condition) return `${name} is not allowed on <{}>`;
  if (condition.length <= LONGEST_CONDITION)
    return `${name} is only allowed on <{}> when ${condition}`;
  const deciding = attributesTested(allowed).map((each) => `{${each}}`);
  return `${name} does not apply to <{}${deciding.join('')}>`;
}

// Reads a grammar: selectors in sequence, with `|`, parentheses, `?`, `*` and `+`.
import type { Grammar } from '../../src/model/types.js';
import { stop } from '../errors.js';
import { some } from './logic.js';
import type { ParseSelector } from './selectors.js';

const QUANTIFIERS = { '?': 'optional', '*': 'zeroOrMore', '+': 'oneOrMore' } as const;

export function parseGrammar(text: string, parseSelector: ParseSelector): Grammar {
  let position = 0;

  function peek(): string | undefined {
    while (text[position] === ' ') position++;
    return text[position];
  }

  function fail(): never {
    stop(`the grammar "${text}" is not understood at column ${position + 1}`);
  }

  function choice(): Grammar {
    const of = [sequence()];
    while (peek() === '|') {
      position++;
      of.push(sequence());
    }
    if (of.length === 1) return of[0]!;
    const selectors = of.flatMap((option) => (option.kind === 'term' ? [option.selector] : []));
    return selectors.length === of.length
      ? { kind: 'term', selector: some(selectors) }
      : { kind: 'choice', of };
  }

  function sequence(): Grammar {
    const of: Grammar[] = [];
    while (!['|', ')', undefined].includes(peek())) {
      const item = peek() === '(' ? group() : term();
      const kind = QUANTIFIERS[text[position] as keyof typeof QUANTIFIERS] as
        (typeof QUANTIFIERS)[keyof typeof QUANTIFIERS] | undefined;
      if (kind) position++;
      of.push(kind ? { kind, of: item } : item);
    }
    return of.length === 1 ? of[0]! : { kind: 'sequence', of };
  }

  function group(): Grammar {
    position++;
    const inner = choice();
    if (text[position++] !== ')') fail();
    return inner;
  }

  /** A selector runs to the first space, quantifier or `)` outside its own brackets. */
  function term(): Grammar {
    const start = position;
    for (let depth = 0; position < text.length; position++) {
      const character = text[position]!;
      if (!depth && ' ?*+)'.includes(character)) break;
      if ('(['.includes(character)) depth++;
      if (')]'.includes(character)) depth--;
    }
    if (position === start) fail();
    return { kind: 'term', selector: parseSelector(text.slice(start, position)) };
  }

  const grammar = choice();
  if (peek() !== undefined) fail();
  return grammar;
}

// Puts selectors into words, for compile errors, findings and hover text alike.
import type { Selector } from './types.js';

export function listWords(words: readonly string[], conjunction: 'and' | 'or' = 'or'): string {
  return words.length > 1
    ? `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`
    : (words[0] ?? '');
}

export function categoryWords(name: string): string {
  const [, language, rest] = /^(SVG|MathML)(.*)$/.exec(name) ?? [];
  if (rest) return `${language}${rest.replace(/[A-Z]/g, ' $&').toLowerCase()} elements`;
  return /^(script-supporting|labelable)$/.test(name) ? `${name} elements` : `${name} content`;
}

/** A condition on an element, to follow "when": "it has href". */
export function conditionWords(selector: Selector, positive = true): string {
  switch (selector.kind) {
    case 'not':
      return conditionWords(selector.of, !positive);
    case 'all':
    case 'some': {
      const words = selector.of.map((each) => conditionWords(each, positive));
      const conjunction = (selector.kind === 'all') === positive ? 'and' : 'or';
      // "it has a or it has b" reads better as "it has a or b".
      const shared = words.every((each) => /^it has (no )?\S+$/.test(each));
      return shared && words.length
        ? `it has ${listWords(
            words.map((each) => each.slice('it has '.length)),
            conjunction,
          )}`
        : words.join(` ${conjunction} `);
    }
    case 'attribute': {
      const { name, values, token } = selector;
      if (!values) return `it has ${positive ? '' : 'no '}${name}`;
      const verb = token ? (positive ? 'has' : 'lacks') : positive ? 'is' : 'is not';
      return `${name} ${verb} ${listWords(
        values.map((value) => value || 'empty'),
        'or',
      )}`;
    }
    case 'parent':
    case 'ancestor':
      return `it is ${positive ? '' : 'not '}inside ${nodeWords(selector.of)}`;
    case 'child':
    case 'descendant':
      return `it holds ${positive ? '' : 'no '}${nodeWords(selector.of)}`;
    default:
      return `it is ${positive ? '' : 'not '}${nodeWords(selector)}`;
  }
}

/** What a selector picks, as a noun: "phrasing content", "<li>". */
export function nodeWords(selector: Selector): string {
  switch (selector.kind) {
    case 'any':
      return 'anything';
    case 'text':
      return 'text';
    case 'custom':
      return 'a custom element';
    case 'transparent':
      return 'what its parent takes';
    case 'category':
      return categoryWords(selector.name);
    case 'element':
      return `<${selector.name.replace(/^\w+:/, '')}>`;
    case 'some':
      return listWords([...new Set(selector.of.map(nodeWords))], 'or');
    case 'all':
      // Qualifiers have sentences of their own where they are broken.
      return nodeWords(
        selector.of.find((each) => ['element', 'category', 'some'].includes(each.kind)) ??
          selector.of[0]!,
      );
    default:
      return `an element where ${conditionWords(selector)}`;
  }
}

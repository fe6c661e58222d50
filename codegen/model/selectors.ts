// Reads the selectors in the facts: CSS, with `#name` for a content category.
import { parse, type Selector as Token } from 'css-what';
import type { Selector } from '../../src/model/types.js';
import { at, stop } from '../errors.js';
import type { Facts } from '../facts.js';
import { all, ALWAYS, has, not, some } from './logic.js';

export type ParseSelector = (text: string) => Selector;

const BUILT_IN = ['any', 'text', 'custom', 'transparent'] as const;

export function selectorParser({ elements, categories, names }: Facts): ParseSelector {
  const hasName = some((names?.['namingAttributes'] ?? []).map(has));

  function list(alternatives: Token[][]): Selector {
    return some(alternatives.map(complex));
  }

  function complex(tokens: Token[]): Selector {
    let tests: Selector[] = [];
    for (const token of tokens) {
      if (token.type === 'child') tests = [{ kind: 'parent', of: all(tests) }];
      else if (token.type === 'descendant') tests = [{ kind: 'ancestor', of: all(tests) }];
      else tests.push(simple(token));
    }
    return all(tests);
  }

  function simple(token: Token): Selector {
    if (token.type === 'universal') return ALWAYS;
    if (token.type === 'pseudo') return pseudo(token.name, token.data);
    if (token.type === 'tag') {
      const name = token.namespace ? `${token.namespace}:${token.name}` : token.name;
      return Object.hasOwn(elements, name)
        ? { kind: 'element', name }
        : stop(`there is no element "${name}"`);
    }
    if (token.type !== 'attribute') stop(`the ${token.type} combinator is not understood`);
    if (token.name === 'id' && token.ignoreCase === 'quirks') return category(token.value);
    const name = token.namespace ? `${token.namespace}:${token.name}` : token.name;
    if (token.action === 'exists') return has(name);
    const values = [token.value.toLowerCase()];
    if (token.action === 'equals') return { kind: 'attribute', name, values };
    if (token.action === 'element' && token.ignoreCase !== 'quirks') {
      return { kind: 'attribute', name, values, token: true };
    }
    stop(`the test on "${name}" is not understood`);
  }

  function category(name: string): Selector {
    const kind = BUILT_IN.find((each) => each === name);
    if (kind) return { kind };
    return Object.hasOwn(categories, name)
      ? { kind: 'category', name }
      : stop(`there is no category "#${name}"`);
  }

  function pseudo(name: string, data: Token[][] | string | null): Selector {
    if (name === 'scope') return ALWAYS;
    if (name === 'aria' && data === 'has name') return hasName;
    if (name === 'aria' && data === 'has no name') return not(hasName);
    if (Array.isArray(data)) {
      if (name === 'is') return list(data);
      if (name === 'not') return not(list(data));
      if (name === 'has') {
        return some(
          data.map((tokens): Selector =>
            tokens[0]?.type === 'child'
              ? { kind: 'child', of: complex(tokens.slice(1)) }
              : { kind: 'descendant', of: complex(tokens) },
          ),
        );
      }
    }
    stop(`:${name} is not understood`);
  }

  return (text) =>
    at(`in the selector "${text}"`, () => {
      let tokens: Token[][];
      try {
        tokens = parse(text);
      } catch (error) {
        stop((error as Error).message);
      }
      return tokens.length ? list(tokens) : stop('it is empty');
    });
}

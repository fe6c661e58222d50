// Conditions as the types can judge them: on one element, from its attributes alone.
import { unitOf } from '../../src/model/lookup.js';
import type { Model, Selector } from '../../src/model/types.js';
import { ALWAYS, isAlways, isNever, NEVER, not, rewrite, some, testsOf } from '../model/logic.js';
import { literal, union } from './file.js';

export const CUSTOM = '#custom';

export interface Subject {
  readonly key: string;
  /** What to take for a test on the surroundings, which a builder cannot see. */
  readonly unseen: boolean;
  readonly parent?: string;
}

/** What is left of a selector once it is known which element it is tried on. */
export function residue(model: Model, selector: Selector, subject: Subject): Selector {
  return rewrite(selector, function settle(test, positive): Selector {
    switch (test.kind) {
      case 'any':
      case 'attribute':
        return test;
      case 'element':
        return test.name === subject.key ? ALWAYS : NEVER;
      case 'custom':
        return subject.key === CUSTOM ? ALWAYS : NEVER;
      case 'text':
        return subject.key === '#text' ? ALWAYS : NEVER;
      case 'transparent':
        return NEVER;
      case 'category':
        return some(
          model.categories[test.name]!.map((member) => rewrite(member, settle, positive)),
        );
      default:
        if (test.kind === 'parent' && subject.parent) {
          return residue(model, test.of, { key: subject.parent, unseen: subject.unseen });
        }
        return positive === subject.unseen ? ALWAYS : NEVER;
    }
  });
}

/** For each of a list of cases, of which the first that applies counts: when it surely does not. */
export function exclusions(
  model: Model,
  key: string,
  cases: readonly { when?: Selector }[],
): Selector[] {
  const surely = cases.map(({ when = ALWAYS }) => residue(model, when, { key, unseen: false }));
  return cases.map(({ when = ALWAYS }, index) =>
    some([not(residue(model, when, { key, unseen: true })), ...surely.slice(0, index)]),
  );
}

/** A value of a selector, as a type. */
export function valueType(value: string): string {
  const unit = unitOf(value);
  return unit === undefined ? literal(value) : `\`\${number}${unit}\``;
}

/** Writes conditions as types, and keeps count of the attributes that they test. */
export class Conditions {
  readonly tested = new Set<string>();
  /** The values that each attribute is compared with. */
  readonly compared = new Map<string, Set<string>>();

  write(selector: Selector, positive = true): string {
    if (isAlways(selector) || isNever(selector)) return String(isAlways(selector) === positive);
    if (selector.kind === 'not') return this.write(selector.of, !positive);
    if (selector.kind === 'all' || selector.kind === 'some') {
      const operator = (selector.kind === 'all') === positive ? 'all' : 'some';
      return `Test<'${operator}', ${union(selector.of.map((part) => this.write(part, positive)))}>`;
    }
    if (selector.kind !== 'attribute') throw new Error(`A ${selector.kind} test was not settled`);
    const { name, values, token } = selector;
    this.tested.add(name);
    if (!values) return `Test<'${positive ? 'has' : 'lacks'}', ${literal(name)}>`;
    return this.compare(positive ? (token ? 'lists' : 'is') : 'isnt', name, values);
  }

  compare(operator: string, name: string, values: readonly string[]): string {
    this.tested.add(name);
    this.compared.set(name, new Set([...(this.compared.get(name) ?? []), ...values]));
    return `Test<'${operator}', ${literal(name)}, ${union(values.map(valueType))}>`;
  }
}

export function testsParent(selector: Selector): boolean {
  return testsOf(selector).some((test) => test.kind === 'parent');
}

import { model } from '../../generated/model/index.js';
import { cached } from '../../html/cached.js';
import { ANY_VALUE, type Element, type Text } from '../../html/items.js';
import { ancestorSearch, descendantSearch } from '../../html/query.js';
import { tokensOf } from '../../html/text.js';
import { unitOf } from '../../model/lookup.js';
import type { Selector } from '../../model/types.js';

export type Test = (item: Element | Text) => boolean;

const onElements =
  (test: (element: Element) => unknown): Test =>
  (item) =>
    item.kind === 'element' && Boolean(test(item));

const categoryTest = cached(anyOf);

/** A selector of the model as a function. `transparent` matches nothing: content resolves it. */
export const testOf: (selector: Selector) => Test = cached((selector: Selector): Test => {
  switch (selector.kind) {
    case 'any':
      return () => true;
    case 'transparent':
      return () => false;
    case 'text':
      return (item) => item.kind === 'text';
    case 'custom':
      return onElements((element) => element.isCustom);
    case 'element':
      return (item) => item.kind === 'element' && item.key === selector.name;
    case 'category':
      return categoryTest(model.categories[selector.name]!);
    case 'attribute':
      return attributeTest(selector);
    case 'some':
      return anyOf(selector.of);
    case 'all': {
      const tests = selector.of.map(testOf);
      return (item) => tests.every((test) => test(item));
    }
  }
  const test = testOf(selector.of);
  switch (selector.kind) {
    case 'not':
      return (item) => !test(item);
    case 'parent':
      return onElements(({ parent }) => parent && test(parent));
    case 'ancestor':
      return onElements(ancestorSearch(test));
    case 'child':
      return onElements(cached((element: Element) => element.childElements.some(test)));
    case 'descendant':
      return onElements(descendantSearch(test));
  }
});

/** No selector is no condition. */
export const applies = (when: Selector | undefined, element: Element): boolean =>
  !when || testOf(when)(element);

/** Whether a selector, or any part of it, is of one of these kinds. */
export function mentions(selector: Selector, ...kinds: Selector['kind'][]): boolean {
  if (kinds.includes(selector.kind)) return true;
  return 'of' in selector && [selector.of].flat().some((part) => mentions(part, ...kinds));
}

function anyOf(selectors: readonly Selector[]): Test {
  const names = new Set(selectors.flatMap((each) => (each.kind === 'element' ? each.name : [])));
  const others = selectors.filter((each) => each.kind !== 'element').map(testOf);
  return (item) =>
    (item.kind === 'element' && names.has(item.key)) || others.some((test) => test(item));
}

function attributeTest({ name, values, token }: Selector & { kind: 'attribute' }): Test {
  const units = values?.flatMap((value) => unitOf(value) ?? []) ?? [];
  const isListed = (each: string): boolean =>
    values!.includes(each) ||
    (units.length > 0 && units.includes(/^[\d.]+(.*)/.exec(each)?.[1] ?? ''));
  return (item) => {
    if (item.kind !== 'element' || !item.has(name)) return false;
    if (!values) return true;
    const value = item.keyword(name)!;
    if (value === ANY_VALUE) return true;
    return token ? tokensOf(value).some(isListed) : values.includes(value);
  };
}

/** The names of the attributes that a selector asks about. */
export const testedBy: (selector: Selector) => readonly string[] = cached((selector: Selector) => {
  if (selector.kind === 'attribute') return [selector.name];
  return 'of' in selector ? [selector.of].flat().flatMap(testedBy) : [];
});

import { model } from '../../generated/model/index.js';
import { cached } from '../../html/cached.js';
import type { Element } from '../../html/items.js';
import type { AttributeModel, AttributeRule, ElementModel } from '../../model/types.js';
import { applies, mentions } from './selectors.js';

const setsOf = cached((element: ElementModel) => [
  element,
  ...element.groups.map((name) => model.groups[name]!).reverse(),
]);

/** What `attributeSetOf` would give for a name. Merging whole sets is too slow for a short run. */
export function attributeOf(element: ElementModel, name: string): AttributeModel | undefined {
  if (Object.hasOwn(element.refused, name)) return undefined;
  return setsOf(element).find((set) => Object.hasOwn(set.attributes, name))?.attributes[name];
}

/** An element's rules, arranged so that only those in play are looked at. */
export const rulesOf = cached((element: ElementModel) => {
  const rules = setsOf(element).flatMap((set) => set.rules);
  const refusals = new Map<string, AttributeRule[]>();
  for (const rule of rules) {
    if ('refuses' in rule)
      refusals.set(rule.refuses, [...(refusals.get(rule.refuses) ?? []), rule]);
  }
  return { refusals, needs: rules.filter((rule) => 'needs' in rule) };
});

/** A rule about the parent cannot be judged at the root of a fragment. */
export function holds({ when }: AttributeRule, element: Element): boolean {
  return applies(when, element) && (!!element.parent || !mentions(when, 'parent', 'ancestor'));
}

/** Whether a rule of the model refuses this attribute here, or finds it missing. */
export function breaksRule(element: Element, name: string): boolean {
  const { refusals, needs } = rulesOf(element.model!);
  const rules = element.has(name)
    ? (refusals.get(name) ?? [])
    : needs.filter((rule) => rule.needs.includes(name));
  return rules.some((rule) => holds(rule, element));
}

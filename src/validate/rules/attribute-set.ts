import { model } from '../../generated/model/index.js';
import type { AttributeModel, AttributeRule, ElementModel } from '../../model/types.js';
import { attributeSetOf } from '../../model/lookup.js';
import { cached } from '../cached.js';

/** An element's attributes and rules, arranged so that only those in play are looked at. */
export const attributesFor = cached((element: ElementModel) => {
  const { attributes, rules } = attributeSetOf(model, element);
  const refusals = new Map<string, AttributeRule[]>();
  for (const rule of rules) {
    if ('refuses' in rule)
      refusals.set(rule.refuses, [...(refusals.get(rule.refuses) ?? []), rule]);
  }
  return {
    attributes: new Map<string, AttributeModel>(Object.entries(attributes)),
    refusals,
    needs: rules.filter((rule) => 'needs' in rule),
  };
});

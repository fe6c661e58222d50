// Sets the model against what browsers ship.
import { attributeSetOf, elementKey } from '../../src/model/lookup.js';
import type { Model } from '../../src/model/types.js';
import type { Namespace } from '../../src/tree/tag.js';
import type { SupportFacts } from '../facts.js';
import type { Dispute } from './disputes.js';

/** The standard, current elements and attributes that two engines ship, and the model lacks. */
export function browserDisputes(model: Model, support: SupportFacts): Dispute[] {
  return Object.keys(support).flatMap((path): Dispute[] => {
    if (!support[path]!.shipped) return [];
    const [namespace, section, first, second] = path.split('.') as [Namespace, ...string[]];
    const dispute = (owner: string, item: string): Dispute[] => {
      const says = `browser-compat-data has ${path} as standard, current and in two engines, but the model lacks it`;
      return [{ table: 'leftOut', owner, item, says }];
    };
    const attribute = (second ?? first!).replace('_', ':');
    if (section === 'global_attributes') {
      const groups = namespace === 'svg' ? [namespace, 'presentation'] : [namespace];
      const isThere = groups.some((group) => model.groups[group]!.attributes[attribute]);
      return isThere ? [] : dispute(`${namespace}:global`, attribute);
    }
    const key = elementKey(first!, namespace);
    const element = model.elements[key];
    if (!element) return second ? [] : dispute('elements', key);
    return !second || attributeSetOf(model, element).attributes[attribute]
      ? []
      : dispute(key, attribute);
  });
}

// Attributes that came to the WebIDL or left it while the facts had them too. The model does not
// show these, but they are news: a standard has taken the attribute up, or let it go.
import { reflectedAttributes } from '../../../src/idl/attributes.js';
import { attributeSetOf } from '../../../src/model/lookup.js';
import { BASE_INTERFACES } from '../../model/groups.js';
import { membersOf, type Idl } from '../../read/idl.js';
import type { Plan } from '../plan.js';
import { pairs, tag, without, type Change } from './change.js';

export function compareReflected(
  { before, after, inputs }: Plan,
  told: readonly Change[],
): Change[] {
  if (!before.idl) return [];
  const isTold = new Set(told.map(({ says, subject }) => says + subject));
  return pairs(before.model.elements, after.model.elements).flatMap(([key, old, now]) => {
    if (after.kept.elements?.[key]) return [];
    const reflected = (idl: Idl): string[] => {
      const own = inputs.listed[key]?.interface;
      const members = membersOf(idl, own && idl.has(own) ? own : BASE_INTERFACES[now.namespace]);
      return reflectedAttributes(members).map(({ name }) => name);
    };
    const [was, is] = [reflected(before.idl!), reflected(inputs.idl)];
    const { attributes } = attributeSetOf(before.model, old);
    const lines = (names: string[], section: Change['section'], note: string): Change[] =>
      names
        .filter((name) => attributes[name] && !isTold.has(`attribute ${name} on {}${tag(key)}`))
        .map((name) => ({ section, says: `attribute ${name} on {} (${note})`, subject: tag(key) }));
    return [
      ...lines(without(is, was), 'added', 'new in the WebIDL; the other sources already had it'),
      ...lines(without(was, is), 'other', 'gone from the WebIDL; the other sources still have it'),
    ];
  });
}

// From the members of an interface to the attributes of its elements.
import { IdlError } from './error.js';
import type { BaseType, Member } from './member.js';

/** The HTML Standard keeps its obsolete features in partial interfaces. */
export const isObsolete = ({ partial, file }: Member): boolean =>
  partial && /(^|[/\\])html\.idl$/.test(file);

const RANKS: readonly Member['evidence'][] = ['reflected', 'likely', 'possible'];

/**
 * The members that speak for each attribute: those with the best evidence, as `defaultChecked` has
 * against `checked`. Two can have the same, such as `rel` and `relList`; the narrower type is first.
 */
export function membersByAttribute(members: readonly Member[]): Map<string, Member[]> {
  const found = new Map<string, Member[]>();
  for (const rank of RANKS) {
    for (const member of members.filter(({ evidence }) => evidence === rank)) {
      const others = found.get(member.attribute) ?? [];
      if (others.length && others[0]!.evidence !== rank) continue;
      const isNarrower = others[0]?.base === 'text' && member.base !== 'text';
      found.set(member.attribute, isNarrower ? [member, ...others] : [...others, member]);
    }
  }
  return found;
}

/** Throws an `IdlError` if no attribute could have the member's type. */
export function baseTypeOf({ base, type, attribute, file }: Member): BaseType {
  if (!base) throw new IdlError(`${file}: the type ${type} of "${attribute}" is not understood`);
  return base;
}

export interface ReflectedAttribute {
  /** As written in markup. */
  readonly name: string;
  readonly base: BaseType;
  readonly member: Member;
}

/** The current attributes that these members vouch for with no other source, event handlers too. */
export function reflectedAttributes(members: readonly Member[]): ReflectedAttribute[] {
  return [...membersByAttribute(members)].flatMap(([name, [member]]) =>
    member!.evidence === 'reflected' && !isObsolete(member!)
      ? { name, base: baseTypeOf(member!), member: member! }
      : [],
  );
}

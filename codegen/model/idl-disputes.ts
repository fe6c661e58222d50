// Sets what the IDL says of an attribute against what the facts say.
import { basename } from 'node:path';
import { isObsolete } from '../../src/idl/attributes.js';
import type { Member } from '../../src/idl/member.js';
import type { AttributeModel } from '../../src/model/types.js';
import type { AttributeFacts } from '../facts.js';
import { narrows } from './base-types.js';
import type { Dispute } from './disputes.js';

export interface Claims {
  /** An element's key, or the name of the group that the facts have the attribute from. */
  readonly owner: string;
  readonly name: string;
  readonly facts: AttributeFacts | undefined;
  readonly members: readonly Member[];
  /** The interface that would have it. An element with none of its own has only the facts. */
  readonly expectedIn: string | undefined;
  /** Absent where the model refuses it. */
  readonly model: AttributeModel | undefined;
}

const words = ({ owner, name, type, file }: Member): string =>
  `${owner}.${name} (${type}, in ${basename(file)})`;

export function idlDisputes({ owner, name, facts, members, expectedIn, model }: Claims): Dispute[] {
  const current = members.filter((member) => !isObsolete(member));
  const [member] = current;
  const subject = `${owner} / ${name}`;
  if (!facts) {
    if (member?.evidence !== 'likely') return [];
    const says = `the IDL has ${words(member)}, which may reflect "${name}", but the facts have no such attribute`;
    return [{ table: 'leftOut', owner: member.owner, item: member.name, says }];
  }
  if (!model) {
    if (!member || member.evidence === 'possible') return [];
    const says = `${subject}: the IDL has ${words(member)}, but the facts call it ${facts.status!.join(' and ')}`;
    return [{ table: 'leftOut', owner, item: name, says }];
  }
  if (!member) {
    // An IDL drops what its standard discourages.
    if (!expectedIn || model.deprecated) return [];
    const idlSays = members[0] ? `${words(members[0])} is obsolete` : `${expectedIn} does not`;
    const says = `${subject}: the facts have it, but in the IDL ${idlSays}`;
    return [{ table: 'unreflected', owner, item: name, says }];
  }
  // Where the type hangs on another attribute, only text can hold them all.
  const fits = ({ base }: Member): boolean =>
    !!base &&
    model.values.every(({ when, type }) => (when ? base === 'text' : narrows(type, base)));
  return current
    .filter((each) => !fits(each))
    .map((each) => ({
      table: 'retyped',
      owner,
      item: `${name}: ${each.type}`,
      says: `${subject}: the IDL has ${words(each)}, but the facts give the type ${JSON.stringify(facts.type ?? 'Any')}`,
    }));
}

// Building on a source that is older than the others, and than the patches.
import type { Facts } from '../facts.js';
import type { Inputs } from '../read/inputs.js';
import type { Patch } from '../read/patches.js';
import { mapValues, unique, type Table } from '../records.js';
import { blame, byEntry, isPast } from './blame.js';

const only = <T>(table: Table<T>, keep: (key: string) => unknown): Table<T> =>
  Object.fromEntries(Object.entries(table).filter(([key]) => keep(key)));

/** Leaves out what one source names and another does not have yet. */
export function reconcile(inputs: Inputs, facts: Facts): [Inputs, Facts] {
  const listed = mapValues(
    only(inputs.listed, (key) => facts.elements[key] ?? inputs.listed[key]!.obsolete),
    (element) =>
      inputs.idl.has(element.interface ?? '') ? element : { ...element, interface: undefined },
  );
  const syntax = mapValues(inputs.syntax, (trait) => ({
    ...trait,
    elements: trait.elements.filter((key) => facts.elements[key] ?? listed[key]),
  }));
  const idl = new Map(inputs.idl);
  const mixin = idl.get('ARIAMixin');
  const members = mixin?.members.filter(
    ({ attribute }) => attribute === 'role' || facts.ariaAttributes[attribute],
  );
  if (mixin && members) idl.set('ARIAMixin', { ...mixin, members });
  const ariaAttributes = mapValues(facts.ariaAttributes, (attribute, name) =>
    members?.some((member) => member.attribute === name)
      ? attribute
      : { ...attribute, deprecated: true as const },
  );
  const elements = mapValues(facts.elements, (element) => ({
    ...element,
    interface: idl.has(element.interface ?? '') ? element.interface : undefined,
    aria: mapValues(element.aria ?? {}, (each) =>
      typeof each.roles === 'object'
        ? { ...each, roles: each.roles.filter((role) => facts.roles[role]) }
        : each,
    ),
  }));
  return [
    { ...inputs, listed, syntax, idl },
    { ...facts, elements, ariaAttributes },
  ];
}

type Attempt<T> = { readonly result: T } | { readonly error: unknown };

/**
 * Builds without the edits that rest on something newer, such as a rule on an attribute that did
 * not exist yet. Such an edit is one without which the build gets past the entry that stops it.
 */
export function withoutMisfits<T>(
  patches: readonly Patch[],
  build: (patches: readonly Patch[]) => T,
): { result: T; misfits: Patch[] } {
  let pieces = byEntry(patches);
  const misfits: Patch[] = [];
  const attempt = (tried: readonly Patch[]): Attempt<T> => {
    try {
      return { result: build(tried) };
    } catch (error) {
      return { error };
    }
  };
  function getPast(error: unknown): Attempt<T> {
    const suspects = blame(pieces, error);
    for (const dropped of [...suspects.map((suspect) => [suspect]), suspects]) {
      const others = pieces.filter((piece) => !dropped.includes(piece));
      const next = attempt(others);
      if ('result' in next || isPast(next.error, error)) {
        pieces = others;
        misfits.push(...dropped.map((piece) => piece.whole));
        return next;
      }
    }
    throw error;
  }
  let state = attempt(pieces);
  while ('error' in state) state = getPast(state.error);
  return { result: state.result, misfits: unique(misfits) };
}

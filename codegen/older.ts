// Building on a source that is older than the others, and than the patches.
import { isDeepStrictEqual } from 'node:util';
import { SpecError } from './errors.js';
import type { Facts } from './facts.js';
import type { Inputs } from './read/inputs.js';
import { expandPath, type Patch } from './read/patches.js';
import { mapValues, type Table } from './records.js';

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
  return [
    { ...inputs, listed, syntax, idl },
    { ...facts, ariaAttributes },
  ];
}

/** The element that a build stopped at, if it was at one. */
export function failedElement(error: unknown): string | undefined {
  return error instanceof SpecError ? /^<([^>]+)>: /.exec(error.message)?.[1] : undefined;
}

export function patchesOf(patches: readonly Patch[], key: string): Patch[] {
  return patches.filter(({ changes }) =>
    changes
      .flatMap((change) => expandPath(change.at))
      .some((path) => isDeepStrictEqual(path.slice(0, 2), ['elements', key])),
  );
}

type Attempt<T> = { readonly result: T } | { readonly error: unknown };

/**
 * Builds without the patches that rest on something newer, such as a rule on an attribute that
 * did not exist yet. Such a patch is one without which the build gets past a failing element.
 */
export function withoutMisfits<T>(
  patches: readonly Patch[],
  build: (patches: readonly Patch[]) => T,
): { result: T; misfits: Patch[] } {
  const misfits: Patch[] = [];
  const attempt = (...left: Patch[]): Attempt<T> => {
    try {
      return { result: build(patches.filter((patch) => !left.includes(patch))) };
    } catch (error) {
      return { error };
    }
  };
  function getPast(error: unknown): Attempt<T> {
    const key = failedElement(error);
    if (key === undefined) throw error;
    for (const patch of patchesOf(patches, key).filter((each) => !misfits.includes(each))) {
      const next = attempt(...misfits, patch);
      // Elements are built in the order of their keys.
      if ('result' in next || (failedElement(next.error) ?? '') > key) {
        misfits.push(patch);
        return next;
      }
    }
    throw error;
  }
  let state = attempt();
  while ('error' in state) state = getPast(state.error);
  return { result: state.result, misfits };
}

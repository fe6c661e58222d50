// How the interfaces of elements hang together, so that `tagwright generate` can place IDL that
// only extends them.
import type { ElementModel, Model } from '../../src/model/types.js';
import type { Idl } from '../read/idl.js';
import { sortKeys, unique } from '../records.js';

export function interfacesOf(idl: Idl, elements: readonly ElementModel[]): Model['interfaces'] {
  const found: Record<string, string[]> = {};
  const names = new Set(elements.map((element) => element.interface));
  for (const name of names) {
    const { mixins = [], parent } = idl.get(name) ?? {};
    found[name] = unique([...mixins.toSorted(), ...(parent ? [parent] : [])]);
    for (const next of found[name]) names.add(next);
  }
  return sortKeys(found);
}

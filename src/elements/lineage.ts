// A class with its mixins and ancestors. Not every tool copies down what they give it.
import { entriesOf, fieldsOf, textOf } from './json.js';
import type { Declaration, Manifests } from './manifests.js';

/** The bases of the platform and of frameworks, which bring no attributes of their own. */
const PLAIN_BASE = /^(?:HTML\w*|Lit|Reactive|Updating|FAST|Polymer|UI5)Element$/;
const PLAIN_PACKAGE = /^(?:global:|(?:lit|lit-element|@lit|@lit-labs|@stencil)(?:\/|$))/;

export interface Lineage {
  /** The nearest first. */
  readonly lineage: readonly Declaration[];
  /** See `CustomDefinition`. */
  readonly unknownBases: readonly string[];
}

export function lineageOf(start: Declaration | undefined, manifests: Manifests): Lineage {
  const lineage = new Set<Declaration>();
  const unknownBases = new Set<string>();
  const waiting = start ? [start] : [];
  for (let next; (next = waiting.pop());) {
    if (lineage.has(next)) continue;
    lineage.add(next);
    const { superclass, mixins } = next.fields;
    for (const reference of [fieldsOf(superclass), ...entriesOf(mixins).reverse()]) {
      const found = manifests.resolve(reference, next.module);
      const [name, home] = [textOf(reference['name']), textOf(reference['package'])];
      if (found) waiting.push(found);
      // Within one package, the tool that wrote the manifest has seen the base.
      else if (name && home && !PLAIN_BASE.test(name) && !PLAIN_PACKAGE.test(home))
        unknownBases.add(name);
    }
  }
  return { lineage: [...lineage], unknownBases: [...unknownBases].sort() };
}

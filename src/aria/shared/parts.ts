import type { BuilderAttributes } from '../../index.js';

/** ARIA that adds to any part, and cannot contradict the pattern. */
type Describing = `aria-${'describedby' | 'description' | 'details' | 'keyshortcuts'}`;

/** What the pattern decides. */
type Reserved = 'id' | 'tabindex' | Exclude<keyof BuilderAttributes & `aria-${string}`, Describing>;

/** What a user may add to a part of a pattern. An interface, so that declarations name it. */
export interface Part extends Omit<BuilderAttributes, Reserved> {}

/** Extra attributes, by the name of the part that gets them. */
export type Parts<Name extends string> = { readonly [Each in Name]?: Part | undefined };

/** The user's attributes for a part, later ones winning, with every class kept. */
export function part(className: string, ...given: (Part | undefined)[]): Part {
  let merged: Part = {};
  for (const attributes of given) merged = { ...merged, ...attributes };
  return { ...merged, class: [className, ...given.map((attributes) => attributes?.class)] };
}

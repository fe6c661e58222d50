// Takes from browser-compat-data the CSS properties that browsers have or had, standard or not.
import { toArray, unique } from '../records.js';
import type { CompatTree } from './support.js';

/** Their names with hyphens. A style sheet often gives a prefixed one without its prefix too. */
export function extractStyles(compat: CompatTree): string[] {
  const entries = Object.entries(compat['css']?.properties ?? {}) as [string, CompatTree][];
  const names = entries.flatMap(([name, { __compat: { description, support = {} } = {} }]) => {
    const statements = Object.values(support).flatMap((each) => toArray(each));
    // An entry with a description stands for a syntax, such as that of custom properties.
    return description ? [] : [name, ...statements.flatMap((each) => each.alternative_name ?? [])];
  });
  return unique(names.map((name) => name.replace(/^-\w+-/, ''))).sort();
}

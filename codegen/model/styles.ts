// The keys of a style object.
import type { Model } from '../../src/model/types.js';
import { unique } from '../records.js';
import type { Context } from './context.js';

const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** What the standards define, what browsers have or had, and SVG's presentation attributes. */
export function styleNamesOf(context: Context, groups: Model['groups']): string[] {
  const presentation = Object.keys(groups['presentation']?.attributes ?? {});
  const others = [...context.shippedStyles, ...presentation].map(camelCase);
  return unique([...context.styleNames, ...others]).sort();
}

// The tokenizer puts names in lower case, and parse5 does not restore all of SVG's.
import { foreignContent, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { model } from '../generated/model/index.js';

const byLowerCase = (names: readonly string[]): ReadonlyMap<string, string> =>
  new Map(names.filter((name) => /[A-Z]/.test(name)).map((name) => [name.toLowerCase(), name]));

const svg = Object.values(model.elements).filter(({ namespace }) => namespace === 'svg');
const isRestored = (name: string): boolean =>
  foreignContent.SVG_TAG_NAMES_ADJUSTMENT_MAP.has(name.toLowerCase());
const ELEMENTS = byLowerCase(svg.map(({ name }) => name).filter((name) => !isRestored(name)));
const ATTRIBUTES = byLowerCase(svg.flatMap(({ attributes }) => Object.keys(attributes)));

/** The name of an SVG element, where parse5 leaves it in lower case. */
export const svgName = (name: string): string => ELEMENTS.get(name) ?? name;

/** Gives an SVG element and its attributes the letter case that they have in the model. */
export function restoreCase(element: Parsed.Element): void {
  element.tagName = svgName(element.tagName);
  for (const each of element.attrs) each.name = ATTRIBUTES.get(each.name) ?? each.name;
}

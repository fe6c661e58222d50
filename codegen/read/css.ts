import { join } from 'node:path';
import { readJson } from './files.js';

interface ListedProperty {
  /** Its names on a `CSSStyleDeclaration`. */
  readonly styleDeclaration?: readonly string[];
}

/** Reads @webref/css: the name in camel case of each property that has no vendor's prefix. */
export function readStyleNames(folder: string): string[] {
  const { properties } = readJson<{ properties: ListedProperty[] }>(join(folder, 'css.json'));
  return properties
    .map(({ styleDeclaration = [] }) => styleDeclaration)
    .filter((names) => !names.some((name) => name.startsWith('-')))
    .flatMap((names) => names.filter((name) => !name.includes('-')))
    .sort();
}

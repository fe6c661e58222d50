// What the lists of entries are written with.
import type { Entry, Kind } from '../compare.js';

export const html = (section: string): string =>
  `https://html.spec.whatwg.org/multipage/${section}`;
export const aria = (section: string): string => `https://w3c.github.io/aria/#${section}`;
export const ariaInHtml = (section: string): string =>
  `https://w3c.github.io/html-aria/#${section}`;
export const svg = (section: string): string => `https://svgwg.org/svg2-draft/${section}`;

export const ofKind = (kind: Kind, entries: readonly Omit<Entry, 'kind'>[]): Entry[] =>
  entries.map((entry) => ({ kind, ...entry }));

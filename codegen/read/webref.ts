import { join } from 'node:path';
import { elementKey } from '../../src/model/lookup.js';
import type { Namespace } from '../../src/tree/tag.js';
import type { Table } from '../records.js';
import { readJson } from './files.js';

export interface ListedElement {
  readonly href?: string;
  readonly interface?: string;
  readonly obsolete?: true;
}

interface ListedEvent {
  readonly type: string;
  readonly interface?: string;
  readonly targets: readonly { readonly target: string }[];
}

/** The standards whose elements get builders. The package also lists proposals. */
const STANDARDS: Table<Namespace> = {
  html: 'html',
  SVG2: 'svg',
  'svg-animations': 'svg',
  'filter-effects-1': 'svg',
  'css-masking-1': 'svg',
  'mathml-core': 'mathml',
};

/** Reads @webref/elements. */
export function readElements(folder: string): Table<ListedElement> {
  return Object.fromEntries(
    Object.entries(STANDARDS).flatMap(([standard, namespace]) =>
      readJson<{ elements: (ListedElement & { name: string })[] }>(
        join(folder, `${standard}.json`),
      ).elements.map((element) => [elementKey(element.name, namespace), element]),
    ),
  );
}

/** Reads @webref/events: the interface of each event that elements or the window receive. */
export function readEvents(folder: string): Table<string> {
  const events = readJson<ListedEvent[]>(join(folder, 'events.json'));
  const firedAt = (targets: RegExp): [string, string][] =>
    events
      .filter((event) => event.targets.some(({ target }) => targets.test(target)))
      .map((event) => [event.type.toLowerCase(), event.interface ?? 'Event']);
  // A later entry wins, so the most general element target has the last word.
  return Object.fromEntries([/^Window$/, /Element$/, /^(HTML)?Element$/].flatMap(firedAt));
}

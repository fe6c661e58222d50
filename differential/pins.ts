// The exact cases that each entry of the list of disagreements excuses. An entry's patterns say
// why a case differs; only its pins say that it may.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { differencesOf, type Entry, type Verdicts } from './compare.js';

/** By entry, each case as `suite: subject`. */
export type Pins = ReadonlyMap<string, ReadonlySet<string>>;

const FILE = fileURLToPath(new URL('disagreements/pins.tsv', import.meta.url));

const HEADER = `# Written by \`npm run differential -- --pin\`. Under each entry, a line has a suite, the end that
# some cases share, and the start of each.`;

const titleOf = ({ kind, reason }: Entry): string => `${kind}: ${reason}`;

export const nameOf = ({ suite, subject }: Pick<Verdicts, 'suite' | 'subject'>): string =>
  `${suite}: ${subject}`;

export function parsePins(text: string): Pins {
  const pins = new Map<string, Set<string>>();
  let cases = new Set<string>();
  for (const line of text.split(/\r?\n/)) {
    if (line.startsWith('## ')) pins.set(line.slice(3), (cases = new Set()));
    if (line.startsWith('#')) continue;
    const [suite, end, ...starts] = line.split('\t');
    for (const start of starts) cases.add(`${suite}: ${end ? `${start} ${end}` : start}`);
  }
  return pins;
}

export function printPins(pins: Pins): string {
  const sections = [...pins].map(([title, cases]) => {
    const lines = new Map<string, string[]>();
    for (const name of [...cases].sort()) {
      const [, suite, start, end] = /^(.*?): (.*?)(?: ((?:>>? |[-+]\[).*))?$/.exec(name)!;
      const key = `${suite}\t${end ?? ''}`;
      // Cases with no such end are long, and get a line each.
      if (end) lines.set(key, [...(lines.get(key) ?? []), start!]);
      else lines.set(`${key}\t${start}`, []);
    }
    return [`## ${title}`, ...[...lines].map((parts) => parts.flat().join('\t')).sort()].join('\n');
  });
  return `${[HEADER, ...sections].join('\n\n')}\n`;
}

export const readPins = (): Pins => parsePins(existsSync(FILE) ? readFileSync(FILE, 'utf8') : '');

export const writePins = (pins: Pins): void => writeFileSync(FILE, printPins(pins));

/** For suites that are pinned afresh, and may have lost cases. */
export function withoutSuites(pins: Pins, suites: readonly string[]): Pins {
  const isKept = (name: string): boolean => !suites.some((suite) => name.startsWith(`${suite}: `));
  return new Map([...pins].map(([title, names]) => [title, new Set([...names].filter(isKept))]));
}

/** The pins as these verdicts would have them. Cases that were not judged keep theirs. */
export function repin(pins: Pins, all: readonly Verdicts[], list: readonly Entry[]): Pins {
  // The examples are exact cases already.
  const cases = all.filter(({ suite }) => suite !== 'listed');
  const judged = new Set(cases.map(nameOf));
  const next = new Map(
    list.map(titleOf).map((title) => {
      const others = [...(pins.get(title) ?? [])].filter((name) => !judged.has(name));
      return [title, new Set(others)];
    }),
  );
  for (const difference of cases.flatMap((each) => differencesOf(each, list))) {
    for (const entry of difference.entries) next.get(titleOf(entry))!.add(nameOf(difference.case));
  }
  return new Map([...next].filter(([, names]) => names.size));
}

/** Each case that an entry explains and is not pinned to, and each pin that no longer differs. */
export function pinFaults(pins: Pins, all: readonly Verdicts[], list: readonly Entry[]): string[] {
  const found = repin(pins, all, list);
  const only = (one: Pins, other: Pins, fault: string): string[] =>
    [...one].flatMap(([title, names]) =>
      [...names]
        .filter((name) => !other.get(title)?.has(name))
        .map((name) => `${name}\n  ${fault}: ${title}`),
    );
  return [
    ...only(found, pins, 'It differs, and is not among the cases of'),
    ...only(pins, found, 'It no longer differs as pinned to'),
  ];
}

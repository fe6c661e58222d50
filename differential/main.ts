// npm run differential -- [SUITE...] [--seed N] [--sample N] [--match REGEXP] [--pin]
import { parseArgs } from 'node:util';
import { differencesOf, faultsOf, type Kind, type Verdicts } from './compare.js';
import { DISAGREEMENTS } from './disagreements.js';
import { OUR_GAPS } from './disagreements/our-gaps.js';
import { cachedJudges, judge } from './judge.js';
import { pinFaults, readPins, repin, withoutSuites, writePins } from './pins.js';
import { casesOf, SUITES } from './suites.js';

const USAGE = `npm run differential -- [SUITE...] [--seed N] [--sample N] [--match REGEXP] [--pin]
The suites are ${Object.keys(SUITES).join(', ')}.`;

function readArguments() {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    options: { seed: text, sample: text, match: text, pin: { type: 'boolean' } },
    allowPositionals: true,
  });
  const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown) throw new Error(`There is no suite "${unknown}"`);
  const [seed = 1, sample] = (['seed', 'sample'] as const).map((name) => {
    const value = values[name];
    if (value !== undefined && !/^\d+$/.test(value))
      throw new Error(`--${name} takes a whole number`);
    return value === undefined ? undefined : Number(value);
  });
  const match = values.match === undefined ? undefined : new RegExp(values.match);
  const suites = positionals.length ? positionals : Object.keys(SUITES);
  return { suites, seed, sample, match, pin: values.pin ?? false };
}

const COLUMNS: readonly Kind[] = ['only-nu', 'not-nu', 'only-types', 'not-types'];

const row = (name: string, cells: readonly (string | number)[]): string =>
  name.padEnd(17) + cells.map((cell) => `${cell}`.padStart(12)).join('');

function countsOf(all: readonly Verdicts[]): number[] {
  const differences = all.flatMap((each) => differencesOf(each, DISAGREEMENTS));
  return [
    all.length,
    all.filter(({ validate }) => !validate.length).length,
    ...COLUMNS.map((kind) => differences.filter((each) => each.kind === kind).length),
    differences.filter(({ entries }) => entries.some((entry) => OUR_GAPS.includes(entry))).length,
    differences.filter(({ unexplained }) => unexplained.length).length,
  ];
}

function run({ suites, pin, ...selection }: ReturnType<typeof readArguments>): number {
  const judges = cachedJudges();
  console.log(row('', ['cases', 'valid', ...COLUMNS, 'our-gaps', 'unexplained']));
  const all = suites.flatMap((suite) => {
    const verdicts = judge(casesOf(suite, selection), judges);
    console.log(row(suite, countsOf(verdicts)));
    return verdicts;
  });
  console.log(row('all', countsOf(all)));
  // Other seeds make other trees, which only the entries' patterns can judge.
  const pinnable = all.filter(({ suite }) => suite !== 'trees' || selection.seed === 1);
  const faults = all.length ? faultsOf(all, DISAGREEMENTS) : ['No case was chosen.'];
  if (pin) {
    const isWhole = selection.seed === 1 && !selection.match && selection.sample === undefined;
    writePins(repin(withoutSuites(readPins(), isWhole ? suites : []), pinnable, DISAGREEMENTS));
  }
  for (const fault of pinFaults(readPins(), pinnable, DISAGREEMENTS)) faults.push(fault);
  for (const fault of faults) console.error(fault);
  return faults.length ? 1 : 0;
}

let request;
try {
  request = readArguments();
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`);
  process.exit(2);
}
process.exitCode = run(request);

// npm run differential -- [SUITE...] [--seed N] [--sample N] [--match REGEXP]
import { parseArgs } from 'node:util';
import { differencesOf, faultsOf, type Kind, type Verdicts } from './compare.js';
import { DISAGREEMENTS } from './disagreements.js';
import { cachedJudges, judge } from './judge.js';
import { casesOf, SUITES } from './suites.js';

const USAGE = `npm run differential -- [SUITE...] [--seed N] [--sample N] [--match REGEXP]
The suites are ${Object.keys(SUITES).join(', ')}.`;

function readArguments() {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    options: { seed: text, sample: text, match: text },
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
  return { suites: positionals.length ? positionals : Object.keys(SUITES), seed, sample, match };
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
    differences.filter(({ unexplained }) => unexplained.length).length,
  ];
}

function run({ suites, ...selection }: ReturnType<typeof readArguments>): number {
  const judges = cachedJudges();
  console.log(row('', ['cases', 'valid', ...COLUMNS, 'unexplained']));
  const all = suites.flatMap((suite) => {
    const verdicts = judge(casesOf(suite, selection), judges);
    console.log(row(suite, countsOf(verdicts)));
    return verdicts;
  });
  console.log(row('all', countsOf(all)));
  const faults = all.length ? faultsOf(all, DISAGREEMENTS) : ['No case was chosen.'];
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

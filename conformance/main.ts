// Measures the command line against a corpus. docs/conformance.md gives the method.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { checkAccuracy } from './check-accuracy.js';
import { readCorpus } from './corpus.js';
import { formatFigure, isMet, type Figure } from './figures.js';
import { lintAccuracy } from './lint-accuracy.js';
import { roundTrip } from './round-trip.js';
import { speed } from './speed.js';
import { typeAccuracy } from './type-accuracy.js';
import { Workspace } from './workspace.js';

const USAGE = 'Usage: npm run conformance -- <folder> [--misses] [--runs N]';

/** Prints the figures, and returns whether every target of accuracy is met. */
async function measure(): Promise<boolean> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { misses: { type: 'boolean' }, runs: { type: 'string', default: '1' } },
  });
  if (positionals.length !== 1 || !/^\d+$/.test(values.runs)) throw new Error(USAGE);
  const runs = Number(values.runs);
  // npm runs scripts in the project's root, wherever it was called.
  const { cases, pages } = readCorpus(resolve(process.env.INIT_CWD ?? '', positionals[0]!));

  let met = true;
  function section(title: string, figures: Figure[] | undefined): void {
    const lines = figures?.map((each) => formatFigure(each, values.misses ?? false));
    console.log(`${title}\n${lines?.join('\n') ?? '  not measured: the folder lacks this part'}\n`);
    met &&= figures?.every(isMet) ?? true;
  }

  const workspace = new Workspace();
  try {
    workspace.build();
    section('1. tagwright check', cases && checkAccuracy(workspace, cases));
    section('2. tagwright convert, then tsc', cases && typeAccuracy(workspace, cases));
    section('3. tagwright convert, then tsc and lint', cases && lintAccuracy(workspace, cases));
    section('4. Real pages', pages && (await roundTrip(workspace, pages)));
    if (runs) {
      const parts = [cases, pages].filter((part) => part !== undefined);
      const files = parts.reduce((sum, { list }) => sum + list.length, 0);
      const folders = parts.map(({ folder }) => folder);
      console.log(`5. Time for ${files} files, ${runs > 1 ? `median of ${runs} runs` : 'one run'}`);
      console.log(speed(workspace, folders, runs).join('\n'));
    }
  } finally {
    workspace.remove();
  }
  return met;
}

try {
  process.exitCode = (await measure()) ? 0 : 1;
} catch (error) {
  console.error(`conformance: ${(error as Error).message}`);
  process.exitCode = 2;
}

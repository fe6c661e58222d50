// How long tsc and an editor take over builder calls, beside the same markup as React JSX. Both run
// against published declarations, as in a user's project. `--quick` leaves out the large run.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openEditor, PLACES } from './completion.js';
import { sources } from './markup.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const work = join(root, '.tmp/bench-types');
const COMPILERS = { 'TypeScript 6': 'typescript', 'TypeScript 7': 'typescript-7' };
const CALLS = 10_000;
const ROUNDS = 3;
const EDITS = 20;

function writeProject(name: string, files: Record<string, string>): string {
  const folder = join(work, name);
  mkdirSync(folder, { recursive: true });
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'preserve',
    jsx: 'react-jsx',
    types: [],
  };
  const all = {
    ...files,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'package.json': '{}',
  };
  for (const [file, text] of Object.entries(all)) writeFileSync(join(folder, file), text);
  return folder;
}

/** The seconds that the whole command takes. It throws if the markup does not compile. */
function check(compiler: string, project: string): number {
  const start = performance.now();
  const tsc = join(root, 'node_modules', compiler, 'bin/tsc');
  execFileSync(process.execPath, ['--max-old-space-size=8192', tsc, '-p', project], {
    stdio: 'inherit',
  });
  return (performance.now() - start) / 1000;
}

rmSync(work, { recursive: true, force: true });
const installed = join(work, 'node_modules/tagwright');
execFileSync(process.execPath, [join(root, 'scripts/build.js'), join(installed, 'dist')], {
  stdio: 'inherit',
});
cpSync(join(root, 'package.json'), join(installed, 'package.json'));

const small = sources(CALLS);
const projects = [writeProject('tagwright', small.tagwright), writeProject('react', small.react)];
const large = process.argv.includes('--quick')
  ? undefined
  : writeProject('large', sources(CALLS * 10).tagwright);

console.log(
  `${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}; best of ${ROUNDS}, in turn`,
);
for (const [label, compiler] of Object.entries(COMPILERS)) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    projects.map((project) => check(compiler, project)),
  );
  const [ours, react] = projects.map((_, index) =>
    Math.min(...rounds.map((round) => round[index]!)),
  ) as [number, number];
  console.log(
    `${label}: ${CALLS} calls ${ours.toFixed(2)} s, React JSX ${react.toFixed(2)} s, ratio ${(ours / react).toFixed(2)} (target 1)`,
  );
  if (!large) continue;
  const tenfold = check(compiler, large);
  console.log(
    `${label}: ${CALLS * 10} calls ${tenfold.toFixed(2)} s, ${(tenfold / ours).toFixed(1)} times as long (target 12)`,
  );
}

const editors = projects.map(openEditor);
for (const [place, codes] of Object.entries(PLACES)) {
  const edits = Array.from({ length: EDITS }, () =>
    editors.map((type, index) => type(codes[index]!)),
  );
  const [ours, react] = editors.map((_, index) =>
    Math.min(...edits.map((edit) => edit[index]!)),
  ) as [number, number];
  console.log(
    `TypeScript 6: completion in ${place} ${ours.toFixed(0)} ms, React JSX ${react.toFixed(0)} ms, ratio ${(ours / react).toFixed(2)} (target 1.5)`,
  );
}

// npm run differential:planted. Shows that the differential test can fail: it plants each wrong
// patch in a copy of the project, generates the code, and runs the test there.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, scratch } from '../../harness/scratch.js';
import { PLANTED, type Planted } from './patches.js';

const COPIED = `.prettierrc.json codegen differential harness package.json scripts specs src tsconfig.json`;

function copyProject(to: string): void {
  for (const path of COPIED.split(' '))
    cpSync(join(root, path), join(to, path), { recursive: true });
  // The checker's verdicts do not hang on our code, so the copy shares them.
  for (const path of ['node_modules', '.tmp/differential']) {
    mkdirSync(join(root, path), { recursive: true });
    mkdirSync(join(to, path, '..'), { recursive: true });
    symlinkSync(join(root, path), join(to, path), 'junction');
  }
}

function run(cwd: string, script: string, ...args: string[]) {
  const command = ['--import', 'tsx', script, ...args];
  return spawnSync(process.execPath, command, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
}

const differential = (cwd: string, { suite, match }: Planted) =>
  run(cwd, 'differential/main.ts', suite, '--match', match);

/** The first case that gives the patch away. Throws if the run proves nothing either way. */
function firstFault(copy: string, planted: Planted): string | undefined {
  const { reason, changes } = planted;
  const control = differential(root, planted);
  if (control.status !== 0) throw new Error(`The test fails without the patch:\n${control.stderr}`);
  const patch = { reason, cite: 'https://example.com/#planted', changes };
  // Files apply in the order of their names.
  const file = join(copy, 'specs/patches/zz-planted.json');
  writeFileSync(file, JSON.stringify([patch]));
  const generated = run(copy, 'codegen/main.ts');
  rmSync(file);
  if (generated.status !== 0) throw new Error(`Codegen refuses the patch:\n${generated.stderr}`);
  const { status, stderr } = differential(copy, planted);
  if (status === 0) return undefined;
  if (!stderr.startsWith(`${planted.suite}: `)) throw new Error(`The test broke off:\n${stderr}`);
  return stderr.split('\n')[0];
}

const { dir, remove } = scratch();
try {
  copyProject(dir);
  const missed = PLANTED.filter((planted) => {
    process.stdout.write(planted.reason.padEnd(48));
    const fault = firstFault(dir, planted);
    console.log(fault ? `caught by ${fault}` : 'MISSED');
    return !fault;
  });
  console.log(
    `${PLANTED.length - missed.length} of ${PLANTED.length} wrong patches fail the test.`,
  );
  process.exitCode = missed.length ? 1 : 0;
} catch (error) {
  console.error(`\n${(error as Error).message}`);
  process.exitCode = 2;
} finally {
  remove();
}

// `npm run bench:lint [folder]`: lint beside ESLint. docs/performance.md describes the method.
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeApp } from './lint/app.js';

const root = join(import.meta.dirname, '..');
const built = join(root, '.tmp/bench/lint');
const RUNS = 3;

const LINT = [join(built, 'dist/cli/main.js'), 'lint', '--format', 'json', '.'];
const ESLINT = [
  join(root, 'node_modules/eslint/bin/eslint.js'),
  '--config',
  join(import.meta.dirname, 'lint/eslint.config.js'),
  '--format',
  'json',
  '.',
];

interface Figure {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
  readonly errors: number;
}

function runOnce(args: readonly string[], cwd: string): Figure {
  const usage = pathToFileURL(join(import.meta.dirname, 'lint/usage.js')).href;
  const start = performance.now();
  const { output, status } = spawnSync(process.execPath, ['--import', usage, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 && status !== 1) throw new Error(`${args[0]} failed:\n${output[2]}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]!) as NodeJS.ResourceUsage;
  const errors = output[1]!.match(/"severity":(?:2|"error")/g)?.length ?? 0;
  return {
    seconds,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
    errors,
  };
}

/** Runs the commands in turns, and prints and returns the fastest run of each. */
function measure(
  commands: Readonly<Record<string, readonly [args: string[], cwd: string]>>,
): Figure[] {
  const rounds = Array.from({ length: RUNS }, () =>
    Object.values(commands).map((each) => runOnce(...each)),
  );
  return Object.keys(commands).map((name, index) => {
    const best = rounds.map((round) => round[index]!).sort((a, b) => a.seconds - b.seconds)[0]!;
    const { seconds, cpuSeconds, megabytes, errors } = best;
    console.log(
      `${name.padEnd(22)}${seconds.toFixed(2)} s, ${cpuSeconds.toFixed(2)} s of CPU, ${megabytes.toFixed(0)} MB, ${errors} errors`,
    );
    return best;
  });
}

const ratio = (text: string, a: Figure, b: Figure): void =>
  console.log(
    `${text}: ${(a.seconds / b.seconds).toFixed(2)} (in CPU time, ${(a.cpuSeconds / b.cpuSeconds).toFixed(2)})`,
  );

rmSync(built, { recursive: true, force: true });
mkdirSync(built, { recursive: true });
copyFileSync(join(root, 'package.json'), join(built, 'package.json'));
execFileSync(process.execPath, [join(root, 'scripts/build.js'), join(built, 'dist')]);
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);

const [given] = process.argv.slice(2);
if (given) {
  const folder = resolve(process.env.INIT_CWD ?? '', given);
  const [own, rival] = measure({ lint: [LINT, folder], ESLint: [ESLINT, folder] });
  ratio('lint against ESLint', own!, rival!);
} else {
  const folder = mkdtempSync(join(tmpdir(), 'tagwright-bench-'));
  try {
    const [small, large] = [join(folder, 'small'), join(folder, 'large')];
    writeApp(small, 1000);
    writeApp(large, 10_000);
    const [own, rival, tenfold] = measure({
      'lint, 1,000 files': [LINT, small],
      'ESLint, 1,000 files': [ESLINT, small],
      'lint, 10,000 files': [LINT, large],
    });
    ratio('lint against ESLint', own!, rival!);
    ratio('ten times the files', tenfold!, own!);
    const editor = [
      join(import.meta.dirname, 'lint/editor.js'),
      join(built, 'dist/eslint/index.js'),
    ];
    execFileSync(process.execPath, editor, { cwd: small, stdio: 'inherit' });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

// `npm run bench`: Tagwright beside its peers. docs/performance.md describes the method.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import {
  ASYNC_RENDERERS,
  BASELINE,
  compile,
  KITA,
  PLAIN,
  PRECOMPILED,
  RENDERERS,
  RESPONDERS,
} from './render/contenders.js';
import { data, rows, type Workloads } from './render/data.js';
import { bundleSize, importTimes } from './render/footprint.js';
import { measure } from './render/measure.js';
import { requestsPerSecond, ROUTES } from './render/requests.js';

const root = join(import.meta.dirname, '..');
const folder = join(root, '.tmp/bench/render');

/** A project of its own, with the package built and installed as users get it. */
function install(): void {
  const installed = join(folder, 'node_modules/tagwright');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(installed, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'tsconfig.json'), '{}');
  copyFileSync(join(root, 'package.json'), join(installed, 'package.json'));
  execFileSync(process.execPath, [join(root, 'scripts/build.js'), join(installed, 'dist')]);
}

type Line = [name: string, cells: string[]];

function table(title: string, columns: string[], lines: Line[]): void {
  const line = (name: string, cells: string[]) =>
    console.log(name.padEnd(28) + cells.map((cell) => cell.padStart(16)).join(''));
  console.log(`\n${title}`);
  line('', columns);
  for (const [name, cells] of lines) line(name, cells);
}

const names = Object.keys(data) as (keyof Workloads)[];

async function renderers(): Promise<void> {
  const files = await compile({ ...RENDERERS, ...ASYNC_RENDERERS }, folder);
  const jobs = Object.fromEntries(
    names.map((name) => [name, { workload: name, data: data[name] }]),
  );
  const figures = await measure(files, jobs, { rounds: 10, batch: 40 });
  const time = (contender: string, name: string) => figures[contender]![name]!.time;
  const ratios = (own: string, other: string) =>
    names.map((name) => (time(own, name) / time(other, name)).toFixed(2));

  table('Time in multiples of the template literal', names, [
    ['the literal, in microseconds', names.map((name) => (time(BASELINE, name) * 1000).toFixed(1))],
    ...Object.keys(RENDERERS).map((own): Line => [own, ratios(own, BASELINE)]),
  ]);
  table(
    `Time in multiples of ${KITA}`,
    names,
    [PRECOMPILED, PLAIN].map((own) => [own, ratios(own, KITA)]),
  );
  table(
    'Time in multiples of render and Buffer.from',
    names,
    Object.entries(ASYNC_RENDERERS).map(([own, [workloads]]) => [
      own,
      ratios(own, workloads === 'plain' ? PLAIN : PRECOMPILED),
    ]),
  );
  table(
    'Heap allocated by one render, in kB',
    names,
    Object.keys(RENDERERS).map((own) => [
      own,
      names.map((name) => (figures[own]![name]!.allocated / 1000).toFixed(1)),
    ]),
  );
}

async function servers(): Promise<void> {
  const rates = await requestsPerSecond(await compile(RESPONDERS, folder));
  table(
    'Requests per second through Hono',
    ROUTES.map(({ workload }) => workload),
    [...rates].map(([name, own]) => [name, own.map((rate) => rate.toFixed(0))]),
  );
}

async function growth(): Promise<void> {
  const scaled = [BASELINE, PRECOMPILED, PLAIN, KITA];
  const sizes = [100, 1000, 10_000, 100_000];
  const figures = await measure(
    [...(await compile(RENDERERS, folder))].filter(([name]) => scaled.includes(name)),
    Object.fromEntries(
      sizes.map((size) => [size, { workload: 'table', data: rows(size) } as const]),
    ),
    { rounds: 3, batch: 60, checked: false },
  );
  const step = (name: string, size: number) =>
    (figures[name]![size]!.time / figures[name]![size / 10]!.time).toFixed(1);
  table(
    'Time for ten times the rows, in multiples',
    sizes.slice(1).map((size) => `${size / 10} to ${size}`),
    scaled.map((name) => [name, sizes.slice(1).map((size) => step(name, size))]),
  );
}

function footprint(): void {
  console.log(`\ndiv, p, a and render, minified and gzipped: ${bundleSize(folder)} bytes`);
  console.log(`Import, median of 15: ${importTimes(folder, 15)[7]!.toFixed(1)} ms`);
}

const PARTS: Record<string, () => unknown> = { renderers, servers, growth, footprint };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys(PARTS).join(', ')}`);

install();
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const part of chosen) await PARTS[part]!();

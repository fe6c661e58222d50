// `npm run bench`: Tagwright beside its peers. docs/performance.md describes the method.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { BASELINE, compileContenders, KITA, PLAIN, PRECOMPILED } from './render/contenders.js';
import { data, rows, type Workloads } from './render/data.js';
import { bundleSize, importTimes } from './render/footprint.js';
import { measure } from './render/measure.js';

const root = join(import.meta.dirname, '../..');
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

function table(title: string, columns: string[], lines: [string, string[]][]): void {
  const line = (name: string, cells: string[]) =>
    console.log(name.padEnd(26) + cells.map((cell) => cell.padStart(18)).join(''));
  console.log(`\n${title}`);
  line('', columns);
  for (const [name, cells] of lines) line(name, cells);
}

function goal(text: string, figures: number[], limit: number): void {
  const verdict = figures.every((figure) => figure <= limit) ? 'met   ' : 'MISSED';
  const shown = figures.map((figure) => +figure.toFixed(2)).join(', ');
  console.log(`${verdict} ${text}: ${shown} (limit ${limit})`);
}

install();
const files = await compileContenders(folder);
const names = Object.keys(data) as (keyof Workloads)[];
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);

const jobs = Object.fromEntries(names.map((name) => [name, { workload: name, data: data[name] }]));
const figures = await measure(files, jobs, { rounds: 10, batch: 40 });
const time = (contender: string, name: string) => figures[contender]![name]!.time;
const each = (cell: (contender: string, name: string) => string): [string, string[]][] =>
  [...files.keys()].map((contender) => [contender, names.map((name) => cell(contender, name))]);
table(
  'Time in multiples of the template literal (and in microseconds)',
  names,
  each((contender, name) => {
    const own = time(contender, name);
    return `${(own / time(BASELINE, name)).toFixed(2)} (${(own * 1000).toFixed(own < 0.1 ? 1 : 0)})`;
  }),
);
table(
  'Heap allocated by one render, in kB',
  names,
  each((contender, name) => (figures[contender]![name]!.allocated / 1000).toFixed(1)),
);

const scaled = [BASELINE, PRECOMPILED, PLAIN, KITA];
const sizes = [100, 1000, 10_000, 100_000];
const growth = await measure(
  [...files].filter(([name]) => scaled.includes(name)),
  Object.fromEntries(sizes.map((size) => [size, { workload: 'table', data: rows(size) } as const])),
  { rounds: 3, batch: 60, checked: false },
);
const steps = (name: string) =>
  sizes.slice(1).map((size) => growth[name]![size]!.time / growth[name]![size / 10]!.time);
table(
  'Time for ten times the rows, in multiples',
  sizes.slice(1).map((size) => `${size / 10} to ${size}`),
  scaled.map((name) => [name, steps(name).map((step) => step.toFixed(1))]),
);

const peers = [...files.keys()].filter((name) => ![BASELINE, PLAIN, PRECOMPILED].includes(name));
const against = (own: string, others: string[], workloads = names) =>
  workloads.map((name) => time(own, name) / Math.min(...others.map((other) => time(other, name))));
console.log('\nGoals');
goal(`plain against ${KITA}`, against(PLAIN, [KITA]), 0.9);
goal('precompiled against the literal', against(PRECOMPILED, [BASELINE], ['table', 'page']), 1.3);
goal('precompiled against the fastest peer', against(PRECOMPILED, peers), 1);
goal('ten times the rows, plain', steps(PLAIN), 12);
goal('ten times the rows, precompiled', steps(PRECOMPILED), 12);
goal('bytes of div, p, a and render, minified and gzipped', [bundleSize(folder)], 5500);
goal('milliseconds to import, median of 15', [importTimes(folder, 15)[7]!], 20);

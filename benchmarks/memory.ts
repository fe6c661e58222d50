// Measures the peak memory of `check` and `convert` on one large table, as the built command.
// Usage: npm run bench:memory -- [megabytes] [path of another cli/main.js]
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const work = join(root, '.tmp/bench/memory');
const [megabytes = '49', given] = process.argv.slice(2);

function tableOf(size: number): string {
  const parts = ['<!doctype html>\n<html lang="en">\n<title>Orders</title>\n<table>\n'];
  for (let id = 0, length = 0; length < size; id++) {
    const link = `<a href="/customers/${id}">Customer ${id}</a>`;
    const row = `<tr><td>${id}</td><td>${link}</td><td class="sum">${id % 997}.50</td><td>Paid</td></tr>\n`;
    length += row.length;
    parts.push(row);
  }
  return `${parts.join('')}</table>\n`;
}

function build(): string {
  execFileSync(process.execPath, [join(root, 'scripts/build.js'), join(work, 'dist')]);
  return join(work, 'dist/cli/main.js');
}

mkdirSync(work, { recursive: true });
const main = given ?? build();
const [page, peaks] = [join(work, 'table.html'), join(work, 'peaks.txt')];
writeFileSync(page, tableOf(Number(megabytes) * 1e6));

console.log(`A table of ${megabytes} MB, on Node ${process.version}\n`);
console.log('| Command | Peak memory | Time |\n| --- | --- | --- |');
for (const command of [['check'], ['convert'], ['convert', '--loose']]) {
  const start = performance.now();
  const { status } = spawnSync(process.execPath, [main, ...command, page], {
    stdio: ['ignore', 'ignore', 'inherit'],
    // Through the environment, it reaches any process that the command starts.
    env: {
      ...process.env,
      NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --import ${new URL('memory/peak.js', import.meta.url)}`,
      PEAKS_FILE: peaks,
    },
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} exited with ${status}`);
  const kibibytes = readFileSync(peaks, 'utf8').trim().split('\n').map(Number);
  const total = kibibytes.reduce((sum, each) => sum + each * 1024, 0);
  console.log(`| ${command.join(' ')} | ${Math.round(total / 1e6)} MB | ${seconds.toFixed(1)} s |`);
  rmSync(peaks);
}
rmSync(work, { recursive: true });

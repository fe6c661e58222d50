// What only a real process shows: standard input, pipes and the exit code.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root, scratch } from '../../harness/scratch.js';

const { dir, remove } = scratch();
const main = join(dir, 'main.js');
const MANY = '<p nope></p>\n'.repeat(5000);

beforeAll(() => {
  const entryPoints = [join(root, 'src/cli/main.ts')];
  buildSync({ entryPoints, outfile: main, bundle: true, format: 'esm', packages: 'external' });
});
afterAll(remove);

const tagwright = (args: string[], input: string | Buffer) =>
  spawnSync(process.execPath, [main, ...args], { input, encoding: 'utf8', maxBuffer: 2 ** 26 });

test('a large report arrives whole', () => {
  const { status, stdout } = tagwright(['check', '--format', 'json', '-'], MANY);
  const findings = JSON.parse(stdout);
  expect([status, findings.length]).toEqual([1, 5000]);
  expect(findings.at(-1)).toMatchObject({ file: '<stdin>', line: 5000 });
});

test('a reader that leaves early changes neither standard error nor the exit code', async () => {
  const child = spawn(process.execPath, [main, 'check', '-']);
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdout.once('data', () => child.stdout.destroy());
  child.stdin.end(MANY);
  const [status] = await once(child, 'close');
  expect([status, stderr]).toEqual([1, '']);
});

test('standard input is decoded like a file, and has the same limit', () => {
  const converted = tagwright(['convert', '-'], Buffer.from('\ufeff<p>é', 'utf16le'));
  expect([converted.status, converted.stdout]).toEqual([0, expect.stringContaining("p('é')")]);
  const refused = tagwright(['check', '-'], Buffer.alloc(50 * 2 ** 20 + 1, 'a'));
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('50 MB')]);
});

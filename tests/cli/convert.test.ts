import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from './support.js';

const MODULE = "import { p } from 'tagwright';\n\nexport default p('a');\n";
const listing = (dir: string) => readdirSync(join(dir, 'out'), { recursive: true }).sort();

test('the module goes to standard output, and repairs to standard error', async () => {
  expect(await project({ 'a.html': '<p>a</b>' }).tagwright('convert', '@/a.html')).toEqual({
    code: 0,
    stdout: MODULE,
    stderr: expect.stringMatching(/^a.html:1:5: repaired: .*<\/b>.*\n$/),
  });
});

test('several modules on standard output are each headed by their file', async () => {
  const { stdout } = await project({ 'a.html': '<p>a', 'b.html': '<p>a' }).tagwright(
    'convert',
    '@',
  );
  expect(stdout).toBe(`// a.html\n${MODULE}\n// b.html\n${MODULE}`);
});

test('--out-dir keeps the layout of a folder, and writes no declaration file', async () => {
  const names = ['site/index.html', 'site/blog/index.html', 'site/a.d.html', 'x/index.da.html'];
  const { dir, tagwright } = project(Object.fromEntries(names.map((name) => [name, '<p>a'])));
  const result = await tagwright('convert', '--out-dir', '@/out', '@/site', '@/x/index.da.html');
  expect(result).toEqual({ code: 0, stdout: 'Wrote 4 files to out.\n', stderr: '' });
  expect(listing(dir)).toEqual(['a-d.ts', 'blog', 'blog/index.ts', 'index.da.ts', 'index.ts']);
});

test('a file is overwritten only with --force, and no draft is left', async () => {
  const { dir, tagwright } = project({ 'a.html': '<p>a', 'b.html': '<p>a', 'out/a.ts': 'mine' });
  const read = () => readFileSync(join(dir, 'out/a.ts'), 'utf8');
  expect(await tagwright('convert', '--out-dir', '@/out', '@')).toMatchObject({
    code: 2,
    stderr: 'a.html: out/a.ts already exists; pass --force to overwrite it\n',
  });
  expect([read(), listing(dir)]).toEqual(['mine', ['a.ts', 'b.ts']]);
  expect((await tagwright('convert', '--force', '--out-dir', '@/out', '@')).code).toBe(0);
  expect([read(), listing(dir)]).toEqual([MODULE, ['a.ts', 'b.ts']]);
});

test('inputs that would share a module are both refused, even with --force', async () => {
  const { dir, tagwright } = project({ 'x/a.html': '<p>', 'y/A.htm': '<p>', 'b.html': '<p>' });
  const inputs = ['@/x/a.html', '@/y/A.htm', '@/b.html'];
  const { code, stderr } = await tagwright('convert', '--force', '--out-dir', '@/out', ...inputs);
  expect([code, listing(dir)]).toEqual([2, ['b.ts']]);
  expect(stderr).toContain(
    'x/a.html: not converted, as y/A.htm would also become out/a.ts (on macOS and Windows, which ignore letter case)',
  );
});

test('an output folder that cannot be made is named', async () => {
  const { tagwright } = project({ 'a.html': '<p>a', out: '' });
  const { code, stderr } = await tagwright('convert', '--out-dir', '@/out', '@/a.html');
  expect([code, stderr]).toEqual([2, expect.stringContaining('a.html: cannot write out/a.ts')]);
});

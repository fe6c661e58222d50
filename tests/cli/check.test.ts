import { mkdirSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { project } from './support.js';

const BAD = '<ul>\n  <p>a</p>\n</ul>\n';
const filesIn = (json: string) => JSON.parse(json).map(({ file }: { file: string }) => file);

beforeAll(() => void vi.stubEnv('NO_COLOR', '1'));

test('a clean file gives exit code 0', async () => {
  const { tagwright } = project({ 'a.html': '<p>a</p>' });
  expect(await tagwright('check', '@')).toEqual({
    code: 0,
    stdout: 'No problems in 1 file.\n',
    stderr: '',
  });
  expect((await tagwright('check', '--format=json', '@')).stdout).toBe('[]\n');
});

test('a finding has a place, a frame and a code, and a summary follows', async () => {
  const { code, stdout } = await project({ 'a.html': BAD, 'b.html': '<p>' }).tagwright(
    'check',
    '@',
  );
  expect(code).toBe(1);
  expect(stdout.replace(/<ul> takes .*\./, '…')).toBe(`a.html:2:3: error: … [invalid-child]
  1 | <ul>
  2 |   <p>a</p>
    |   ^

1 error and 0 warnings in 1 of 2 files.
`);
});

test('JSON is one array with exactly the documented keys', async () => {
  const { stdout } = await project({ 'a.html': BAD }).tagwright('check', '--format', 'json', '@');
  const message = expect.stringContaining('<ul>');
  expect(JSON.parse(stdout)).toEqual([
    { file: 'a.html', line: 2, column: 3, severity: 'error', code: 'invalid-child', message },
  ]);
});

test('warnings alone do not fail the run', async () => {
  const { tagwright } = project({ 'a.html': '<img src=a alt=b border=0>' });
  const { code, stdout } = await tagwright('check', '@');
  expect([code, stdout]).toEqual([0, expect.stringContaining('0 errors and 1 warning in 1 file')]);
});

test('codes can be turned off, and attribute prefixes allowed', async () => {
  const { tagwright } = project({ 'a.html': `${BAD}<p hx-get=a x-data=b>` });
  const allow = ['--allow-attributes', 'hx-,X-*'];
  expect((await tagwright('check', ...allow, '@')).stdout).toContain('1 error ');
  expect((await tagwright('check', ...allow, '--ignore', 'invalid-child', '@')).code).toBe(0);
});

test('folders are searched once, without node_modules, dot folders or loops', async () => {
  const names = ['b/c.HTM', 'a.html', 'd.txt', 'node_modules/e.html', '.git/f.html'];
  const { dir, tagwright } = project(Object.fromEntries(names.map((name) => [name, BAD])));
  symlinkSync(dir, join(dir, 'b/loop'));
  symlinkSync('nowhere', join(dir, 'broken'));
  const found = await tagwright('check', '--format', 'json', '@', '@/a.html', '@/d.txt', '@/.git');
  expect(filesIn(found.stdout)).toEqual(['a.html', 'b/c.HTM', 'd.txt', '.git/f.html']);
  expect(found.stderr).toBe('');
});

test('what cannot be checked is named with its cause, and does not stop the rest', async () => {
  const { dir, tagwright } = project({
    'deep.html': '<div>'.repeat(2000),
    'huge.html': '',
    'latin.html': Buffer.from('<p>\ncaf\xe9', 'latin1'),
    'z.html': BAD,
  });
  truncateSync(join(dir, 'huge.html'), 50 * 2 ** 20 + 1);
  mkdirSync(join(dir, '.empty'));
  const result = await tagwright('check', '--format', 'json', '@/gone.html', '@/.empty', '@');
  expect([result.code, filesIn(result.stdout)]).toEqual([2, ['z.html']]);
  expect(result.stderr.trim().split('\n')).toEqual([
    'gone.html: no such file or directory',
    '.empty: the folder holds no .html or .htm file',
    expect.stringMatching(/^deep.html: .*the limit is 1,?024 levels/),
    'huge.html: the file is too large: the limit is 50 MB',
    expect.stringMatching(/^latin.html:2:4: the bytes here are not UTF-8/),
  ]);
});

test.each([
  [['chekc'], 'unknown command chekc; did you mean check?'],
  [['check'], 'name a file, a folder, or - for standard input'],
  [['check', '--fromat', 'json', '@'], 'unknown option --fromat; did you mean --format?'],
  [['check', '--format', 'xml', '@'], '--format takes text or json, not xml'],
  [['check', '@', '--ignore'], '--ignore needs a value'],
  [['check', '--ignore', 'duplicate-ids', '@'], 'did you mean duplicate-id?'],
  [['convert', '--loose=no', '@'], '--loose takes no value'],
  [[], 'Usage: tagwright'],
])('%j is a wrong call', async (args, message) => {
  const { code, stdout, stderr } = await project().tagwright(...args);
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
});

test('help and the version go to standard output', async () => {
  const { tagwright } = project();
  expect((await tagwright('convert', '-h')).stdout).toContain('--out-dir DIR');
  expect((await tagwright('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

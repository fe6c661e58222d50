import { beforeAll, expect, test, vi } from 'vitest';
import { project } from './support.js';

beforeAll(() => void vi.stubEnv('NO_COLOR', '1'));

const BAD = 'export default () => <p><div /></p>;';
const filesIn = ({ stdout }) => JSON.parse(stdout).map(({ file }) => file);

test('a finding has a frame and a trail, and only named files are reported on', async () => {
  const { tagwright } = project({
    'page.tsx': "import { Box } from './box';\nexport default () => <p><Box /></p>;",
    'box.tsx': 'export const Box = () => <div><ul><b /></ul></div>;',
  });
  const { code, stdout } = await tagwright('lint', '@/page.tsx');
  expect(code).toBe(1);
  expect(stdout.replace(/ The HTML parser.*\./, ''))
    .toBe(`page.tsx:2:25: error: <div> from Box (box.tsx:1) is inside <p>. [invalid-child]
  1 | import { Box } from './box';
  2 | export default () => <p><Box /></p>;
    |                         ^
  page.tsx:2:25: <div> comes from Box
  box.tsx:1:26: <div> is written here
  page.tsx:2:22: <p> is written here

1 error and 0 warnings in 1 file.
`);
});

test('JSON has exactly the documented keys', async () => {
  const { stdout } = await project({ 'a.jsx': BAD }).tagwright('lint', '--format=json', '@');
  const [finding] = JSON.parse(stdout);
  expect(Object.keys(finding)).toEqual([
    'file',
    'line',
    'column',
    'severity',
    'code',
    'message',
    'related',
  ]);
  expect(Object.keys(finding.related[0])).toEqual(['file', 'line', 'column', 'message']);
});

test('a warning passes, unless --strict makes an error of it', async () => {
  const { tagwright } = project({ 'a.tsx': 'export default () => <button><div /></button>;' });
  expect((await tagwright('lint', '@')).code).toBe(0);
  expect((await tagwright('lint', '--strict', '@')).code).toBe(1);
});

test('folders are searched for source, without what was built or installed', async () => {
  const skipped = [
    'dist/a.js',
    'node_modules/a/a.js',
    '.next/a.js',
    'a.min.js',
    'a.d.ts',
    'a.html',
  ];
  const read = ['a.mjs', 'app/build/page.tsx'];
  const files = Object.fromEntries([...skipped, ...read].map((name) => [name, BAD]));
  const { tagwright } = project({ 'package.json': '{}', ...files });
  expect(filesIn(await tagwright('lint', '--format=json', '@'))).toEqual(read);
  expect(filesIn(await tagwright('lint', '--format=json', '@/dist'))).toEqual(['dist/a.js']);
});

test('a glob is expanded, and brackets in a real name are not one', async () => {
  const names = ['(site)/[id]/a.tsx', '(site)/[id]/b.jsx', 'c/d.tsx'];
  const { tagwright } = project(Object.fromEntries(names.map((name) => [name, BAD])));
  const run = async (path) => filesIn(await tagwright('lint', '--format=json', path));
  expect(await run('@/**/*.tsx')).toEqual([names[0], names[2]]);
  expect(await run('@/(site)/[id]/*.{tsx,jsx}')).toEqual(names.slice(0, 2));
  expect(await run('@/(site)/[id]')).toEqual(names.slice(0, 2));
  expect(await tagwright('lint', '@/*.vue')).toMatchObject({
    code: 2,
    stderr: '*.vue: the pattern matches no .ts, .tsx, .js or .jsx file\n',
  });
});

test('what cannot be read is named with its place, and the rest go on', async () => {
  const { tagwright } = project({
    'a.tsx': 'const a = 1;\nconst = 2;',
    'b.tsx': Buffer.from('// caf\xe9', 'latin1'),
    'c.tsx': Buffer.from(`\ufeff${BAD}`, 'utf16le'),
    'd.tsx': `\ufeff${BAD} // <meta charset="shift_jis"> é`,
    'e.html': '<p>',
  });
  const result = await tagwright('lint', '--format=json', '@', '@/e.html');
  expect([result.code, filesIn(result)]).toEqual([2, ['c.tsx', 'd.tsx']]);
  expect(result.stderr.trim().split('\n')).toEqual([
    'a.tsx:2:7: Unexpected token',
    'b.tsx:1:7: the bytes here are not UTF-8; save the file as UTF-8',
    'e.html: lint reads .ts, .tsx, .js or .jsx files; `tagwright check` reads HTML',
  ]);
});

test('the builders of the patterns are known for what they are', async () => {
  const { tagwright } = project({
    'a.ts': "import { div, ul } from '../../src/index.js'; export default ul(div());",
  });
  expect((await tagwright('lint', '@')).stdout).toContain('<ul> takes');
});

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { element, manifest } from '../generate/support.js';
import { project } from './support.js';

const MANIFEST = manifest([element('x-a', { size: 'number' })]);

test('--check fails for a missing or stale file, and writes nothing', async () => {
  const { dir, tagwright } = project({ 'm.json': MANIFEST });
  const out = join(dir, 'src/out.ts');
  const run = (...flags: string[]) => tagwright('generate', '--out', out, ...flags, '@/m.json');
  expect(await run('--check')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is missing'),
  });
  expect(existsSync(out)).toBe(false);
  expect((await run()).stdout).toBe('Wrote src/out.ts: 1 custom element with 1 attribute.\n');
  const text = readFileSync(out, 'utf8').replaceAll('\n', '\r\n');
  writeFileSync(out, text);
  expect(await run('--check')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('is up to date'),
  });
  writeFileSync(join(dir, 'm.json'), manifest([element('x-b')]));
  expect(await run('--check')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is stale'),
  });
  expect(readFileSync(out, 'utf8')).toBe(text);
});

test("with no source it uses the config's, found from the config's folder", async () => {
  const { tagwright } = project({
    'app/c.json': '{ "elements": ["m.json", "ui"] }',
    'app/m.json': MANIFEST,
    'app/node_modules/ui/package.json': '{ "exports": {}, "customElements": "lib/cem.json" }',
    'app/node_modules/ui/lib/cem.json': manifest([element('x-a'), element('x-b')]),
  });
  const { stdout, stderr } = await tagwright(
    'generate',
    '--out',
    '@/out.ts',
    '--config',
    '@/app/c.json',
  );
  expect(stdout).toBe('Wrote out.ts: 2 custom elements with 0 attributes.\n');
  expect(stderr).toContain('cem.json: <x-a> replaces that of an earlier source');
});

test.each([
  ['a.json', '{\n  "modules": [oops]\n}', 'a.json:2:15: this is not valid JSON'],
  ['a.json', '', 'a.json:1:1: this is not valid JSON'],
  ['a.json', '[]', 'a.json: this is not a Custom Elements Manifest'],
  ['a.idl', 'interface A {\n  attribute;\n};', 'a.idl:2: Attribute lacks a type'],
  [
    'a.idl',
    '\npartial interface HTMLButonElement { [Reflect] attribute long a; };',
    'a.idl:2: no element has the interface HTMLButonElement',
  ],
  [
    'a.idl',
    'partial interface HTMLElement { [ReflectOdd] attribute long a; };',
    'a.idl: [ReflectOdd] on a is not understood',
  ],
  [
    'a.idl',
    'partial interface HTMLElement { [Reflect="a b"] attribute long a; };',
    '"a b" cannot name an attribute',
  ],
  ['a.txt', '', 'a.txt: a source is an .idl file'],
  ['a/b.txt', '', 'a: it holds no .idl file and no Custom Elements Manifest'],
  ['a/package.json', '{ "customElements": "c.json" }', 'c.json, which is not there'],
])('a faulty %s leaves the old module as it was: %j', async (name, text, message) => {
  const { dir, tagwright } = project({ 'm.json': MANIFEST, 'out.ts': 'old', [name]: text });
  const source = name.split('/')[0]!;
  const result = await tagwright('generate', '--out', '@/out.ts', '@/m.json', `@/${source}`);
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(readFileSync(join(dir, 'out.ts'), 'utf8')).toBe('old');
  expect(readdirSync(dir).sort()).toEqual([source, 'm.json', 'out.ts']);
});

test.each([
  [['@/m.json'], 'name the file to write with --out'],
  [['--out', '@/out.ts'], 'name an .idl file, a manifest or a package'],
  [['--out', '@/m.json', '@/m.json'], '--out takes a .ts file'],
  [['--out', '@/out.d.ts', '@/m.json'], 'builders are code'],
  [
    ['--out', '@/out.ts', 'not-installed'],
    'not-installed: there is no such file, folder or installed package',
  ],
  [['--out', '@/m.json/out.ts', '@/m.json'], 'cannot write m.json/out.ts'],
])('generate %j is refused', async (args, message) => {
  const { tagwright } = project({ 'm.json': MANIFEST });
  expect(await tagwright('generate', ...args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

import { join } from 'node:path';
import { Ajv } from 'ajv';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import schema from '../../schema.json' with { type: 'json' };
import { project } from './support.js';

beforeAll(() => void vi.stubEnv('NO_COLOR', '1'));

const HTML = '<ul hx-get=a>\n<p>a</p>\n</ul>';
const JSX = 'export default () => <ul hx-get="a">\n<p>a</p>\n</ul>;';
const found = ({ stdout }) =>
  JSON.parse(stdout).map(({ file, line, severity, code }) => `${file}:${line} ${severity} ${code}`);

/** Runs a command from the folder `site`, with a config one folder up. */
function configured(config, files) {
  const text = typeof config === 'string' ? config : JSON.stringify(config);
  const { dir, tagwright } = project({ 'tagwright.config.json': text, 'site/.keep': '', ...files });
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(join(dir, 'site'));
  onTestFinished(() => cwd.mockRestore());
  return tagwright;
}

describe.each([
  ['check', 'html', HTML],
  ['lint', 'tsx', JSX],
])('%s', (command, extension, text) => {
  const a = `site/a.${extension}`;

  test('takes rules and prefixes from the nearest config, and adds the flags', async () => {
    const config = { rules: { 'invalid-child': 'error' }, allowAttributes: ['HX-*'] };
    const tagwright = configured(config, {
      [a]: text,
      'off.json': '{ "rules": { "invalid-child": "off" } }',
    });
    const run = (...args) => tagwright(command, '--format=json', ...args, '@');
    expect(found(await run())).toEqual([`${a}:2 error invalid-child`]);
    expect(found(await run('--ignore', 'invalid-child'))).toEqual([]);
    expect(found(await run('--config', '@/off.json', '--allow-attributes', 'hx-'))).toEqual([]);
    expect(found(await run('--config', '@/off.json'))).toEqual([
      expect.stringContaining('unknown-attribute'),
    ]);
  });

  test('leaves out what is excluded, even by name', async () => {
    const names = ['site/old/b', 'site/old/keep', 'site/c.gen', 'site/a'];
    const files = Object.fromEntries(names.map((name) => [`${name}.${extension}`, text]));
    const exclude = ['site/old', '**/*.gen.*', '!**/keep.*'];
    const tagwright = configured({ exclude, allowAttributes: ['hx-'] }, files);
    const all = found(await tagwright(command, '--format=json', '@'));
    expect(all.map((each) => each.split('.')[0])).toEqual(['site/a', 'site/old/keep']);
    expect(await tagwright(command, `@/site/old/b.${extension}`)).toMatchObject({
      code: 0,
      stderr: '',
    });
  });

  test('fails on more warnings than are allowed', async () => {
    const rules = { 'invalid-child': 'warning', 'unknown-attribute': 'warning' };
    const tagwright = configured({ rules }, { [a]: text });
    expect((await tagwright(command, '@')).code).toBe(0);
    expect((await tagwright(command, '--max-warnings', '2', '@')).code).toBe(0);
    expect(await tagwright(command, '--max-warnings', '1', '@')).toMatchObject({
      code: 1,
      stderr: 'Found 2 warnings, and --max-warnings allows 1.\n',
    });
  });
});

const isValid = new Ajv().compile(schema);

test.each([
  [{ exlude: [] }, '1:2: unknown key exlude; did you mean exclude?'],
  [{ allowattribute: [] }, 'did you mean allowAttributes?'],
  [
    { rules: { 'duplicate-ids': 'off' } },
    '1:11: unknown code duplicate-ids; did you mean duplicate-id?',
  ],
  [
    { rules: { 'duplicate-id': 'warn' } },
    'takes "off", "warning" or "error"; did you mean warning?',
  ],
  [{ rules: [] }, 'rules must be an object'],
  [{ exclude: 'dist' }, 'exclude takes a list of strings'],
  [{ allowAttributes: [''] }, 'takes strings that are not empty'],
  [{ components: { Text: 'p' } }, 'named by its package and its export'],
  [{ components: { 'a#Text': '<p>' } }, 'renders a tag'],
  [[], 'the config must be an object'],
])('the command and the schema both refuse %j', async (config, message) => {
  const { code, stdout, stderr } = await configured(config, { 'a.html': HTML })('check', '@');
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^\.\.\/tagwright\.config\.json:1:\d+: /);
  expect(stderr).toContain(message);
  expect(isValid(config)).toBe(false);
});

test('the schema takes a config with every key', () => {
  const config = {
    $schema: './node_modules/tagwright/schema.json',
    exclude: ['a'],
    rules: { 'unused-disable': 'error' },
    allowAttributes: ['hx-'],
    elements: ['a.json'],
    components: { '@acme/ui#Card.Link': 'div > a[href]' },
  };
  expect(isValid(config)).toBe(true);
});

test.each([
  ['{\n  "exclude": [\n}', 'tagwright.config.json:3:1: this is not valid JSON'],
  ['', 'tagwright.config.json:1:1: this is not valid JSON'],
  ['{ "exclude": [], "exclude": [] }', 'the config has exclude twice'],
])('a config of %j is refused, with the place', async (text, message) => {
  expect(await configured(text, {})('convert', '@')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test('a config that is named must be there', async () => {
  expect(await configured({}, {})('lint', '--config', 'gone.json', '@')).toMatchObject({
    code: 2,
    stderr: 'gone.json: no such file\n',
  });
});

import { mkdirSync, rmSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { isOlder } from '../../../codegen/update/load.js';
import { IDL, patch } from '../fixture.js';
import { runScript } from '../support.js';
import { MARKUP, project } from './support.js';

const SHINY = {
  'html.idl': IDL.replace('boolean disabled;', '$& [Reflect] attribute boolean shiny;'),
};

test('an update moves every source, records it, installs it and regenerates', async () => {
  const { publish, publishMarkup, update, read, contents, model } = project();
  const idlHash = publish('@webref/idl', '1.1.0', SHINY);
  const markupHash = publishMarkup(
    '2.0.0',
    (_, { p }) => (p.attributes.lead = { type: 'Boolean' }),
  );
  expect(await update()).toMatchObject({ code: 0, error: '' });

  expect(JSON.parse(read('specs/sources.json'))).toMatchObject({
    '@webref/idl': { version: '1.1.0', integrity: idlHash },
    [MARKUP]: { version: '2.0.0', integrity: markupHash },
    'web-features': { version: '1.0.0' },
  });
  expect(JSON.parse(read('package.json')).devDependencies).toEqual({ '@webref/idl': '1.1.0' });
  expect(read('src/generated/html/attributes.ts')).toMatch(/shiny\?: boolean[^]*lead\?: boolean/);
  expect(read('docs/elements.md')).toContain('`shiny`');
  expect(model().elements.button.attributes).toHaveProperty('shiny');

  const after = contents();
  const again = await update(MARKUP, '@webref/idl');
  expect(again.report).toEqual({});
  expect(again.text).toContain('All is up to date.');
  expect(contents()).toEqual(after);
});

test('a dry run reports and changes nothing, also when npm has taken the option', async () => {
  const { publish, dir, contents } = project();
  publish('@webref/idl', '1.1.0', SHINY);
  const before = contents();
  vi.stubEnv('npm_config_dry_run', 'true');
  const { status, stdout } = runScript('codegen/update/main.ts', dir, '@webref/idl');
  expect(stdout).toMatch(/attribute shiny on <button>[^]*nothing was changed/);
  expect(status).toBe(0);
  expect(contents()).toEqual(before);
});

describe('a failure names its cause and leaves the tree as it was', () => {
  const idl =
    (text) =>
    ({ publish }) =>
      publish('@webref/idl', '2.0.0', { 'html.idl': text });
  const failing = (command) => (tools) => {
    idl(SHINY['html.idl'])(tools);
    vi.stubEnv('FAKE_FAILURE', command);
  };

  // prettier-ignore
  test.each([
    ['no network', '@webref/idl', failing('pack'), /@webref\/idl@latest: npm pack failed:\n.*ENOTFOUND/],
    ['no such version', '@webref/idl@9.9.9', () => {}, /No matching version found for @webref\/idl@9\.9\.9/],
    ['broken IDL', '@webref/idl', idl('interface {'), /: @webref\/idl@2\.0\.0\/html\.idl: Syntax error at line 1/],
    ['IDL without [Reflect]', '@webref/idl', idl(IDL.replace(/\[Reflect.*?\]/g, '')), /@2\.0\.0\/html\.idl has no \[Reflect\] annotations/],
    ['a new field', MARKUP, ({ publishMarkup }) => publishMarkup('2.0.0', (_, { p }) => (p.mood = 1)), /@2\.0\.0\/index\.json: p: the field "mood" is not understood/],
    ['a new outline', MARKUP, ({ publish }) => publish(MARKUP, '2.0.0', { 'index.json': '{}' }), /@2\.0\.0\/index\.json: its form is not understood/],
    ['a new selector', MARKUP, ({ publishMarkup }) => publishMarkup('2.0.0', (_, { p }) => (p.contentModel.descendantOf = 'div:odd')), /html-spec@2\.0\.0: <p>: in the selector "div:odd"/],
    ['empty support data', 'web-features', ({ publish }) => publish('web-features', '2.0.0', { 'data.json': '{"features":{}}' }), /web-features@2\.0\.0\/data\.json: the features have no Baseline/],
    ['other bytes under the version on record', '@webref/idl', ({ publish }) => publish('@webref/idl', '1.0.0', SHINY), /specs\/sources\.json: @webref\/idl@1\.0\.0 has the hash/],
    ['a file that cannot be written', MARKUP, () => mkdirSync('docs/elements.md', { recursive: true }), /docs\/elements\.md: cannot be written \(EISDIR\)/],
    ['an install that breaks off', '@webref/idl', failing('install'), /@webref\/idl@2\.0\.0: npm install failed:\n.*ENOSPC/],
  ])('%s', async (_, source, arrange, message) => {
    const tools = project();
    arrange(tools);
    const before = tools.contents();
    const { code, error } = await tools.update(source);
    expect(error).toMatch(message);
    expect(code).toBe(1);
    expect(tools.contents()).toEqual(before);
  });
});

test('a stale patch stops the update until it is removed', async () => {
  const file = 'specs/patches/typo.json';
  const { publishMarkup, update, contents } = project({
    [file]: patch({ at: 'elements / button / attributes / name / required', set: true }),
  });
  publishMarkup('2.0.0', (_, { button }) => (button.attributes.name.required = true));
  const before = contents();
  for (const options of [['--dry-run'], []]) {
    const { code, error, report } = await update(MARKUP, ...options);
    expect(report).toEqual({
      'Patches that are no longer needed': [
        `${file}: "A reason." is no longer needed at elements / button / attributes / name / required: {"set":true}`,
      ],
    });
    expect(error).toContain(file);
    expect(code).toBe(1);
    expect(contents()).toEqual(before);
  }

  rmSync(file);
  const { code, report } = await update(MARKUP);
  expect([code, report]).toEqual([0, {}]);
});

test.each([
  [['left-pad'], '"left-pad" is not a source'],
  [['@webref/idl@file:../idl'], 'needs a version'],
  [['--from', '@webref/idl'], 'needs a version'],
  [['web-features@1', 'web-features@2'], 'named twice'],
  [['--force'], "Unknown option '--force'"],
])('%j is a wrong call', async (args, message) => {
  const { code, error } = await project().update(...args);
  expect(error).toContain(message);
  expect(error).toContain('Usage:');
  expect(code).toBe(2);
});

test('versions are ordered by number, and prereleases before their release', () => {
  const ordered = ['3.9.0', '3.66.3', '5.0.0-rc.2', '5.0.0-rc.10', '5.0.0', '5.0.1'];
  for (const [i, one] of ordered.entries())
    for (const [j, other] of ordered.entries()) expect(isOlder(one, other)).toBe(i < j);
});

// Codegen on the real specs.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { INSTALLED } from '../../codegen/read/sources.js';
import { root, scratch } from '../../harness/scratch.js';
import { compile } from '../../harness/tsc.js';
import { model } from '../../src/generated/model/index.js';
import { contentsOf, modelIn, runScript } from './support.js';

const read = (...path) => readFileSync(join(...path), 'utf8');

test('the committed model is the one that the specs give', () => {
  expect(modelIn(root), 'run `npm run generate`').toEqual(model);
});

test.each(INSTALLED)('package.json and its lock agree with the record of %s', (name) => {
  const { version, integrity } = JSON.parse(read(root, 'specs/sources.json'))[name];
  expect(JSON.parse(read(root, 'package.json')).devDependencies[name]).toBe(version);
  const { packages } = JSON.parse(read(root, 'package-lock.json'));
  expect(packages[`node_modules/${name}`]).toMatchObject({ version, integrity });
});

describe('in a copy with IDL of its own, and things that upstream has removed', () => {
  const kept = {
    elements: {
      sparkle: {
        facts: {
          content: { '*': '#phrasing*' },
          groups: { HTMLGlobalAttrs: true },
          aria: { '*': { roles: 'any' } },
        },
        categories: { flow: ['sparkle'], phrasing: ['sparkle'] },
        parents: ['hgroup'],
      },
    },
    roles: {
      knob: {
        facts: { supports: [], requires: [], prohibits: [], context: [] },
        elements: { button: ['*'] },
      },
    },
    ariaAttributes: { 'aria-glow': { value: 'true/false', global: true } },
    attributes: { table: { bgcolor: { values: [{ type: { kind: 'text' } }] } } },
    keywords: { button: { type: ['menu'] } },
  };
  const lines = [
    "import * as h from 'tagwright';",
    'h.button({ shiny: true });',
    "h.p(h.sparkle('x'));",
    "h.hgroup(h.h1('x'), h.sparkle('x'));",
    "h.button({ role: 'knob' });",
    "h.div({ 'aria-glow': true });",
    "h.table({ bgcolor: 'red' });",
    "h.button({ type: 'menu' });",
  ];
  let copy, before;

  beforeAll(() => {
    copy = scratch({ 'package.json': '{ "type": "module" }' });
    for (const name of ['specs', 'src'])
      cpSync(join(root, name), join(copy.dir, name), { recursive: true });
    writeFileSync(
      join(copy.dir, 'specs/idl/shiny.idl'),
      'partial interface HTMLButtonElement { [Reflect] attribute boolean shiny; };',
    );
    writeFileSync(join(copy.dir, 'specs/kept.json'), JSON.stringify(kept));
    before = contentsOf(join(copy.dir, 'src/generated'));
    const { stderr, status } = runScript(
      'codegen/main.ts',
      root,
      join(copy.dir, 'specs'),
      copy.dir,
    );
    expect(stderr).toBe('');
    expect(status).toBe(0);
  });
  afterAll(() => copy.remove());

  test('they all compile, and keep their types', () => {
    const compilerOptions = { paths: { tagwright: [join(copy.dir, 'src/index.ts')] } };
    const page = [...lines, "h.button({ shiny: 'very' });", 'h.div({ shiny: true });'].join('\n');
    const errors = compile({ 'page.ts': page }, { compilerOptions });
    expect(errors.map(({ file, line }) => `${file}:${line}`)).toEqual(['page.ts:9', 'page.ts:10']);
    expect(errors[0].message).toMatch(/very|string/);
    expect(errors[1].message).toContain('shiny');
  });

  test('none compiles in the project itself', () => {
    const errors = compile({ 'page.ts': lines.join('\n') });
    const names = ['shiny', 'sparkle', 'sparkle', 'knob', 'aria-glow', 'bgcolor', 'menu'];
    for (const [index, name] of names.entries()) {
      expect(errors.find(({ line }) => line === index + 2)?.message).toContain(name);
    }
  });

  test.each([
    ['html/builders.ts', 'export const sparkle'],
    ['html/attributes.ts', 'bgcolor\\?'],
    ['global-attributes.ts', "'aria-glow'\\?"],
  ])('%s has @deprecated on what is kept', (file, declaration) => {
    const pattern = new RegExp(`@deprecated .*\\s+\\*/\\s+${declaration}`);
    expect(pattern.test(read(copy.dir, 'src/generated', file))).toBe(true);
  });

  test('what the additions do not touch comes out as committed, byte for byte', () => {
    const after = contentsOf(join(copy.dir, 'src/generated'));
    for (const path of ['flags.ts', 'model/svg.ts', 'model/mathml.ts', 'mathml/builders.ts']) {
      expect(after[path] === before[path], path).toBe(true);
    }
  });

  test('what other generators wrote is left alone', () => {
    const others = (files) => Object.entries(files).filter(([path]) => /^(aria|dev)\b/.test(path));
    expect(others(before).length).toBeGreaterThan(1);
    expect(others(contentsOf(join(copy.dir, 'src/generated')))).toEqual(others(before));
  });
});

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import tagwright from 'tagwright/eslint';
import typescript from 'typescript-eslint';
import { expect, onTestFinished, test } from 'vitest';
import { scratch } from '../../harness/scratch.js';

const PAGE = "import { Box } from './box';\nexport default () => <p><Box /></p>;";

function editor(files, ...configs) {
  const { dir, remove } = scratch(files);
  onTestFinished(remove);
  const parsing = { files: ['**/*.tsx'], languageOptions: { parser: typescript.parser } };
  const overrideConfig = [parsing, tagwright.configs.recommended, ...configs];
  const eslint = new ESLint({ cwd: dir, overrideConfigFile: true, overrideConfig });
  return {
    save: (name, text) => writeFileSync(join(dir, name), text),
    lint: async (text, name = 'page.tsx') =>
      (await eslint.lintText(text, { filePath: join(dir, name) }))[0].messages,
  };
}

test('the recommended config is one object that sets no parser', () => {
  expect(Object.keys(tagwright.configs.recommended).sort()).toEqual(['name', 'plugins', 'rules']);
});

test('errors and warnings are at the places that lint gives', async () => {
  const { lint } = editor({ 'box.tsx': 'export const Box = () => <div />;' });
  expect(await lint(`${PAGE}\nconst A = () => <ul><b /></ul>;`)).toMatchObject([
    {
      ruleId: 'tagwright/errors',
      severity: 2,
      line: 2,
      column: 25,
      message: expect.stringMatching(/^<div> from Box.*\[invalid-child\]$/),
    },
    { ruleId: 'tagwright/warnings', severity: 1, line: 3, column: 21 },
  ]);
});

test('the unsaved text counts, and a component that is saved, or added, is seen', async () => {
  const { lint, save } = editor({ 'page.tsx': PAGE });
  expect(await lint(PAGE)).toHaveLength(0);
  save('box.tsx', 'export const Box = () => <div />;');
  expect(await lint(PAGE)).toHaveLength(1);
  expect(await lint(PAGE.replace(/(<\/?)p>/g, '$1div>'))).toHaveLength(0);
  await lint('export const Box = () => <b />;', 'box.tsx');
  expect(await lint(PAGE)).toHaveLength(1);
  save('box.tsx', 'export const Box = () => <kbd />;');
  expect(await lint(PAGE)).toHaveLength(0);
});

test('builder calls are checked, in a file that ESLint reads by itself', async () => {
  const { lint } = editor({});
  const text = "import { a } from 'tagwright'; a({ href: 'https://a b' });";
  expect(await lint(text, 'a.js')).toMatchObject([
    { message: expect.stringContaining('[invalid-url]') },
  ]);
});

test('the config, disable comments and the strict setting all hold', async () => {
  const text = '// tagwright-disable-next-line\n<p><div /></p>;\n<ul a="1"><b /></ul>;';
  const { lint, save } = editor({}, { settings: { tagwright: { strict: true } } });
  expect(await lint(text)).toMatchObject([{ severity: 2 }, { severity: 2 }]);
  save(
    'tagwright.config.json',
    '{ "rules": { "invalid-child": "warning" }, "allowAttributes": ["a"] }',
  );
  expect(await lint(text)).toMatchObject([{ severity: 1, line: 3 }]);
  save('tagwright.config.json', '{ "exclude": ["*.tsx"] }');
  expect(await lint(text)).toEqual([]);
  save('tagwright.config.json', '{ "rule": {} }');
  expect(await lint(text)).toMatchObject([
    { message: expect.stringContaining('did you mean rules?') },
  ]);
});

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { root } from '../harness/scratch.js';
import { compile } from '../harness/tsc.js';
import { project } from './cli/support.js';
import { blocksOf, compileApart, fileNameOf, linksIn, pages, readPage } from './support/samples.js';

const blocks = pages.flatMap((page) => blocksOf(page).map((block) => ({ page, ...block })));

test('every code sample compiles', () => {
  const samples = blocks.filter(({ language }) => language === 'ts');
  expect(samples.length).toBeGreaterThan(30);
  const files = samples.map(({ page, line, code }) => [
    `${page}/${fileNameOf(code) ?? `${line}.ts`}`,
    code,
  ]);
  expect(compileApart(Object.fromEntries(files))).toEqual([]);
});

test('every JSX sample compiles, and lint says of the first two what the docs show', async () => {
  const samples = blocks.filter(({ language }) => language === 'tsx');
  const nameOf = ({ code, line }) => fileNameOf(code) ?? `sample-${line}.tsx`;
  const files = Object.fromEntries(samples.map((each) => [nameOf(each), each.code]));
  expect(compile(files, { compilerOptions: { jsx: 'react-jsx' } })).toEqual([]);
  vi.stubEnv('NO_COLOR', '1');
  const { stdout } = await project(files).tagwright('lint', '@/badge.tsx', '@/page.tsx');
  expect(blocksOf('docs/lint.md').find(({ language }) => language === 'text')!.code).toBe(stdout);
});

test('no sample escapes that test under another language', () => {
  const others = blocks.filter(
    ({ language }) => !/^(tsx?|sh|text|html|json|css|webidl)$/.test(language),
  );
  expect(others.map(({ page, line }) => `${page}:${line}`)).toEqual([]);
});

test('every link between pages leads somewhere', () => {
  const anchorsOf = (page: string) =>
    [...readPage(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    linksIn(readPage(page))
      .filter(({ path, anchor }) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(({ path, anchor }) => `${page}: ${path}#${anchor ?? ''}`),
  );
  expect(broken).toEqual([]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PluginOptions } from 'tagwright/plugin';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { byId, positionOf, project, withoutAttributes } from '../dev/project.js';
import { root } from '../../harness/scratch.js';
import { compilers } from '../../harness/tsc.js';
import {
  rolldownAlone,
  rollupWithTypescript,
  rspackWithSwc,
  tsLoader,
  type Toolchain,
} from './toolchains.js';

// Types, an enum and wide characters make every compiler move lines and columns.
const page = `import { br, div, li, p as renamed, ul } from 'tagwright';
import * as h from 'tagwright';
export interface Props {
  items: string[];
}
enum Size { Small, Large }

const Item = (text: string = 'é😀') => li({ id: 'item' }, text);
export function Page({ items }: Props) {
\treturn div({ id: 'page' }, ul({ id: 'list' }, items.map((item: string) => Item(item))),
    renamed({ id: 'first' }, Size.Large), renamed({ id: 'second' }, '<'),
    h
      .section({ id: 'split' }));
}
export const fail = () => br({}, 'text' as never);
`;

const main = `import { render } from 'tagwright';
import { fail, Page } from './page.js';
declare const console: { log(text: string): void };
console.log(render(Page({ items: ['a&b'] }), { sourceMap: true }));
try {
  fail();
} catch (error) {
  console.log((error as Error).message);
}
`;

const mistake = `import { li, p } from 'tagwright';
const Item = (text: string) => li(text);
export const wrong = p(Item('a'));
`;

const compilerOptions = {
  strict: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  rootDir: 'src',
  lib: ['es2022'],
  types: [],
  skipLibCheck: true,
};

const { dir, node, remove } = project({
  'package.json': '{ "name": "site" }',
  'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
  'src/page.ts': page,
  'src/main.ts': main,
  'src/mistake.ts': mistake,
});
afterAll(remove);

beforeAll(() => {
  const tsc = join(root, 'node_modules', compilers[7], 'bin/tsc');
  const flags = ['--noCheck', '--emitDeclarationOnly', '--outDir', 'node_modules/tagwright/dist'];
  node([tsc, '-p', join(root, 'tsconfig.build.json'), ...flags]);
});

const HTML =
  '<div id="page"><ul id="list"><li id="item">a&amp;b</li></ul><p id="first">1</p><p id="second">&lt;</p><section id="split"></section></div>';
const MESSAGE = '<br> is a void element and takes no children';

const callees = {
  page: 'div',
  list: 'ul',
  item: 'li',
  first: 'renamed',
  second: 'renamed',
  split: 'h\n      .section',
};
const positions = Object.fromEntries(
  Object.entries(callees).map(([id, callee]) => [
    id,
    positionOf('src/page.ts', page, `${callee}({ id: '${id}'`),
  ]),
);

const theMistake = (line: RegExp) => [expect.stringMatching(line)];
const BY_LOADER = theMistake(/mistake\.ts\(3,24\)\s+TS2345/);
const BY_ROLLUP = theMistake(/TS2345: Argument of type .*li/);
const maps = { compilerOptions: { sourceMap: true } };

let count = 0;

describe.each<[string, Toolchain, unknown[]]>([
  ['webpack with ts-loader', tsLoader({}), BY_LOADER],
  ['webpack with ts-loader and source maps', tsLoader(maps, { devtool: 'source-map' }), BY_LOADER],
  [
    'webpack with ts-loader, to CommonJS',
    tsLoader({ compilerOptions: { module: 'commonjs' } }),
    BY_LOADER,
  ],
  ['webpack with ts-loader that only transpiles', tsLoader({ transpileOnly: true }), []],
  ['Rspack with SWC', rspackWithSwc, []],
  ['Rollup, listed before TypeScript', rollupWithTypescript({}, true), BY_ROLLUP],
  [
    'Rollup, after TypeScript with no map',
    rollupWithTypescript({ sourceMap: false }, false),
    BY_ROLLUP,
  ],
  ['Rolldown', rolldownAlone, []],
])('%s', (_, toolchain, typeErrors) => {
  async function build(options: PluginOptions) {
    const out = `out/${++count}`;
    const entries = { main: './src/main.ts', mistake: './src/mistake.ts' };
    expect(await toolchain({ dir, entries, out, options })).toEqual(typeErrors);
    const [html, message] = node([`${out}/main.cjs`]).split('\n');
    return { html: html!, message, code: readFileSync(join(dir, out, 'main.cjs'), 'utf8') };
  }

  test('gives true positions and names, and reports only the author’s own type error', async () => {
    const { html, message } = await build({ sourceMap: true });
    expect(byId(html, 'source')).toEqual(positions);
    expect(byId(html, 'component')).toEqual({ page: 'Page', item: 'Item' });
    expect(withoutAttributes(html)).toBe(HTML);
    expect(message).toBe(`${MESSAGE} (at ${positionOf('src/page.ts', page, 'br({}')})`);
  });

  test('precompiles to the same output', async () => {
    const { html, message, code } = await build({ precompile: true });
    expect(code).toMatch(/<section id=\\?"split/);
    expect([html, message]).toEqual([HTML, MESSAGE]);
  });
});

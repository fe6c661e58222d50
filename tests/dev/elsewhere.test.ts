// `tagwright/dev` in webpack's bundles and on other runtimes: each position is true, or absent.
import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { build } from 'esbuild';
import { tsLoader } from '../plugin/toolchains.js';
import { launchOf } from '../support/runtimes.js';
import { expectTraced, files } from './fixture.js';
import { byId, positionOf, project } from './project.js';

const plain = `import 'tagwright/dev';
import { div, h2, p, render } from 'tagwright';
const Heading = h2;
const page = div({ id: 'outer' }, Heading({ id: 'alias' }),
  [Heading({ id: 'below' }), p({ id: 'last' })]);
console.log(render(page, { sourceMap: true }));
`;

const { dir, node, remove } = project({
  ...files,
  'src/plain.js': plain,
  'package.json': '{ "name": "@acme/site", "type": "module" }',
  'tsconfig.json':
    '{ "compilerOptions": { "target": "es2022", "rootDir": "src" }, "include": ["src"] }',
});
afterAll(remove);

function expectUntraced(output: string): void {
  const { html, message } = JSON.parse(output);
  expect(html).toContain('<div id="plain"');
  expect(html.match(/data-tagwright-source="[^"]*"/g)).toBeNull();
  expect(message).toBe('<br> is a void element and takes no children');
}

describe('in a bundle by webpack', () => {
  let count = 0;
  async function bundle(
    config: object,
    sourceMap = true,
    main = './src/with-dev.ts',
  ): Promise<string> {
    const out = `out/${++count}`;
    const toolchain = tsLoader({ transpileOnly: true, compilerOptions: { sourceMap } }, config);
    expect(await toolchain({ dir, entries: { main }, out })).toEqual([]);
    return `${out}/main.cjs`;
  }

  test.each([
    ['source-map', {}],
    ['inline-nosources-source-map', { externals: [] }],
    ['source-map', { mode: 'production', optimization: { minimize: false } }],
  ])('%s with %j gives the positions in the project', async (devtool, config) => {
    const file = await bundle({ devtool, ...config });
    expectTraced(node([file]));
    expectTraced(node(['--enable-source-maps', file]));
  });

  test.each([
    ['eval', {}],
    ['eval-source-map', {}],
    ['cheap-source-map', {}],
    ['cheap-module-source-map', {}],
  ])('%s with %j gives none', async (devtool, config) => {
    const file = await bundle({ devtool, ...config });
    expectUntraced(node([file]));
    expectUntraced(node(['--enable-source-maps', file]));
  });

  test('a file that no loader has changed has its columns too', async () => {
    const html = node([await bundle({ devtool: 'source-map' }, true, './src/plain.js')]);
    const at = (call: string) => positionOf('src/plain.js', plain, call);
    expect(byId(html, 'source')).toEqual({
      outer: at('div({'),
      alias: at("Heading({ id: 'alias"),
      below: at("Heading({ id: 'below"),
      last: at('p({'),
    });
  });

  test('a map that leads only to the compiler’s output gives none', async () => {
    const file = await bundle({ devtool: 'source-map' }, false);
    expectUntraced(node([file]));
    expectUntraced(node(['--enable-source-maps', file]));
  });
});

describe('on other runtimes', () => {
  function run(runtime: 'bun' | 'deno', ...given: string[]): string {
    const { command, args, env } = launchOf(runtime, dir);
    return execFileSync(command, [...args, ...given], { cwd: dir, env, encoding: 'utf8' });
  }

  beforeAll(async () => {
    const options = { absWorkingDir: dir, sourcemap: true, format: 'esm' } as const;
    await build({ ...options, entryPoints: ['src/*.ts'], outdir: 'lib' });
    await build({
      ...options,
      entryPoints: ['src/with-dev.ts'],
      outdir: 'bundled',
      bundle: true,
      minify: true,
      sourcemap: 'inline',
    });
  });

  test.each(['src/with-dev.ts', 'lib/with-dev.js', 'bundled/with-dev.js'])(
    'Deno gives true positions for %s',
    (file) => {
      expectTraced(run('deno', '--sloppy-imports', file));
    },
  );

  test.each(['src/with-dev.ts', 'lib/with-dev.js'])(
    'Bun, whose stacks lack frames, gives none for %s',
    (file) => {
      expectUntraced(run('bun', file));
    },
  );
});

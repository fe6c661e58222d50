import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import tagwright, { type PluginOptions } from 'tagwright/plugin';
import * as vite from 'vite';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectTraced, files } from '../dev/fixture.js';
import { byId, positionOf, project } from '../dev/project.js';
import { compile } from '../../harness/tsc.js';

const components = `import { component, dd, div, dl, dt, fragment, p, render, span } from 'tagwright';
import { Card } from './card.js';

function Pair(key: string) {
  if (!key) return[];
  return fragment(dt({ id: key + '-term' }), dd({ id: key + '-value' }));
}
const Wrapper = (): unknown => Card('wrapped');
const Named = component('Chosen', function Ignored() { return p({ id: 'explicit' }); });
const Slow = async () => p({ id: 'slow' });
const lower = () => p({ id: 'lower' });
const shadow = (div: typeof span) => div({ id: 'shadowed' });

Slow().then((slow) => console.log(render(
  div(dl(Pair('a')), Wrapper(), Card('card'), Named(), slow, lower(), shadow(span)),
  { sourceMap: true },
)));
`;

const thrower = `import { div, p } from 'tagwright';
type Gap = number;
const Broken = (gap: Gap) => div(p('é'), p(new Error('here').stack!), gap);
console.log(Broken(1).children[1].children[0]);
`;

const recorded = `import 'tagwright/dev';
import * as h from 'tagwright';
import { div, p, render } from 'tagwright';
const page = (child: unknown) =>
  div({ id: 'a' }, p('é'), h.ul(
    h.li(h.b(child), [p()]),
  ));
console.log(render(page('text'), { sourceMap: true }));
try {
  page(Symbol());
} catch (error) {
  console.log(error.message);
}
`;

const { dir, node, remove } = project({
  ...files,
  'src/components.ts': components,
  'src/card.ts': `import { div } from 'tagwright';\nexport const Card = (id: string) => div({ id });`,
  'src/thrower.ts': thrower,
  'src/recorded.ts': recorded,
});
afterAll(remove);

let count = 0;
const bundlers = {
  async esbuild(entry: string, options?: PluginOptions) {
    const outfile = `out/${++count}.js`;
    await esbuild.build({
      absWorkingDir: dir,
      entryPoints: [entry],
      outfile,
      bundle: true,
      sourcemap: true,
      plugins: [tagwright.esbuild(options)],
    });
    return outfile;
  },
  async vite(entry: string, options?: PluginOptions) {
    const name = `${++count}.js`;
    await vite.build({
      root: dir,
      configFile: false,
      logLevel: 'error',
      plugins: [tagwright.vite(options)],
      build: {
        lib: { entry, formats: ['es'], fileName: () => name },
        outDir: 'out',
        emptyOutDir: false,
        minify: false,
        sourcemap: true,
      },
    });
    return `out/${name}`;
  },
};

describe.each(Object.entries(bundlers))('a browser bundle by %s', (_, bundle) => {
  const read = (file: string) => readFileSync(join(dir, file), 'utf8');

  test('has the positions that recording gives, and none of its code', async () => {
    const file = await bundle('src/main.ts', { sourceMap: true });
    expectTraced(node([file]));
    expect(read(file)).not.toContain('StackTrace');
    expect(read(file)).not.toContain(dir);
  });

  test('names components after their functions, and leaves a shadowed name alone', async () => {
    const html = node([await bundle('src/components.ts', { sourceMap: true })]);
    expect(byId(html, 'component')).toEqual({
      'a-term': 'Pair',
      'a-value': 'Pair',
      wrapped: 'Wrapper Card',
      card: 'Card',
      explicit: 'Chosen',
      slow: 'Slow',
    });
    expect(byId(html, 'source').wrapped).toBe('src/card.ts:2:37');
    expect(html).toContain('<span id="shadowed"></span>');
  });

  test('keeps the JavaScript source map right', async () => {
    const file = await bundle('src/thrower.ts', { sourceMap: true });
    const stack = node(['--enable-source-maps', file]);
    expect(stack).toContain(positionOf('src/thrower.ts', thrower, 'new Error'));
    expect(stack).toContain(positionOf('src/thrower.ts', thrower, 'Broken(1)'));
  });

  test('traces a file that was compiled before through its map', async () => {
    const entryPoints = ['src/thrower.ts', 'src/page.ts', 'src/report.ts', 'src/main.ts'];
    await esbuild.build({ absWorkingDir: dir, entryPoints, outdir: 'lib', sourcemap: true });
    expectTraced(node([await bundle('lib/main.js', { sourceMap: true })]));
    const thrownAt = async (sourceMap: boolean) => {
      const file = await bundle('lib/thrower.js', { sourceMap });
      return /\w+\/thrower\.[jt]s:\d+:\d+/.exec(node(['--enable-source-maps', file]))![0];
    };
    expect(await thrownAt(true)).toBe(await thrownAt(false));
  });

  test('takes another root', async () => {
    const file = await bundle('src/components.ts', { sourceMap: true, root: join(dir, 'src') });
    expect(byId(node([file]), 'source').card).toBe('card.ts:2:37');
  });

  test('has none of this with the option off', async () => {
    const file = await bundle('src/main.ts');
    expect(node([file])).not.toContain('data-tagwright-source');
    expect(read(file)).not.toContain('page.ts:');
  });
});

describe('precompiled', () => {
  test.each(Object.entries(bundlers))(
    'by %s, writes the same and keeps the map',
    async (_, bundle) => {
      const file = await bundle('src/components.ts', { precompile: true });
      expect(readFileSync(join(dir, file), 'utf8')).toMatch(/<p id=\\?"lower/);
      expect(node([file])).toBe(node([await bundle('src/components.ts')]));
      const throwing = await bundle('src/thrower.ts', { precompile: true });
      expect(node(['--enable-source-maps', throwing])).toContain(
        positionOf('src/thrower.ts', thrower, 'new Error'),
      );
    },
  );

  test('gives way to sourceMap', async () => {
    expectTraced(
      node([await bundlers.esbuild('src/main.ts', { sourceMap: true, precompile: true })]),
    );
  });

  test('has the same positions under tagwright/dev, in markup and in errors', async () => {
    const run = async (precompile: boolean) => {
      const outfile = `out/${++count}.js`;
      const plugins = [tagwright.esbuild({ precompile })];
      await esbuild.build({
        absWorkingDir: dir,
        entryPoints: ['src/recorded.ts'],
        outfile,
        sourcemap: true,
        plugins,
      });
      expect(readFileSync(join(dir, outfile), 'utf8').includes('<ul>')).toBe(precompile);
      return node([outfile]);
    };
    const output = await run(true);
    expect(output).toBe(await run(false));
    expect(output).toContain(`(at ${positionOf('src/recorded.ts', recorded, 'h.b(')})`);
  });
});

test('a misspelt option, or one of the wrong type, gets a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  tagwright.vite({ sourcemap: true, precompile: 'yes', root: undefined, sourceMap: false });
  expect(warn.mock.calls.flat()).toEqual([
    'tagwright/plugin: there is no option "sourcemap"; the options are sourceMap, precompile, root',
    'tagwright/plugin: the option "precompile" takes a boolean',
  ]);
});

test('the types fit the bundlers’ own', () => {
  const config = `import type { BuildOptions } from 'esbuild';
    import tagwright from 'tagwright/plugin';
    import type { UserConfig } from 'vite';
    export const one: UserConfig = { plugins: [tagwright.vite({ sourceMap: true })] };
    export const two: BuildOptions = { plugins: [tagwright.esbuild()] };
    tagwright.vite({ sourcemap: true });
    export const three: import('rollup').RollupOptions = { plugins: [tagwright.rollup()] };
    export const four: import('rolldown').InputOptions = { plugins: [tagwright.rolldown()] };
    export const five: import('webpack').Configuration = { plugins: [tagwright.webpack()] };
    export const six: import('@rspack/core').Configuration = { plugins: [tagwright.rspack()] };`;
  expect(compile({ 'config.ts': config })).toMatchObject([
    { line: 6, message: expect.stringContaining("'sourcemap' does not exist") },
  ]);
});

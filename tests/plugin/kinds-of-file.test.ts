// Code that is not a whole ES module as its author wrote it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import tagwright, { type PluginOptions } from 'tagwright/plugin';
import ts from 'typescript';
import * as vite from 'vite';
import { afterAll, describe, expect, test } from 'vitest';
import { transformModule } from '../../src/plugin/transform.js';
import { byId, positionOf, project, withoutAttributes } from '../dev/project.js';
import { rolldownAlone, tsLoader } from './toolchains.js';

const required = `'use strict';
const { div, render } = require('tagwright');
const h = require('tagwright');
const Card = (text) => div({ id: 'card' }, h.p({ id: 'text' }, text));
module.exports = Card;
console.log(render(Card('<'), { sourceMap: true }));
`;

const awaited = `const Early = () => '<';
const early = Early();
async function Card(text) {
  const { div } = await import('tagwright');
  return div({ id: 'card' }, (await import('tagwright')).p({ id: 'text' }, text));
}
module.exports = Card;
import('tagwright').then(async (h) => console.log(h.render(await Card(early), { sourceMap: true })));
`;

const page = `<!doctype html>
<title>é😀</title>
<script type="module">import { p, render } from 'tagwright'; console.log(render(p({ id: 'first' }), { sourceMap: true }));</script>
<body>
  <script type="module">
    import { div, render } from 'tagwright';

    const Card = () => div({ id: 'second' });
    console.log(render(Card(), { sourceMap: true }));
  </script>
</body>
`;

const moved = `import { p } from 'tagwright';
class Panel {
  method() { return p('method'); }
  field = p('field');
}
export const outside: unknown = p('outside');
`;

const { dir, node, remove } = project({
  'package.json': '{}',
  'required.js': required,
  'required.cjs': required,
  'awaited.js': awaited,
  'index.html': page,
  'windows.html': page.replaceAll('\n', '\r\n'),
  'moved.ts': moved,
});
afterAll(remove);

let count = 0;

describe('a CommonJS file', () => {
  const HTML = '<div id="card"><p id="text">&lt;</p></div>\n';

  async function byEsbuild(entry: string, options: PluginOptions) {
    const outfile = `out/${++count}.cjs`;
    const plugins = [tagwright.esbuild(options)];
    await esbuild.build({ absWorkingDir: dir, entryPoints: [entry], outfile, plugins });
    return outfile;
  }

  const by = (toolchain: typeof rolldownAlone) => async (entry: string, options: PluginOptions) => {
    const out = `out/${++count}`;
    expect(await toolchain({ dir, entries: { main: `./${entry}` }, out, options })).toEqual([]);
    return `${out}/main.cjs`;
  };

  describe.each([
    ['esbuild, with no bundle', byEsbuild],
    ['webpack', by(tsLoader({}))],
    ['Rolldown', by(rolldownAlone)],
  ])('built by %s', (_, build) => {
    test.each([
      ['required.js', required, 'h.p('],
      ['required.cjs', required, 'h.p('],
      ['awaited.js', awaited, "(await import('tagwright')).p("],
    ])('%s runs, with positions or precompiled', async (file, text, inner) => {
      const html = node([await build(file, { sourceMap: true })]);
      expect(byId(html, 'source')).toEqual({
        card: positionOf(file, text, 'div({'),
        text: positionOf(file, text, inner),
      });
      expect(byId(html, 'component')).toEqual({ card: 'Card' });
      expect(withoutAttributes(html)).toBe(HTML);
      const folded = await build(file, { precompile: true });
      expect(readFileSync(join(dir, folded), 'utf8')).toMatch(/<div id=\\?"card/);
      expect(node([folded])).toBe(HTML);
    });
  });

  test('that avoids `require` of an ES module is given none', async () => {
    const file = await byEsbuild('awaited.js', { precompile: true });
    expect(node(['--no-experimental-require-module', file])).toBe(HTML);
  });
});

describe.each(['index.html', 'windows.html'])('the inline scripts of %s under Vite', (file) => {
  const positions = {
    first: positionOf(file, page, "p({ id: 'first'"),
    second: positionOf(file, page, 'div({'),
  };
  const config = (): vite.InlineConfig => ({
    root: dir,
    configFile: false,
    logLevel: 'error',
    plugins: [tagwright.vite({ sourceMap: true })],
  });

  test('have the page’s lines in a build', async () => {
    const outDir = `out/${++count}`;
    const rolldownOptions = { input: join(dir, file), output: { entryFileNames: 'page.mjs' } };
    await vite.build({ ...config(), build: { outDir, modulePreload: false, rolldownOptions } });
    expect(byId(node([`${outDir}/page.mjs`]), 'source')).toEqual(positions);
  });

  test('and from the development server', async () => {
    const server = await vite.createServer({
      ...config(),
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
    });
    try {
      const html = await server.transformIndexHtml(
        `/${file}`,
        readFileSync(join(dir, file), 'utf8'),
      );
      const found = [];
      for (const [, url] of html.matchAll(/src="([^"]*html-proxy[^"]*)"/g)) {
        const { code } = (await server.transformRequest(url!.replaceAll('&amp;', '&')))!;
        found.push(/_at\("([^"]*)", (?:p|div)\)/.exec(code)?.[1]);
      }
      expect(found).toEqual(Object.values(positions));
    } finally {
      await server.close();
    }
  });
});

test.each([undefined, null, { mappings: '' }])(
  'lines that an earlier Vite plugin adds, with the map %j, move no position',
  async (map) => {
    const banner: vite.Plugin = {
      name: 'banner',
      enforce: 'pre',
      transform: (code, id) => (id.endsWith('moved.ts') ? { code: `\n\n${code}`, map } : undefined),
    };
    const config = (): vite.InlineConfig => ({
      root: dir,
      configFile: false,
      logLevel: 'silent',
      plugins: [banner, tagwright.vite({ sourceMap: true })],
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
      build: { ssr: 'moved.ts', write: false },
    });
    const position = `"${positionOf('moved.ts', moved, "p('outside')")}"`;
    const { output } = (await vite.build(config())) as vite.Rolldown.RolldownOutput;
    expect(output[0].code).toContain(position);
    const server = await vite.createServer(config());
    const served = await server.transformRequest('/moved.ts').finally(() => server.close());
    expect(served!.code).toContain(position);
  },
);

describe('code that a compiler has put in another order', () => {
  const { outputText, sourceMapText } = ts.transpileModule(moved, {
    compilerOptions: {
      target: ts.ScriptTarget.ES2020,
      module: ts.ModuleKind.CommonJS,
      sourceMap: true,
    },
  });
  const at = (text: string) => positionOf('moved.ts', moved, `p('${text}')`);

  function transform(map: unknown) {
    const warnings: string[] = [];
    const { code } = transformModule(join(dir, 'moved.ts'), outputText, {
      root: dir,
      sourceMap: true,
      inputMap: () => map,
      warn: (message) => warnings.push(message),
    })!;
    const calls = [...code.matchAll(/_at\("(.*?)", .*?\('(\w+)'\)/g)];
    return { warnings, ...Object.fromEntries(calls.map(([, place, text]) => [text, place])) };
  }

  test('is traced through the compiler’s map', () => {
    expect(transform(sourceMapText)).toEqual({
      warnings: [],
      method: at('method'),
      field: at('field'),
      outside: at('outside'),
    });
  });

  test('with no map, gets no position where there is doubt, and a warning', () => {
    expect(transform(undefined)).toEqual({
      warnings: [expect.stringMatching(/moved\.ts get no position.*"sourceMap"/)],
      outside: at('outside'),
    });
  });
});

test('precompiling takes out only the imports that it has used up', () => {
  const code = `import { b, div as box, i, p,\n  ul } from 'tagwright';\nbox(ul(), p(b())); [].map(p);`;
  const { code: folded } = transformModule('/app/a.ts', code, { root: '/app', precompile: true })!;
  expect(folded).toMatch(/import \{\s*i, p,\n\s*\} from 'tagwright';\n/);
});

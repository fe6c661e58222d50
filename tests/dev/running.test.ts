import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { root } from '../../harness/scratch.js';
import { expectTraced, files } from './fixture.js';
import { project } from './project.js';

const { dir, node, remove } = project({
  ...files,
  'vitest.config.js': 'export default { test: { setupFiles: ["tagwright/dev"] } };',
  'page.test.ts': `import { writeFileSync } from 'node:fs';
    import { test } from 'vitest';
    import { report } from './src/report.js';
    test('reports', async () => writeFileSync('report.json', JSON.stringify(await report())));`,
  'reload.js': `import 'tagwright/dev';
    import { writeFileSync } from 'node:fs';
    import { render } from 'tagwright';
    import { createServer } from 'vite';
    const server = await createServer({ server: { middlewareMode: true, ws: false, watch: null } });
    const { runner, moduleGraph } = server.environments.ssr;
    for (const gap of ['', 'type A = 1;\\n\\n']) {
      writeFileSync('live.ts', gap + "import * as h from 'tagwright';\\nexport default h.p();");
      moduleGraph.invalidateAll();
      runner.clearCache();
      console.log(render((await runner.import('/live.ts')).default, { sourceMap: true }));
    }
    await server.close();`,
  'tagwright/dist/dev/my page é.js': `import { p, render } from 'tagwright';
console.log(render(p(), { sourceMap: true }));
//# sourceMappingURL=missing.js.map`,
});
afterAll(remove);

function tsc(outDir: string, ...flags: string[]) {
  const compiler = join(root, 'node_modules/typescript/bin/tsc');
  const fixed = [
    '--ignoreConfig',
    '--noCheck',
    '--noResolve',
    '--lib',
    'es5',
    '--target',
    'es2022',
  ];
  node([compiler, ...fixed, '--outDir', outDir, ...flags, ...Object.keys(files)]);
}

describe('positions are those of the TypeScript source', () => {
  test('under tsx, with an import or with --import', () => {
    expectTraced(node(['--import', 'tsx', 'src/with-dev.ts']));
    expectTraced(node(['--import', 'tsx', '--import', 'tagwright/dev', 'src/main.ts']));
  });

  test('under vitest', () => {
    node([join(root, 'node_modules/vitest/vitest.mjs'), 'run']);
    expectTraced(readFileSync(join(dir, 'report.json'), 'utf8'));
  });

  test.each([
    ['ES modules and map files', 'esm', ['--sourceMap']],
    ['CommonJS and inline maps', 'cjs', ['--inlineSourceMap', '--module', 'commonjs']],
  ])('compiled by tsc to %s', (_, outDir, flags) => {
    tsc(outDir, ...flags);
    if (outDir === 'cjs') writeFileSync(join(dir, 'cjs/package.json'), '{}');
    expectTraced(node([`${outDir}/with-dev.js`]));
    expectTraced(node(['--enable-source-maps', `${outDir}/with-dev.js`]));
  });

  test('minified into one file with the library', () => {
    const options = { absWorkingDir: dir, bundle: true, minify: true, sourcemap: true };
    buildSync({ ...options, entryPoints: ['src/with-dev.ts'], outfile: 'out/bundle.js' });
    expectTraced(node(['out/bundle.js']));
    expectTraced(node(['--enable-source-maps', 'out/bundle.js']));
  });

  test('after Vite has reloaded a changed file', () => {
    expect(node(['reload.js']).match(/live\.ts[:\d]+/g)).toEqual(['live.ts:2:16', 'live.ts:4:16']);
  });
});

describe('paths', () => {
  const script = join(dir, 'tagwright/dist/dev/my page é.js');
  const run = (options = {}) =>
    node(['--import', join(dir, 'node_modules/tagwright/dist/dev/index.js'), script], options);

  test('a folder named like the library is still the user’s, and a lost map does no harm', () => {
    expect(run()).toContain('source="tagwright/dist/dev/my page é.js:2:20"');
  });

  test('are relative to the working directory, or to TAGWRIGHT_ROOT', () => {
    expect(run({ cwd: join(dir, 'src') })).toContain('source="../tagwright/dist/');
    expect(run({ env: { TAGWRIGHT_ROOT: 'tagwright' } })).toContain('source="dist/dev/');
    expect(() => run({ env: { TAGWRIGHT_ROOT: 'typo' } })).toThrow(/TAGWRIGHT_ROOT names.*typo/);
  });

  test('do not spell out the absolute path when run from the top of the disk', () => {
    expect(run({ cwd: '/' })).toContain('source="(outside)/my page é.js:2:20"');
  });
});

describe('without tagwright/dev', () => {
  test('nothing is recorded, and a bundle holds none of the recording code', () => {
    const options = { absWorkingDir: dir, bundle: true, metafile: true, outfile: 'out/plain.js' };
    const { metafile } = buildSync({ ...options, entryPoints: ['src/main.ts'] });
    expect(Object.keys(metafile!.inputs).filter((name) => /dev\/|jridgewell/.test(name))).toEqual(
      [],
    );
    expect(readFileSync(join(dir, 'out/plain.js'), 'utf8')).not.toMatch(/StackTrace/);
    const found = JSON.parse(node(['out/plain.js']));
    expect(found.html).not.toContain('data-tagwright-source');
    expect(found.message).toBe('<br> is a void element and takes no children');
  });
});

// `npm run test:precompiled`: the examples' tests once more, with every example precompiled, be it
// imported by a test or run in a process that a test starts.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { defineConfig } from 'vitest/config';
import tagwright from '../../../src/plugin/index.js';
import base from '../../../vitest.config.js';

const root = join(import.meta.dirname, '../../..');
const folder = join(root, '.tmp/precompiled');

// The hooks run before tsx is there to compile them.
buildSync({
  entryPoints: [join(import.meta.dirname, 'hooks.ts')],
  outdir: folder,
  bundle: true,
  splitting: true,
  format: 'esm',
  packages: 'external',
});
const register = join(folder, 'register.js');
writeFileSync(register, "(await import('node:module')).register('./hooks.js', import.meta.url);");

export default defineConfig({
  ...base,
  root,
  plugins: [tagwright.vite({ precompile: true })],
  test: {
    ...base.test,
    include: ['tests/examples/*.test.ts', 'tests/examples/precompiled/in-effect.ts'],
    env: { NODE_OPTIONS: `--import ${pathToFileURL(register)}` },
  },
});

// `npm run test:browsers`: each test in this folder, once in each engine.
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';
import { ENGINES } from './drivers/driver.js';

export default defineConfig({
  ...base,
  root: join(import.meta.dirname, '../..'),
  test: {
    ...base.test,
    include: ['tests/browsers/**/*.test.ts'],
    exclude: [],
    // Files share a worker's modules, which take longer to load than the tests take to run.
    isolate: false,
    expect: { poll: { timeout: 20_000, interval: 20 } },
    projects: ENGINES.map((engine) => ({
      extends: true,
      test: { name: engine, provide: { engine } },
    })),
  },
});

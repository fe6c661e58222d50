// `npm run test:quick`: the tests that need no Java, browser or install, and take a few seconds each.
import { defineConfig } from 'vitest/config';
import all from '../vitest.config.js';

export default defineConfig({
  ...all,
  test: {
    ...all.test,
    include: [
      'tests/aria/{lists,types}.test.ts',
      'tests/cli/{check,config,convert,disable,formats,generate,lint,terminal}.test.ts',
      'tests/eslint/*.test.ts',
      'tests/idl/*.test.ts',
      'tests/lint/{cases,project}.test.ts',
      'tests/plugin/transform.test.ts',
      'tests/render/*.test.ts',
      'tests/server/{defer,events,hono,same-document,stream}.test.ts',
      'tests/tree/!(css-values|js-literal).test.ts',
      'tests/types/mistakes.test.ts',
      'tests/validate/{nodes,rules}.test.ts',
    ],
  },
});

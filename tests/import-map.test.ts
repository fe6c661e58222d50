import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { root } from '../harness/scratch.js';

const eslint = new ESLint({ cwd: root });

test.each([
  ['src/render/a.ts', "export { a } from '../tree/nodes.js';", true],
  ['src/tree/a.ts', "export { a } from '../render/render.js';", false],
  ['src/tree/a.ts', "export type { A } from '../types/content.js';", true],
  ['src/tree/a.ts', "export * from '../types/content.js';", false],
  ['src/validate/rules/a.ts', "import '../tree/path.js';", true],
  ['src/convert/a.ts', "import '../validate/toolkit.js';", true],
  ['src/convert/a.ts', "import '../validate/rules/aria.js';", false],
  ['src/cli/a.ts', "await import('../../codegen/main.js');", false],
  ['src/new/a.ts', "import '../tree/nodes.js';", false],
  ['benchmarks/a.ts', "import '../src/plugin/index.js';", true],
  ['benchmarks/a.ts', "import '../tests/support/trees.js';", false],
])('in %s, %s is allowed: %s', async (filePath, code, isAllowed) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ['project/import-map']);
});

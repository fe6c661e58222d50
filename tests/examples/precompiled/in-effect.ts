import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../support/programs.js';
import { isPrecompiled } from './probe.js';

test('what a test imports is precompiled', () => expect(isPrecompiled).toBe(true));

test.each([
  [process.execPath, ['--import', 'tsx']],
  ['npx', ['tsx']],
])('what a test starts with %s is precompiled', (command, args) => {
  const probe = join(import.meta.dirname, 'probe.ts');
  expect(run(command, [...args, probe, 'print'])).toContain('true');
});

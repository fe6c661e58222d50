import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isPrecompiled } from './probe.js';

test('what a test imports is precompiled', () => expect(isPrecompiled).toBe(true));

test.each([
  [process.execPath, ['--import', 'tsx']],
  ['npx', ['tsx']],
])('what a test starts with %s is precompiled', (command, args) => {
  const probe = join(import.meta.dirname, 'probe.ts');
  expect(execFileSync(command, [...args, probe, 'print'], { encoding: 'utf8' })).toContain('true');
});

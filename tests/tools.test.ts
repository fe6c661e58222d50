import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch } from '../harness/scratch.js';
import { findJava } from '../scripts/tools.js';

test.each([
  ['The operation could not be completed. Unable to locate a Java Runtime.', 1, false],
  ['java version "1.8.0_402"', 0, false],
  ['openjdk version "21.0.2" 2024-01-16', 0, true],
])('a java that answers %j', (answer, status, isUsable) => {
  const { dir, remove } = scratch({ java: `#!/bin/sh\necho '${answer}' >&2\nexit ${status}\n` });
  onTestFinished(() => void (remove(), vi.unstubAllEnvs()));
  chmodSync(join(dir, 'java'), 0o755);
  vi.stubEnv('PATH', dir);
  vi.stubEnv('JAVA_HOME', '');
  expect(findJava()).toBe(isUsable ? join(dir, 'java') : undefined);
});

// Writes what specs/packages says of other packages' components as a module that `lint` imports.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { SpecError } from './errors.js';
import { readPackages } from './packages/read.js';

const folder = join(import.meta.dirname, '../specs/packages');
const filepath = join(import.meta.dirname, '../src/generated/packages.ts');

try {
  const code = `// Written by \`npm run generate\` from specs/packages. Do not edit.

import type { PackageFacts } from '../lint/packages/facts.js';

export const packages: readonly PackageFacts[] = ${JSON.stringify(readPackages(folder))};
`;
  writeFileSync(filepath, await format(code, { ...(await resolveConfig(filepath)), filepath }));
} catch (error) {
  if (!(error instanceof SpecError)) throw error;
  console.error(`generate: specs/packages/${error.message}`);
  process.exitCode = 1;
}

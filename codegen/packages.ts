// Writes what specs/packages says of other packages' components as a module that `lint` imports.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';

const folder = join(import.meta.dirname, '../specs/packages');
const filepath = join(import.meta.dirname, '../src/generated/packages.ts');

const facts = readdirSync(folder)
  .filter((name) => name.endsWith('.json'))
  .sort()
  .flatMap((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')) as unknown[]);

const code = `// Written by \`npm run generate\` from specs/packages. Do not edit.

import type { PackageFacts } from '../lint/packages/facts.js';

export const packages: readonly PackageFacts[] = ${JSON.stringify(facts)};
`;
writeFileSync(filepath, await format(code, { ...(await resolveConfig(filepath)), filepath }));

// A program written against a release keeps working. snapshot.ts records each release.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compileApart } from '../support/samples.js';

const releases = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.json'));

describe.each(releases)('release %s', (name) => {
  const { programs, exports } = JSON.parse(readFileSync(join(import.meta.dirname, name), 'utf8'));
  const entries = Object.entries(exports);

  test('its doc samples and examples compile, and each of its exports has a type', () => {
    const imports = entries.map(([entry, { values, types }], index) => [
      `entry-${index}.ts`,
      `export type { ${[...values, ...types].join(', ')} } from '${entry}';`,
    ]);
    const files = { ...programs, ...Object.fromEntries(imports) };
    expect(Object.keys(programs).length).toBeGreaterThan(100);
    expect(compileApart(files, { published: true, compilerOptions: { types: ['node'] } })).toEqual(
      [],
    );
  });

  test.each(entries)('%s still exports each value', async (entry, { values }) => {
    expect(Object.keys(await import(entry))).toEqual(expect.arrayContaining(values));
  });
});

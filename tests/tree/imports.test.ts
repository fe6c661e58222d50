import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../harness/scratch.js';

test('no import in src/tree goes round in a circle, not even one of types', () => {
  const folder = join(root, 'src/tree');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, name));
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/ from '(\..*)\.js'/g)].map(([, path]) =>
      join(dirname(file), `${path}.ts`),
    );
  let left = files;
  for (let count; count !== left.length;) {
    count = left.length;
    left = left.filter((file) => importsOf(file).some((each) => left.includes(each)));
  }
  expect(files.length).toBeGreaterThan(10);
  expect(left).toEqual([]);
});

// What codegen refuses in specs/packages.
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readPackages } from '../../../codegen/packages/read.js';
import { root, scratch } from '../../../harness/scratch.js';
import { packages } from '../../../src/generated/packages.js';

function read(text: string) {
  const { dir, remove } = scratch({ 'kit.json': text });
  onTestFinished(remove);
  return readPackages(dir);
}

test('the generated module is what the specs say', () => {
  expect(readPackages(join(root, 'specs/packages')), 'run `npm run generate`').toEqual(packages);
});

const box = (Box: unknown) => ({ components: { Box } });

test.each([
  [{ slot: 'asChild' }, 'the field "slot" is not understood'],
  [{ since: '2' }, '"since" must be a major version'],
  [{ tagProps: 'as' }, '"tagProps" must be a list of names'],
  [{ modules: ['kit', 'other'], ...box('p') }, '"other" has an entry already for Box'],
  [{ modules: ['kit', 'kit#'] }, '"kit#" is no module'],
  [{ components: [] }, '"components" must be an object'],
  [{ components: { 'Box.': 'div' } }, '"Box." is no name of a component'],
  [box('div>p'), 'Box: "div>p" is no rendering'],
  [box('#child'), 'Box: "#child" is no rendering'],
  [box('div > buton'), 'Box: the tag "buton" is not known'],
  [box('#tag'), 'Box: "#tag" needs a name that ends in ".*"'],
  [box({ by: 'href', given: 'a' }), 'Box: "absent" is missing'],
  [box({ given: 'a', absent: null }), 'Box: "by" must be the name of a prop'],
  [
    box({ by: 'size', cases: { big: 'h0' }, given: null, absent: null }),
    'Box: the tag "h0" is not known',
  ],
])('%j is refused', (fields, message) => {
  const entries = [
    { modules: ['other'], ...box('div') },
    { modules: ['kit'], components: {}, ...fields },
  ];
  expect(() => read(JSON.stringify(entries))).toThrow(`kit.json: entry 2 (kit): ${message}`);
});

test.each([
  ['[', /^kit\.json: .*JSON/],
  ['{}', 'kit.json: the file must be a list of entries'],
  ['[null]', 'kit.json: entry 1: an entry must be an object'],
  ['[{}]', 'kit.json: entry 1: "modules" must list a module'],
])('the file %s is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

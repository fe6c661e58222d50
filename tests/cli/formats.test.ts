import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 as Ajv } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../../harness/scratch.js';
import { project } from './support.js';

beforeAll(() => void vi.stubEnv('NO_COLOR', '1'));

function inFolder(files) {
  const { dir, tagwright } = project(files);
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(dir);
  onTestFinished(() => cwd.mockRestore());
  return tagwright;
}

const APP = {
  'a b,c.tsx': "import { Box } from './box';\nexport default () => <p><Box /></p>;",
  'box.tsx': 'export const Box = () => <div a="100%" />;',
  'a.html': '<a href="a b%">\n<p a=1></a>',
};

test('text folds repeats of a message, and ends with a count by code', async () => {
  const page = `${'<p a=1></p>\n'.repeat(12)}<img src=a>`;
  const { stdout } = await inFolder({ 'a.html': page })('check', '@');
  expect(stdout.replace(/<img> needs.*\./, '…'))
    .toBe(`a.html:1:4: error: <p> has no attribute a. [unknown-attribute]
  1 | <p a=1></p>
    |    ^
  The same 11 more times, on lines 2, 3, 4, 5, 6, 7, 8, 9, …

a.html:13:1: error: … [missing-alt]
  12 | <p a=1></p>
  13 | <img src=a>
     | ^

  12  unknown-attribute
   1  missing-alt

13 errors and 0 warnings in 1 file.
`);
  const json = await inFolder({ 'a.html': page })('check', '--format=json', '@');
  expect(JSON.parse(json.stdout)).toHaveLength(13);
});

test('github gives one command for each finding, with nothing that could start another', async () => {
  const { stdout, code } = await inFolder(APP)('lint', '--format', 'github', '@');
  expect(code).toBe(1);
  expect(stdout.split('\n')).toEqual([
    expect.stringMatching(
      /^::error file=a b%2Cc\.tsx,line=2,col=25,title=invalid-child::<div> from Box .*%0Abox\.tsx:1: <div> is written here/,
    ),
    '::warning file=box.tsx,line=1,col=31,title=unknown-attribute::<div> has no attribute a.',
    '1 error and 1 warning in 2 of 2 files.',
    '',
  ]);
});

const schemaFile = 'node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json';
const schema = JSON.parse(readFileSync(join(root, schemaFile), 'utf8'));
// One pattern in the schema is not valid with the `u` flag.
const isSarif = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

test.each([
  ['lint', '@', ['invalid-child', 'unknown-attribute']],
  ['check', '@', ['invalid-url', 'unclosed-element', 'unknown-attribute']],
  ['check', '@/gone.html', []],
])('sarif from %s %s is valid by its schema', async (command, path, codes) => {
  const log = JSON.parse((await inFolder(APP)(command, '--format', 'sarif', path)).stdout);
  expect(isSarif(log) ? [] : isSarif.errors).toEqual([]);
  const [{ tool, results, invocations }] = log.runs;
  expect(tool.driver.rules.map(({ id }) => id)).toEqual(codes);
  expect([...new Set(results.map(({ ruleId }) => ruleId))].sort()).toEqual(codes);
  expect(invocations[0].executionSuccessful).toBe(codes.length > 0);
  expect(isSarif({ ...log, runs: [{ results }] })).toBe(false);
});

test('sarif has relative addresses, and the trail', async () => {
  const { stdout } = await inFolder(APP)('lint', '--format', 'sarif', '@');
  const [{ locations, relatedLocations }] = JSON.parse(stdout).runs[0].results;
  expect(locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'a%20b%2Cc.tsx' },
    region: { startLine: 2, startColumn: 25 },
  });
  expect(relatedLocations[1].physicalLocation.artifactLocation.uri).toBe('box.tsx');
});

// A small heap stands in for a large file.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { explainEnd } from '../../src/cli/isolation/heap.js';
import { project } from '../dev/project.js';

const row = (id: number) =>
  `<tr><td>${id}</td><td><a href="/customers/${id}">Customer ${id}</a></td><td class="sum">1.50</td><td>Paid</td></tr>\n`;
const table = (rows: number) =>
  `<table>\n${Array.from({ length: rows }, (_, id) => row(id)).join('')}</table>\n`;

const { dir, remove } = project({
  'site/a.html': '<p nope>é</p>',
  'site/b.html': `<div>${'<br>'.repeat(400_000)}</div>`,
  'site/c.html': '<ul><p></p></ul>',
  'table.html': table(12_000),
  'prose.html': `<pre>${'a few more words '.repeat(200_000)}</pre>`,
  'mixed/a.html': `<pre>${'😀'.repeat(70_000)}x${'😀'.repeat(70_000)}</pre>`,
  'mixed/b.html': Buffer.from('<p>\n\xe9', 'latin1'),
  'mixed/c.html': '<b></i>\x1b</b><x-card size="huge"></x-card>\n'.repeat(1500),
  'mixed/d.html': '<div>'.repeat(1100),
  'cards.json': '{ "elements": ["elements.json"], "rules": { "stray-tag": "warning" } }',
  'elements.json': JSON.stringify({
    schemaVersion: '1.0.0',
    modules: [
      {
        kind: 'javascript-module',
        path: 'card.js',
        declarations: [
          {
            kind: 'class',
            name: 'Card',
            customElement: true,
            tagName: 'x-card',
            attributes: [{ name: 'size', type: { text: "'small' | 'large'" } }],
          },
        ],
      },
    ],
  }),
});
afterAll(remove);

function tagwright(
  flags: string[],
  args: string[],
  options: { input?: Buffer; env?: object } = {},
) {
  const main = 'node_modules/tagwright/dist/cli/main.js';
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, main, ...args], {
    cwd: dir,
    input: options.input,
    env: { ...process.env, NODE_OPTIONS: '', NO_COLOR: '1', ...options.env },
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  // A slow run reports its progress.
  return { status, stdout, stderr: stderr.replace(/^\w+ \d+ of \d+ files?\n/gm, '') };
}

const heap = (megabytes: number) => [`--max-old-space-size=${megabytes}`];
const tooLarge = (name: string) =>
  expect.stringMatching(
    `^${name}: the file does not fit in the memory .* NODE_OPTIONS=--max-old-space-size=\\d+, or split the file\n$`,
  );

describe('a file that does not fit is named, and the rest is done', () => {
  function check(format: string): string {
    const { status, stdout, stderr } = tagwright(heap(24), ['check', '--format', format, 'site']);
    expect([status, stderr]).toEqual([2, tooLarge('site/b.html')]);
    return stdout;
  }

  test('by check, as text', () => {
    expect(check('text')).toMatch(
      /^site\/a\.html:1:4.*\nsite\/c\.html:1:5.*in 2 of 2 files\. 1 input could not be checked\.\n$/s,
    );
  });

  test('as JSON', () => {
    expect(JSON.parse(check('json'))).toMatchObject([
      { file: 'site/a.html', code: 'unknown-attribute' },
      { file: 'site/c.html', code: 'invalid-child' },
    ]);
  });

  test('for GitHub', () => {
    expect(check('github')).toMatch(
      /^::error file=site\/a.*\n::error file=site\/c.*\n::error file=site\/b\.html,title=not checked::the file does not fit/,
    );
  });

  test('as SARIF', () => {
    const [{ results, invocations }] = JSON.parse(check('sarif')).runs;
    expect(results).toHaveLength(2);
    expect(invocations).toMatchObject([
      {
        executionSuccessful: false,
        toolExecutionNotifications: [
          {
            message: { text: expect.stringContaining('does not fit') },
            locations: [{ physicalLocation: { artifactLocation: { uri: 'site/b.html' } } }],
          },
        ],
      },
    ]);
  });

  test('by convert, which writes nothing of it', () => {
    const { status, stderr } = tagwright(heap(24), ['convert', '--out-dir', 'out', 'site']);
    expect([status, stderr]).toEqual([2, tooLarge('site/b.html')]);
    expect(readdirSync(join(dir, 'out'))).toEqual(['a.ts', 'c.ts']);
    expect(readFileSync(join(dir, 'out/c.ts'), 'utf8')).toContain('export default ul(p());');
  });

  test('on standard input that is larger than the heap, with the limit in NODE_OPTIONS', () => {
    const [input, env] = [Buffer.alloc(30e6, 'é<br>'), { NODE_OPTIONS: heap(24)[0] }];
    expect(tagwright([], ['convert', '-'], { input, env })).toEqual({
      status: 2,
      stdout: '',
      stderr: tooLarge('<stdin>'),
    });
  });
});

test.each(['check', 'convert'])('%s says the same from a child process as by itself', (command) => {
  const args = [command, '--config', 'cards.json', 'mixed'];
  const direct = tagwright(heap(2048), args);
  expect(direct.stderr).toMatch(/^mixed\/b\.html:2:1: .*not UTF-8.*d\.html: .* too deep/s);
  expect(direct.stdout).toMatch(command === 'check' ? /"huge"/ : /😀x😀/);
  expect(tagwright(heap(128), args)).toEqual(direct);
});

test.each([
  ['check', 'table.html', /^No problems in 1 file/],
  ['convert', 'table.html', /'Customer 11999'/],
  ['check', 'prose.html', /^No problems in 1 file/],
])('%s does %s, of over a megabyte, in a heap of 48 MB', (command, file, output) => {
  const { status, stdout, stderr } = tagwright(heap(48), [command, file]);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(output);
});

test('where no process may be started, a large file is still done', () => {
  const permission = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const flags = [...heap(128), permission, '--allow-fs-read=*'];
  const { status, stdout } = tagwright(flags, ['convert', 'site/c.html']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('ul(p())')]);
});

test('another end of the child process is told in one line too', () => {
  expect(explainEnd('SIGKILL', '', 1)).toMatch(/^the system stopped .* lack of memory/);
  expect(explainEnd('exit code 1', 'file:///a.js:1\n\nTypeError: no\n    at a.js', 1)).toBe(
    'the process that worked on this file ended with exit code 1: TypeError: no',
  );
});

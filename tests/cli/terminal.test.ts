import { expect, test } from 'vitest';
import { codeFrame } from '../../src/cli/code-frame.js';
import { painterFor, Terminal } from '../../src/cli/terminal.js';
import { sink } from './support.js';

const frame = (source: string) =>
  codeFrame([source], { line: 1, column: source.indexOf('<') + 1 }, (_, text) => text);

test('the caret stands under its place after tabs, wide characters and controls', () => {
  expect(frame('\t日本e\u0301\x1b[2J\u202e<p>')).toBe(
    '  1 |  日本e\u0301␛[2J\ufffd<p>\n    |            ^\n',
  );
});

test('a very long line is cut to the part around the place', () => {
  const [code, caret] = frame(`${'a'.repeat(1e6)}<p>${'b'.repeat(1e6)}`).split('\n');
  expect(code).toMatch(/^ {2}1 \| …a{32}<p>b{57}…$/);
  expect(caret!.indexOf('^')).toBe(code!.indexOf('<'));
});

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { TERM: 'dumb' }, false],
  [false, { FORCE_COLOR: '1' }, true],
  [true, { FORCE_COLOR: '0' }, false],
])('on a terminal: %s, with %j, colour is %s', (isTTY, env, coloured) => {
  expect(painterFor({ isTTY }, env)('red', 'a')).toBe(coloured ? '\x1b[31ma\x1b[0m' : 'a');
});

test.each([
  [true, '\rChecked 2 of 9 files\x1b[K\r\x1b[Kdone\n'],
  [false, 'Checked 2 of 9 files so far\ndone\n'],
])('progress waits for a long run, and goes to standard error (terminal: %s)', (isTTY, shown) => {
  let now = 0;
  const [stdout, stderr] = [sink(), sink(isTTY)];
  const terminal = new Terminal(stdout, stderr, () => now);
  terminal.progress('Checked', 1, 9);
  now = 6000;
  terminal.progress('Checked', 2, 9);
  terminal.progress('Checked', 3, 9);
  terminal.say('done');
  expect([stdout.text, stderr.text]).toEqual(['', shown]);
});

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCorpus } from '../../conformance/corpus.js';
import { firstDifference } from '../../conformance/same-document.js';
import { root } from '../../harness/scratch.js';
import { project } from './support.js';

const page = (body: string) => `<!doctype html><html lang=en><title>a</title>${body}`;

const corpus = {
  'nu/index.tsv': 'valid\tx/good.html\nnesting\tbad.html\nnesting\told.html\nparse\tunseen.html\n',
  'nu/x/good.html': page('<p>a'),
  'nu/bad.html': page('<ul><p>a</ul>'),
  'nu/old.html': page('<center>a</center>'),
  'nu/unseen.html': page('<p>labelled invalid, to be missed'),
  'pages/index.tsv': 'file\trepository\nold.html\tnone\n',
  'pages/old.html': page('<center>\n <b>a</b> <i>b</i>\n</center>'),
};

test('the run counts each figure, names the misses, and fails on a missed target', () => {
  const args = ['--import', 'tsx', 'conformance/main.ts', project(corpus).dir, '--runs=0'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  const lines = stdout.split('\n').map((line) => line.trim().replace(/ +/g, ' '));
  expect(lines).toEqual(
    expect.arrayContaining([
      'valid files accepted 1/1 100.0% target 99% ok',
      'parse caught 0/1 0.0% target 90% MISSED',
      'unseen.html',
      'valid files compile 1/1 100.0% target 97% ok',
      'files of these four kinds fail 2/2 100.0% target 80% ok',
      'by a rule of the types 1/2 50.0%',
      'only as convert types an element unknown 1/2 50.0%',
      'all files compile with --loose 4/4 100.0% target 100% ok',
      'valid files pass both 1/1 100.0% target 97% ok',
      'files of these five kinds fail 2/2 100.0% target 95% ok',
      'by lint alone 1/2 50.0%',
      'invalid ones, with --loose 1/1 100.0%',
    ]),
  );
  expect(status).toBe(1);
});

test('either part of a corpus can be given alone', () => {
  const { dir } = project(corpus);
  expect(Object.keys(readCorpus(join(dir, 'nu')))).toEqual(['cases']);
  expect(readCorpus(join(dir, 'pages'))).toEqual({
    pages: { folder: join(dir, 'pages'), list: ['old.html'] },
  });
});

test.each([
  ['<b>a</b> <i>b</i>', '<b>a</b><i>b</i>'],
  ['a <!--b--> c', 'a<!--b-->c'],
  ['<pre>a  b</pre>', '<pre>a b</pre>'],
  ['<script>a  b</script>', '<script>a b</script>'],
  ['<p id=a>', '<p id=A>'],
  ['<template><p></template>', '<template></template>'],
  ['<p>a<!--b-->', '<p>a'],
  ['a&nbsp;b', 'a b'],
])('the comparison tells %j from %j', (original, rendered) => {
  expect(firstDifference(original, rendered)).toContain('became');
});

test('the comparison lets pass what cannot show', () => {
  const original = '<ul>\n <li> a\n b <input checked=checked type=RADIO>\n</ul>';
  expect(firstDifference(original, '<ul><li>a b <input type=radio checked></ul>')).toBeUndefined();
});

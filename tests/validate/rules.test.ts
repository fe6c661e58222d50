import { readFileSync } from 'node:fs';
import { validateHtml } from 'tagwright/validate';
import { describe, expect, test } from 'vitest';
import { model } from '../../src/generated/model/index.js';
import { CODES } from '../../src/model/codes.js';
import { SYNTAXES } from '../../src/validate/values/syntaxes.js';
import { invalid, invalidBeyondNu, toPage, valid, validBeyondNu } from './cases.js';

const found = (markup: string, severity = 'error') =>
  validateHtml(toPage(markup)).flatMap((each) => (each.severity === severity ? each.code : []));

describe.each([...Object.entries(invalid), ...Object.entries(invalidBeyondNu)])(
  '%s',
  (code, cases) => {
    test.each(cases)('%j', (markup) => expect(found(markup)).toEqual([code]));
  },
);

test('mixed descriptors are a fault of srcset, and leave sizes with no use', () => {
  const markup = '<img alt="" srcset="a 1w, b 2x" sizes=1px>';
  expect(found(markup)).toEqual(['invalid-srcset', 'misplaced-attribute']);
});

test.each([...valid, ...validBeyondNu])('accepts %j', (markup) =>
  expect(found(markup)).toEqual([]),
);

test.each([
  ['<img src=a title=b>', 'missing-alt'],
  ['<figure><img src=a> <figcaption>b</figcaption></figure>', 'missing-alt'],
  ['<template><img src=a></template>', 'missing-alt'],
  ['<img src=a alt="" border=0>', 'obsolete-attribute'],
  ['<a name=a></a>', 'obsolete-attribute'],
  ['<ruby><rb>a</rb><rt>b</rt></ruby>', 'obsolete-element'],
  ['<button aria-controls=a></button>', 'dangling-reference'],
  ['<nav aria-labelledby=a></nav>', 'dangling-reference'],
  ['<div role=alert aria-expanded=true></div>', 'ignored-aria'],
  ['<div role=radio aria-checked=mixed></div>', 'ignored-aria'],
  ['<nav role=none aria-label=a></nav>', 'ignored-aria'],
])('only warns of %s', (markup, code) => {
  expect([found(markup), found(markup, 'warning')]).toEqual([[], [code]]);
});

test('every code has a case', () => {
  const elsewhere = ['missing-doctype', 'obsolete-doctype', 'ignored-aria'];
  const covered = new Set([...Object.keys(invalid), ...Object.keys(invalidBeyondNu), ...elsewhere]);
  expect(covered).toEqual(new Set(Object.keys(CODES)));
});

test('every syntax of the model has a check, but for the values of CSS', () => {
  const names = [...JSON.stringify(model).matchAll(/"kind":"syntax","name":"(\w+)"/g)];
  expect(names.length).toBeGreaterThan(50);
  expect(names.map(([, name]) => name!).filter((name) => !(name in SYNTAXES))).toEqual([]);
});

test('the manual lists every code', () => {
  const manual = readFileSync(new URL('../../docs/validation.md', import.meta.url), 'utf8');
  const rows = [
    ...manual
      .split('## Codes')[1]!
      .split('\n## ')[0]!
      .matchAll(/^\| `(.+?)` +\| (.+?) +\|$/gm),
  ];
  expect(Object.fromEntries(rows.map(([, code, text]) => [code, text]))).toEqual(CODES);
});

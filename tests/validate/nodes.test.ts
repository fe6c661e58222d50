import * as h from 'tagwright';
import { circle, g, svg } from 'tagwright/svg';
import { validate } from 'tagwright/validate';
import { expect, test } from 'vitest';
import { setRecorder } from '../../src/tree/origin.js';

const codes = (node: unknown) => validate(node).map((each) => each.code);
const page = (...content: unknown[]) =>
  h.html({ lang: 'en' }, h.head(h.title('t')), h.body(content));

test('judges the tree as built, which a parser would repair', () => {
  expect(validate(page(h.p('a'), h.p(h.div())))).toEqual([
    {
      code: 'invalid-child',
      severity: 'error',
      message: '<p> takes phrasing content, so <div> is not allowed in it.',
      path: 'html > body > p:nth-of-type(2) > div',
    },
  ]);
  expect(codes(h.form(h.div(h.form())))).toEqual(['invalid-descendant']);
  expect(codes(h.div(circle()))).toEqual(['invalid-child']);
  expect(codes(h.table(h.tr(h.td({ colspan: 2 })), h.tr(h.td(), h.td())))).toEqual([]);
});

test('reads values as they will be written', () => {
  const node = h.div(
    { hidden: true, draggable: false, class: ['a'], style: { color: 'red' }, onclick: () => {} },
    h.a({ href: h.unsafeUrl('javascript:print()') }, h.comment('a'), 0),
    h.script({ type: 'importmap' }, h.json({ imports: { a: '/a.js' } })),
    h.time('2024-', '01'),
  );
  expect(codes(node)).toEqual([]);
  expect(codes(h.script({ type: 'importmap' }, h.json({ a: 1 })))).toEqual(['invalid-import-map']);
  expect(codes(h.p({ id: 'a', ID: 'b' }, '\x07'))).toEqual(['invalid-character']);
});

test('gives the call site where one is recorded, in document order', () => {
  let line = 0;
  setRecorder(() => ({ source: `C:/src/a.ts:${++line}:5` }));
  const node = h.ul({ dir: 'up' }, h.div());
  setRecorder(undefined);
  expect(validate(node)).toMatchObject([
    { code: 'invalid-value', file: 'C:/src/a.ts', line: 2, column: 5 },
    { code: 'invalid-child', file: 'C:/src/a.ts', line: 1, column: 5 },
  ]);
});

test('looks inside unsafeHtml, in its context', () => {
  expect(codes(h.button({ id: 'a' }, h.unsafeHtml('<a href=a id=a></a></i>'))).sort()).toEqual([
    'duplicate-id',
    'invalid-descendant',
    'stray-tag',
  ]);
  expect(
    codes([svg(g(h.unsafeHtml('<circle r="1"/>'))), h.tbody(h.unsafeHtml('<tr><td>a'))]),
  ).toEqual([]);
  expect(codes(h.script(h.unsafeHtml('a<b')))).toEqual([]);
  expect(codes(h.unsafeHtml('<!doctype html><title>a</title><li>'))).toEqual(['invalid-child']);
});

test('looks inside srcdoc, which has ids of its own and needs no title', () => {
  const inner = h.html(h.head(), h.body(h.p({ id: 'a' }), h.li()));
  expect(validate(h.iframe({ id: 'a', srcdoc: inner }))).toMatchObject([
    { code: 'invalid-child', path: 'iframe#a > html > body > li' },
  ]);
});

test('asks for context only where it is known', () => {
  const parts = [h.div({ role: 'tab' }), h.area(), h.label({ for: 'a' })];
  const severities = (node: unknown) => validate(node).map((each) => each.severity);
  expect(severities(parts)).toEqual(['warning']);
  expect(severities(page(parts))).toEqual(['error', 'error', 'error']);
});

test('assumes the best of content that has not arrived', () => {
  const later = Promise.resolve(null);
  expect(
    codes(page(h.details(later, h.p()), h.table(h.tr(later), h.tr(h.td({ colspan: 2 }))))),
  ).toEqual([]);
  expect(codes(h.ul(later, h.p()))).toEqual(['invalid-child']);
});

test('refuses what render refuses', () => {
  let node = h.div();
  for (let depth = 1; depth < 1024; depth++) node = h.div(node);
  expect(codes(node)).toEqual([]);
  expect(() => validate(h.div(node))).toThrow('nested too deep');
  expect(() => validate({ tag: 'p' })).toThrow('cannot take an object');
});

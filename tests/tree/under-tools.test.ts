// Nodes as test runners, the console and other copies of the package see them.
import assert from 'node:assert';
import { format } from 'node:util';
import { expect as jestExpect } from 'expect';
import * as h from 'tagwright';
import { comment, div, fragment, js, p, render, span } from 'tagwright';
import { defer } from 'tagwright/server';
import { describe, expect, test, vi } from 'vitest';
import { IMPORTS, load, precompiled } from '../plugin/programs.js';

const ASSERTIONS = {
  'Vitest toEqual': (a, b) => expect(a).toEqual(b),
  'Vitest toStrictEqual': (a, b) => expect(a).toStrictEqual(b),
  'Vitest toMatchObject': (a, b) => expect({ a, more: 1 }).toMatchObject({ a: b }),
  'Vitest toContainEqual': (a, b) => expect([a]).toContainEqual(b),
  'Chai deep.equal': (a, b) => expect(a).to.deep.equal(b),
  'Jest toEqual': (a, b) => jestExpect(a).toEqual(b),
  'Jest toStrictEqual': (a, b) => jestExpect(a).toStrictEqual(b),
  'Jest toMatchObject': (a, b) => jestExpect({ a, more: 1 }).toMatchObject({ a: b }),
  'assert.deepEqual': assert.deepEqual,
  'assert.deepStrictEqual': assert.deepStrictEqual,
};

const after = (use, node) => (use(node), node);
const promise = Promise.resolve('a');
const onclick = () => {};
const { folded } = load(
  precompiled(`${IMPORTS} export const folded = (x) => div({ id: 'a' }, p('b', x));`),
);

describe.each(Object.entries(ASSERTIONS))('%s', (_, assertEqual) => {
  test('passes for the same content, however it was made or used', () => {
    const plain = () => div({ id: 'a' }, p('b', 'c'));
    assertEqual(plain(), div({ id: 'a', title: undefined }, [p(fragment('bc')), null]));
    assertEqual(after(render, plain()), plain());
    assertEqual(
      after((node) => node.children[0].children, plain()),
      Object.freeze(plain()),
    );
    assertEqual(folded('c'), plain());
    assertEqual(p(1), p('1'));
    assertEqual(p({ onclick }, promise), p({ onclick }, promise));
  });

  test('fails for other content', () => {
    const pairs = [
      [div(p('a')), span('b')],
      [div(p('a')), div(p('b'))],
      [p({ id: 'a' }), p({ id: 'b' })],
      [p('<b></b>'), p(h.b())],
      [fragment('a'), fragment('b')],
      [comment('a'), comment('b')],
      [js`a`, js`b`],
      [p({ onclick }), p({ onclick() {} })],
      [p(promise), p(Promise.resolve('b'))],
      [p(defer('a')), p(defer('b'))],
      [folded('c'), folded('d')],
    ];
    for (const [a, b] of pairs) expect(() => assertEqual(a, b), format(a, b)).toThrow();
  });
});

test('the console, snapshots and failed assertions show the markup', () => {
  const node = div({ id: 'a', onclick }, p('b'), promise);
  const markup = '<div id="a" onclick="[function]"><p>b</p>[async]</div>';
  expect(format(node)).toBe(markup);
  expect(format({ node })).toContain(markup);
  expect(p('a < b')).toMatchInlineSnapshot(`"<p>a &lt; b</p>"`);
  expect(() => assert.deepStrictEqual(p('a'), p('b'))).toThrow(/<p>a<\/p>[^]*<p>b<\/p>/);
  expect(() => jestExpect(p('a')).toEqual(p('b'))).toThrow(/<p>b<\/p>[^]*<p>a<\/p>/);
});

test('a copy of a node is refused', () => {
  for (const copy of [structuredClone(p('x')), { ...p('x') }, structuredClone(comment('x'))]) {
    expect(() => div(copy)).toThrow('<div> cannot have an attribute named "copy of a node"');
    expect(() => div('a', copy)).toThrow('<div> cannot take an object as a child');
  }
});

test('parsed JSON never passes for a node', () => {
  const parsed = JSON.parse(JSON.stringify([h.unsafeHtml('<b>'), { kind: 'html', text: '<b>' }]));
  expect(render(p('a', parsed[0]))).toBe('<p>a&lt;b&gt;</p>');
  expect(() => p('a', parsed[1])).toThrow('cannot take an object');
});

test('a node from a second copy of the package gets an error that says so', async () => {
  vi.resetModules();
  const other = await import('tagwright');
  for (const use of [
    () => div(other.p()),
    () => div('a', [other.fragment()]),
    () => render(other.p()),
    () => div({ onclick: other.js`a` }),
    () => div({ style: { color: other.css`red` } }),
    () => h.a({ href: other.unsafeUrl('a') }),
    () => h.iframe({ srcdoc: other.p() }),
    () => js`${other.js`a`}`,
    () => h.css`${other.css`a`}`,
  ]) {
    expect(use).toThrow('a second copy of tagwright');
  }
});

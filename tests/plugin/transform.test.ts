import { parseSync } from 'oxc-parser';
import { p, render } from 'tagwright';
import { at, named } from 'tagwright/internal';
import { describe, expect, test } from 'vitest';
import { transformModule } from '../../src/plugin/transform.js';

const IMPORTS = `import { div, p, component, customElement } from 'tagwright'; import * as h from 'tagwright';\n`;

function run(code: string, path = '/app/a.ts', root = '/app') {
  const result = transformModule(path, code, { root, sourceMap: true })?.code ?? code;
  expect(parseSync('a.ts', result).errors).toEqual([]);
  return result;
}
const columns = (body: string) =>
  [...run(IMPORTS + body).matchAll(/"a\.ts:2:(\d+)"/g)].map((found) => +found[1]!);
const names = (body: string) =>
  [...run(IMPORTS + body).matchAll(/_named\("(.*?)"/g)].map((found) => found[1]);

describe('calls', () => {
  test.each([
    '(div) => div()',
    '({ a: [div = 1] }) => div()',
    '(...div) => div()',
    '(h) => h.div()',
    '{ div(); function div() {} }',
    '{ class div {} div(); }',
    '{ const { div } = other; div(); }',
    'function f() { div(); if (a) { var div; } }',
    '(function div() { div(); })',
    'try {} catch (div) { div(); }',
    'for (const div of all) div();',
    'switch (a) { case 1: let div; default: div(); }',
    'class A { constructor(private div) { div(); } }',
    'class A { static { var div; div(); } }',
    'namespace N { const div = a; div(); }',
    'other.div(); new div(); h[a].call();',
    'let changing = div; changing();',
    'const a = b, b = a, c = [c[a]]; a(); c[b]();',
    'const either = a ? div : other; either();',
    "import { span } from 'tagwright-extras'; span();",
  ])('leaves alone: %s', (body) => expect(columns(body)).toEqual([]));

  test.each([
    '{ let div; } §div();',
    'function f() { var div; } §div();',
    'function f(a = §div()) { var div; }',
    'switch (§div()) { case 1: let div; }',
    'function f() { type div = 1; §div(); }',
    'const o = { div: 1, p() { §p(); } };',
    'const alias = h.div, { p: other } = h; §alias(); §other();',
    'const levels = [h.h1, h.h2] as const; §levels[n](); §h[name]();',
    "const Widget = §customElement('x-y'); §Widget();",
    "const { rect } = await import('tagwright/svg'); §rect();",
    'function f() { return§(div as any)<T>(); }',
    '§h.js`a${§h.json(1)}`;',
  ])('finds: %s', (marked) => {
    const expected = [...marked.matchAll(/§/g)].map(({ index }, before) => index - before + 1);
    expect(columns(marked.replaceAll('§', ''))).toEqual(expected);
  });

  test('counts lines and columns as an editor does, and writes Windows paths the same way', () => {
    const code = `\ufeffimport{p}from'tagwright';p();\r\n/*😀*/p();`;
    expect(run(code, 'c:\\app\\src\\a.ts', 'C:/App').match(/src[^"]*/g)).toEqual([
      'src/a.ts:1:26',
      'src/a.ts:2:7',
    ]);
  });

  test('keeps a hashbang, directives, line numbers and the user’s names', () => {
    const code = `#!/usr/bin/env node\n'use client'\n${IMPORTS}const __tagwright_at = p();`;
    const result = run(code);
    expect(result).toMatch(/^#!.*\n'use client'\n;import\{at as __tagwright_at_\}/);
    expect(result.split('\n')).toHaveLength(4);
  });

  test.each(["const A = () => 'tagwright';", `${IMPORTS}div(`])('skips the file: %s', (code) => {
    expect(transformModule('/app/a.ts', code, { root: '/app', sourceMap: true })).toBeUndefined();
  });
});

describe('components', () => {
  test.each([
    ['export default function Page() { return a, div(); }', ['Page']],
    ['const A = (() => div()) satisfies View;', ['A']],
    ['const ui = { A() { return div(); }, B: () => p(), get C() { return c; } };', ['A', 'B']],
    ['function A() { list.map(() => { return p(); }); return; }', []],
    ['async function* Rows() { yield p(); yield* more(); return 1; }', ['Rows', 'Rows']],
    ["function Inner() { return p(); } component('Outer', Inner);", []],
    ['declare function A(): void; function helper() { return p(); }', []],
  ])('%s', (body, expected) => expect(names(body)).toEqual(expected));

  test('what is not markup is returned as the very same object', async () => {
    const stream = new ReadableStream();
    const cancellable = Object.assign(Promise.resolve(1), { cancel() {} });
    for (const value of [stream, cancellable, { then() {} }, [stream, NaN], new Response()]) {
      expect(named('Get', value)).toBe(value);
    }
    expect(await named('Get', Promise.resolve(stream))).toBe(stream);
  });

  test('a position does not outlive a call that throws', () => {
    const call = at('a.ts:1:1', p) as (child: unknown) => unknown;
    expect(() => call(Symbol())).toThrow('(at a.ts:1:1)');
    expect(render(p(), { sourceMap: true })).toBe('<p></p>');
  });
});

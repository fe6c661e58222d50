import fc from 'fast-check';
import { div, render, transform } from 'tagwright';
import { renderAsync, renderToStream } from 'tagwright/server';
import { validate } from 'tagwright/validate';
import { describe, expect, test } from 'vitest';
import { headOf } from '../../src/tree/nodes.js';
import { seeded } from '../support/trees.js';
import { expressions, IMPORTS, load, precompiled, programOf } from './programs.js';

const isFolded = (node) => !Array.isArray(headOf(node));

const attempt = async (run) => {
  try {
    return await run();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
};

function visits(node) {
  const seen = [];
  transform(
    node,
    (each) => void seen.push(each.text ?? [each.tag, each.namespace, Object.keys(each.attributes)]),
  );
  return seen;
}

const VIEWS = {
  plain: (node) => render(node),
  pretty: (node) => render(node, { pretty: true }),
  traced: (node) => render(node, { sourceMap: true }),
  awaited: (node) => renderAsync(node),
  streamed: (node) => new Response(renderToStream(node)).text(),
  findings: (node) => validate(node),
  visits,
};

/** All that can be seen of a program. Each view gets a new node, as looking inside expands one. */
async function observe(source) {
  const { run } = load(source);
  const seen = {};
  for (const [name, view] of Object.entries(VIEWS)) {
    const log = (seen.log = []);
    const list = ['a'];
    const note = (value) => (
      log.push(Object(value) === value ? typeof value : String(value)),
      value
    );
    seen[name] = await attempt(async () => {
      const [node] = await run(note, list, () => note(list.push('<')));
      return [await attempt(() => view(node)), await attempt(() => render(node))];
    });
  }
  return seen;
}

test('a precompiled program does all that the plain one does', async () => {
  const met = { folded: 0, written: 0, refused: 0 };
  await fc.assert(
    fc.asyncProperty(expressions, async (expression) => {
      const source = programOf(expression);
      const [compiled, expected] = [precompiled(source), await observe(source)];
      expect(await observe(compiled)).toEqual(expected);
      if (compiled === source) return;
      met.folded++;
      met[typeof expected.plain === 'string' ? 'refused' : 'written']++;
    }),
    seeded(Number(process.env.RUNS ?? 500)),
  );
  expect(met.written).toBeGreaterThan(250);
  expect(met.refused).toBeGreaterThan(20);
});

describe('folds', () => {
  test('into constant strings', () => {
    const code = precompiled(
      `${IMPORTS}div({ class: ['a', null] }, p('1 < 2'), h.a({ href }, text));`,
    );
    expect(code).toContain(
      JSON.stringify(['<div class="a"><p>1 &lt; 2</p><a href="', '">', '</a></div>']),
    );
    expect(code).not.toMatch(/div\(|p\(|h\.a\(/);
  });

  test.each([
    'export const run = (x) => p(x, x)',
    'export const run = (x) => ((y) => (p(x, y)))(x)',
    'export function run(x) { "use strict"; return(p as any)<never>(x!, <any>x,) // end\n}',
    'export const run = (x) => { const y = x\np(y)\nreturn p(x, (0, y)) }',
    'const { p: alias } = h, node = alias(String(1), 1); export const run = () => node',
    'const early = run(1); export function run(x) { return p(x, x) }',
    'export const run = (x) => new (class { get node() { return p(x, x) } })().node',
    'class A { static node; static { A.node = p(String(1), 1) } } export const run = () => A.node',
    'namespace N { export const node = p(String(1), 1) } export const run = () => N.node',
    'export const run = ($tw0, $tw1 = 1) => p($tw0, $tw1)',
    'export const run = (x, f = () => p(x, x)) => f()',
    'export const run = () => p({ title: undefined }, /* ) */ 1, `1`)',
  ])('%s', (body) => {
    const node = load(precompiled(IMPORTS + body)).run(1);
    expect(isFolded(node)).toBe(true);
    expect(render(node)).toBe('<p>11</p>');
  });

  test('with no line moved', () => {
    const lines = precompiled(`${IMPORTS}div(\n  p('a'),\n  here,\n);\nthere;`).split('\n');
    expect([lines[4], lines[6]]).toEqual([expect.stringContaining('here'), 'there;']);
  });

  test.each(['\\ud800', '\\ue0000\\ue001', '\\u2028', '$&'])('the text %s', (text) => {
    const source = `${IMPORTS}export const run = (x) => p('${text}', x, \`${text}\`);`;
    expect(render(load(precompiled(source)).run(1))).toBe(render(load(source).run(1)));
  });
});

test.each([
  '(div) => div(1)',
  'let changing = div; changing(1)',
  'h[name](1)',
  'h.render(1); h.comment("a"); h.customElement("x-y")(1); h.toString()',
  '(await import("tagwright")).div(1)',
  'div(...all)',
  'div({ ...rest }); div({ [name]: 1 }); div({ get id() {} }); div({ id: a, id: b })',
  'div({ "a b": 1 }); div(true); h.br("a"); h.script("f()")',
  '(node = div(x)) => node',
  'class A { node = div(x) }',
])('leaves alone: %s', (body) => expect(precompiled(IMPORTS + body)).toBe(IMPORTS + body));

describe('holes keep their values', () => {
  const { tree, steps, slow } = load(
    precompiled(`${IMPORTS}
      export const tree = (n) => div(n, n > 0 && [tree(n - 1), p(-n)], n);
      export function* steps() { return p(yield, h.b(yield), yield); }
      export const slow = async (a, b) => p(a, await b, a);`),
  );

  test('in recursion', () => {
    expect(render(tree(1))).toBe('<div>1<div>00</div><p>-1</p>1</div>');
  });

  test('in generators and async functions that take turns', async () => {
    const [one, two] = [steps(), steps()];
    const [last] = [0, 1, 2, 3].map((n) => [one.next(n).value, two.next(-n).value]).slice(-1);
    expect(render(last)).toBe('<p>1<b>2</b>3</p><p>-1<b>-2</b>-3</p>');
    expect(render(await Promise.all([slow(1, 2), slow(3, 4)]))).toBe('<p>121</p><p>343</p>');
  });
});

test('the depth limit counts folded elements', () => {
  const { wrap } = load(precompiled(`${IMPORTS}export const wrap = (x) => h.ul(h.li(x));`));
  const nest = (count) => Array.from({ length: count }).reduce(wrap, 'x');
  expect(render(nest(512))).toContain('x');
  expect(() => render(div(nest(512)))).toThrow('<li> is nested too deep');
  expect(() => render(nest(20_000))).toThrow('<ul> is nested too deep');
});

test.each(['awaited', 'streamed'])('rows stay folded when a long page is %s', async (view) => {
  const source = `${IMPORTS}
    export const rows = Array.from({ length: 2000 }, (_, id) => p({ id }, h.span('row ', id)));
    export const page = (late) => div(p(late), div({ class: 'rows' }, rows));`;
  const { rows, page } = load(precompiled(source));
  const html = await VIEWS[view](page(Promise.resolve('late')));
  expect(html).toBe(render(load(source).page('late')));
  expect(rows.every(isFolded)).toBe(true);
});

// The functions given to `page.evaluate` run in Chromium, where the bundle is the global `lib`.
import fc from 'fast-check';
import { p } from 'tagwright';
import { toDom } from 'tagwright/dom';
import { renderToStream } from 'tagwright/server';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../harness/browser.js';
import { textOf } from '../server/support.js';
import { build, documents, seeded, trees } from '../support/trees.js';
import { bundle, SNAPSHOT } from './support.js';

declare const lib, snapshot;
let browser, page;

beforeAll(async () => {
  const code = await bundle(`
    export * from 'tagwright';
    export * as s from 'tagwright/svg';
    export * as m from 'tagwright/mathml';
    export { toDom } from 'tagwright/dom';
    export { build } from './tests/support/trees.js';`);
  browser = await launchBrowser();
  page = await browser.newPage();
  await page.setContent('<!doctype html>');
  await page.addScriptTag({ content: `${code}\n${SNAPSHOT}` });
});

afterAll(() => browser?.close());

test('toDom, render and the stream give the same document', async () => {
  const plains = fc.sample(documents, seeded(300));
  const streamed = await Promise.all(
    plains.map((plain) => textOf(renderToStream(build(plain, async (child) => child)))),
  );
  const results = await page.evaluate(
    (json) => {
      const parse = (html) => new DOMParser().parseFromString(html, 'text/html');
      return JSON.stringify(
        JSON.parse(json).map(([plain, html]) => {
          const node = lib.build(plain);
          const built = lib.toDom(node, { document: parse('') });
          const parsed = [lib.render(node), html].map((text) => parse(text).documentElement);
          return [built, ...parsed].map(snapshot);
        }),
      );
    },
    JSON.stringify(plains.map((plain, index) => [plain, streamed[index]])),
  );
  expect(JSON.parse(results)).toHaveLength(300);
  for (const [built, rendered, fromStream] of JSON.parse(results)) {
    expect(built).toEqual(rendered);
    expect(built).toEqual(fromStream);
  }
});

test('toDom and render agree in a live page too, where noscript holds text', async () => {
  const results = await page.evaluate(
    (json) => {
      return JSON.stringify(
        JSON.parse(json).map((plain) => {
          const node = lib.build(plain);
          const parsed = document.createRange().createContextualFragment(lib.render(node));
          return [lib.toDom(node), parsed.firstChild].map(snapshot);
        }),
      );
    },
    JSON.stringify(fc.sample(trees, seeded(300))),
  );
  expect(results).toContain('"noscript"');
  for (const [built, parsed] of JSON.parse(results)) expect(built).toEqual(parsed);
});

test.each([
  ['rows straight in a table', `table(caption('c'), tr(td()), comment('c'), tr(td()), tfoot())`],
  ['unsafeHtml in a table', `table(tbody(unsafeHtml('<tr><td>a')))`],
  ['unsafeHtml in SVG', `s.svg(unsafeHtml('<lineargradient viewbox="0"/>'))`],
  ['unsafeHtml in a template', `template(unsafeHtml('<td>a</td>'))`],
  ['unsafeHtml beside text', `p('a', unsafeHtml('&amp;<b>c</b>d'), 'e')`],
  [
    'xlink and xmlns',
    `s.svg({ xmlns: 'http://www.w3.org/2000/svg' }, s.use({ 'xlink:href': '#a' }))`,
  ],
  ['names in upper case', `div({ 'data-A': 1, 'data-a': 2, TITLE: 't' }, s.svg({ 'data-B': 1 }))`],
  ['guarded URLs', `a({ href: ' JavaScript:x' }, s.svg(s.a({ 'xlink:href': 'javascript:x' })))`],
  ['srcdoc', `iframe({ srcdoc: p('<"') })`],
  ['booleans and a js handler', 'input({ disabled: true, draggable: false, oninput: js`go()` })'],
  [
    'a shadow root',
    `div(template({ shadowrootmode: 'open' }, slot()), template({ shadowrootmode: 'open' }), 'a')`,
  ],
  ['a shadow root that its host refuses', `ul(template({ shadowrootmode: 'open' }, slot()))`],
])('builds %s as the parser does', async (_, source) => {
  const [built, parsed] = await page.evaluate(`with (lib) {
    const node = ${source};
    const parent = document.createElement('div');
    parent.setHTMLUnsafe(render(node));
    [toDom(node), parent.firstChild].map(snapshot);
  }`);
  expect(built).toEqual(parsed);
});

test('gives controls the state that the parser would', async () => {
  const state = await page.evaluate(() => {
    const { toDom, input, option, select, textarea, video } = lib;
    return [
      toDom(input({ type: 'range', value: 150, max: 200 })).value,
      toDom(input({ type: 'range', max: 10 })).value,
      toDom(select(option('a'), option({ selected: true }, 'b'), option('c'))).value,
      toDom(textarea('\na')).value,
      toDom(video({ muted: true })).muted,
    ];
  });
  expect(state).toEqual(['150', '5', 'b', '\na', true]);
});

test('gives an element for an element, and a fragment for the rest', async () => {
  const kinds = await page.evaluate(() => {
    const { toDom, fragment, p, s, m, unsafeHtml } = lib;
    const roots = [p(), s.circle(), m.math(), fragment(p()), [p(), 'a'], 'a', null];
    return [
      ...roots.map((root) => toDom(root).constructor.name),
      toDom(unsafeHtml('<tr>')).firstChild.localName,
    ];
  });
  expect(kinds).toEqual([
    'HTMLParagraphElement',
    'SVGCircleElement',
    'MathMLElement',
    ...Array(4).fill('DocumentFragment'),
    'tr',
  ]);
});

test('a function handles events, and leaves no attribute', async () => {
  const result = await page.evaluate(() => {
    const seen = [];
    const log = (event) => void seen.push(event.type);
    const button = lib.toDom(lib.button({ onclick: log, onfocusin: log, onrowAdded: log }));
    button.click();
    for (const type of ['focusin', 'rowAdded']) button.dispatchEvent(new Event(type));
    lib.toDom(lib.body({ onhashchange: log }));
    dispatchEvent(new Event('hashchange'));
    return [button.outerHTML, ...seen];
  });
  expect(result).toEqual(['<button></button>', 'click', 'focusin', 'rowAdded', 'hashchange']);
});

test('upgrades a customized built-in, but not inside a template', async () => {
  const result = await page.evaluate(() => {
    class Fancy extends HTMLButtonElement {}
    customElements.define('x-fancy', Fancy, { extends: 'button' });
    const button = lib.button({ is: 'x-fancy' });
    const inert = lib.toDom(lib.template(button)).content.firstChild;
    return [lib.toDom(button), inert, document.importNode(inert)].map(
      (made) => made instanceof Fancy,
    );
  });
  expect(result).toEqual([true, false, true]);
});

test('sets a name that setAttribute refuses, as it does in older browsers', async () => {
  const html = await page.evaluate(() => {
    const { setAttribute } = Element.prototype;
    Element.prototype.setAttribute = function (name, value) {
      if (name.startsWith('@')) throw new DOMException(name, 'InvalidCharacterError');
      setAttribute.call(this, name, value);
    };
    try {
      return lib.toDom(lib.p({ '@click.once': 'a"b', id: 'c' })).outerHTML;
    } finally {
      Element.prototype.setAttribute = setAttribute;
    }
  });
  expect(html).toBe('<p @click.once="a&quot;b" id="c"></p>');
});

test('a script runs when it is put in the page, and not before', async () => {
  const runs = await page.evaluate(() => {
    const element = lib.toDom(lib.div(lib.script(lib.js`self.ran = ${'</script>'}`)));
    const before = self.ran;
    document.body.append(element);
    return [before, self.ran];
  });
  expect(runs).toEqual([undefined, '</script>']);
});

test('sets source attributes when asked', async () => {
  const html = await page.evaluate(() => {
    const Card = lib.component('Card', () => lib.div());
    return [true, false].map((sourceMap) => lib.toDom(Card(), { sourceMap }).outerHTML);
  });
  expect(html).toEqual(['<div data-tagwright-component="Card"></div>', '<div></div>']);
});

test.each([
  [`div(Promise.resolve('a'))`, /<div> holds a promise.*await it/],
  [`script(Promise.resolve('a'))`, /<script> holds a promise/],
  [`JSON.parse('{"kind":"html","text":"<b>"}')`, /cannot take an object/],
  [`Array(1025).fill().reduce((inner) => div(inner), 'a')`, /nested too deep/],
])('refuses %s', async (source, message) => {
  await expect(page.evaluate(`with (lib) toDom(${source})`)).rejects.toThrow(message);
});

test('says so when there is no DOM', () => {
  expect(() => toDom(p())).toThrow(/needs a DOM/);
});

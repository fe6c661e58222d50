import { runInNewContext } from 'node:vm';
import * as h from 'tagwright';
import { css, js, json, render, unchecked, unsafeHtml, unsafeUrl } from 'tagwright';
import * as svg from 'tagwright/svg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parsePlain } from '../support/trees.js';

const written = (attributes) => render(h.input(attributes)).slice('<input'.length, -1);

describe('values', () => {
  test.each([
    [{ id: undefined, title: null, hidden: false }, ''],
    [{ disabled: true, value: '', min: 0, max: 10n }, ' disabled value="" min="0" max="10"'],
    [{ id: 'a', required: true, name: 'b' }, ' id="a" required name="b"'],
    [{ 'aria-hidden': false, draggable: true }, ' aria-hidden="false" draggable="true"'],
    [{ 'data-on': true, 'data-off': false }, ' data-on="true" data-off="false"'],
    [{ class: ['a', false, null, 0, '', 'b'] }, ' class="a b"'],
    [{ class: ['a', [false, ['b']], []] }, ' class="a b"'],
    [{ class: [false], style: {} }, ''],
    [{ class: { a: true, b: false, 'c d': 1 } }, ' class="a c d"'],
    [{ class: ['a', { b: true }, { c: null }] }, ' class="a b"'],
    [{ class: { a: false }, 'aria-describedby': false }, ''],
    [{ 'aria-describedby': ['a', false, 'b'] }, ' aria-describedby="a b"'],
    [{ 'on-label': 'Yes' }, ' on-label="Yes"'],
    [{ ...{ PATTERN: 'a' }, id: 'b', pattern: '' }, ' id="b" pattern=""'],
    [{ pattern: '', PATTERN: 'a' }, ' PATTERN="a"'],
    [{ PATTERN: 'a', pattern: undefined }, ''],
    [
      {
        style: {
          webkitLineClamp: 2,
          WebkitBoxOrient: 'vertical',
          msFlex: 1,
          MozAppearance: 'none',
        },
      },
      ' style="-webkit-line-clamp:2;-webkit-box-orient:vertical;-ms-flex:1;-moz-appearance:none"',
    ],
    [{ style: { cssFloat: 'left', order: 1 } }, ' style="float:left;order:1"'],
    [{ style: { color: 'red;', top: '0 ; ' } }, ' style="color:red;top:0"'],
    [
      { accept: ['a', 'b'], coords: [0, 1], rel: ['c', 'd'] },
      ' accept="a,b" coords="0,1" rel="c d"',
    ],
    [{ 'data-from': new URL('https://example.com') }, ' data-from="https://example.com/"'],
    [{ src: new URL('https://example.com/?a&b') }, ' src="https://example.com/?a&amp;b"'],
    [{ 'data-x': json({ a: 1 }) }, ' data-x="{&quot;a&quot;:1}"'],
    [{ onclick: js`f(${'a'})` }, ' onclick="f(&quot;a&quot;)"'],
    [{ style: { fontSize: '1em', '--myGap': 0, top: null } }, ' style="font-size:1em;--myGap:0"'],
    [{ style: { color: 'red;top:0' } }, ' style="color:red\\;top:0"'],
    [{ style: { content: "';'", mask: 'url(a;b)' } }, ` style="content:';';mask:url(a;b)"`],
    [{ style: css`top: ${'0;left:0'}` }, ' style="top: 0\\3b left:0"'],
    [Object.assign(Object.create(null), { id: 'a' }), ' id="a"'],
    [runInNewContext('({ id: "a" })'), ' id="a"'],
    [JSON.parse('{"__proto__":"a","constructor":"b"}'), ' __proto__="a" constructor="b"'],
  ])('case %#', (attributes, html) => {
    // Later calls meet what the first ones left in the caches.
    for (let i = 0; i < 3; i++) expect(written(attributes)).toBe(html);
  });

  test.each([
    [{ onclick: 'f()' }, 'onclick of <input> takes js`...`, not a string'],
    [{ ONCLICK: 'f()' }, 'takes js'],
    [{ onclick: 1 }, 'takes js'],
    [{ onclick: json('f()') }, 'takes js'],
    [{ onclick: { kind: 'js', text: 'f()' } }, 'takes js'],
    [unchecked({ onfuture: 'f()' }), 'takes js'],
    [{ onclick() {} }, 'only toDom() takes'],
    [{ title: {} }, 'title of <input> cannot be an object'],
    [{ title: h.b() }, 'title of <input> cannot be'],
    [{ title: Symbol() }, 'cannot be a symbol'],
    [{ title() {} }, 'cannot be a function'],
    [{ rel: [[{}]] }, 'rel of <input> cannot be an object'],
    [{ class: [h.b()] }, 'class of <input> cannot be'],
    [{ style: { 'a:b;c': 1 } }, 'cannot have a style named'],
    [{ style: { top: {} } }, 'style top of <input> cannot be an object'],
  ])('refusal %#', (attributes, message) => {
    for (let i = 0; i < 2; i++) expect(() => written(attributes)).toThrow(message);
  });

  test('of two names that differ only in case, the browser sees the later', () => {
    const html = render(h.iframe({ ...{ SANDBOX: 'allow-scripts' }, sandbox: '' }));
    expect(parsePlain(html)[0].attributes).toEqual({ sandbox: '' });
  });

  test('a getter is read once', () => {
    const values = ['/safe', 'javascript:f()'];
    const attributes = Object.defineProperty({}, 'src', {
      enumerable: true,
      get: () => values.shift(),
    });
    expect(written(attributes)).toBe(' src="/safe"');
  });

  test('a polluted prototype adds nothing', () => {
    onTestFinished(() => void delete Object.prototype.polluted);
    Object.prototype.polluted = 'yes';
    expect(written({ id: 'a' })).toBe(' id="a"');
  });

  test('lists that start alike do not affect each other', () => {
    const first = h.b({ class: 'a', id: 'b' });
    const others = [
      h.b({ class: 'a', id: 'b', hidden: true }),
      h.b({ id: 'b' }),
      h.b({ class: 'a' }),
    ];
    for (let i = 0; i < 2; i++) {
      expect(render([first, others, h.i({ class: 'a' })])).toBe(
        '<b class="a" id="b"></b><b class="a" id="b" hidden></b><b id="b"></b><b class="a"></b><i class="a"></i>',
      );
    }
  });

  test('more names and values than any cache holds are all right', () => {
    for (let i = 0; i < 12_000; i++) {
      const [name, value] = [`data-${i % 6000}`, `"${i % 700}`];
      const expected = ` class="&quot;${i % 700}" ${name}="&quot;${i % 700}"`;
      if (written({ class: value, [name]: value }) !== expected) expect.fail(`Wrong at ${i}`);
    }
  });
});

describe('names', () => {
  test.each(['a b', 'x"><i', '', 'a=b', 'a/', "a'", 'a\n', 'a\0'])('%j is refused', (name) => {
    expect(() => h.p({ [name]: 'x' })).toThrow('<p> cannot have an attribute named');
  });

  test.each(['@click', ':is', 'x-on:a.b', 'hx-get', 'é'])('%j is written', (name) => {
    expect(written({ [name]: 'x' })).toBe(` ${name}="x"`);
  });
});

describe('the URL guard', () => {
  const BLOCKED = 'about:invalid#unsafe-url';

  test.each([
    'javascript:f()',
    'JaVaScRiPt:f()',
    'vbscript:f()',
    ' \x01javascript:f()',
    'java\tscr\nipt\r:f()',
    '\u00a0javascript:f()',
    ['javascript:f()'],
    new URL('javascript:f()'),
  ])('blocks %j', (href) => {
    for (let i = 0; i < 3; i++) expect(render(h.a({ href }))).toBe(`<a href="${BLOCKED}"></a>`);
  });

  test.each(['', '/javascript:', 'javascript.html', 'video/a:b', 'mailto:a@example.com', '#a'])(
    'lets %j through',
    (href) => expect(h.a({ href }).attributes.href).toBe(href),
  );

  test.each([
    [h.a, 'HREF'],
    [h.form, 'action'],
    [h.button, 'formaction'],
    [h.iframe, 'src'],
    [h.object, 'data'],
    [h.base, 'href'],
    [svg.a, 'href'],
    [svg.a, 'xlink:href'],
    [svg.set, 'to'],
    [svg.animate, 'from'],
    [svg.animate, 'by'],
    [svg.animate, 'values'],
    [h.customElement('x-link'), 'href'],
    [h.uncheckedElement('frame'), 'src'],
  ])('case %#', (builder, name) => {
    expect(builder({ [name]: 'javascript:f()' }).attributes[name]).toBe(BLOCKED);
    expect(render(builder({ [name]: unsafeUrl('javascript:"') }))).toContain('"javascript:&quot;"');
  });

  test('looks at each value of an animation, and leaves other attributes alone', () => {
    expect(svg.animate({ values: '/a; javascript:f()' }).attributes.values).toBe(`/a;${BLOCKED}`);
    expect(written({ title: 'javascript:' })).toBe(' title="javascript:"');
  });
});

describe('srcdoc', () => {
  const inner = (srcdoc) => parsePlain(render(h.iframe({ srcdoc })))[0].attributes.srcdoc;

  test('holds a node, escaped once more', () => {
    expect(inner(h.p('<"'))).toBe('<p>&lt;"</p>');
    expect(inner(h.html())).toBe('<!doctype html><html></html>');
    expect(inner(unsafeHtml('<b>'))).toBe('<b>');
    expect(inner(json('<b>&'))).toBe('"\\u003cb\\u003e&amp;"');
  });

  test.each(['srcdoc', 'SRCDOC'])('%s refuses a string', (name) => {
    expect(() => h.iframe({ [name]: '<script>' })).toThrow('takes a node, not a string');
  });
});

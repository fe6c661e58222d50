import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convertHtml } from '../../src/convert/convert.js';
import { TooDeepError } from '../../src/html/too-deep.js';
import { expressionOf, roundTrip } from './support.js';

test('a page becomes a module with only the imports that it needs', () => {
  const page = `<!DOCTYPE html>
<html lang="en">
  <head><title>Tea &amp; toast</title></head>
  <body>
    <!-- menu -->
    <ol start="2">
      <li>Green, <var>x</var> &lt; 3
      <li><tea-cup size="small">Black</tea-cup>
    </ol>
    <a href="/"><svg viewBox="0 0 8 8"><title>Home</title><circle r="4"/></svg></a>
  </body>
</html>
`;
  expect(convertHtml(page)).toEqual({
    notes: [],
    code: `import { a, body, comment, customElement, head, html, li, ol, title, var_ } from 'tagwright';
import * as S from 'tagwright/svg';

const teaCup = customElement('tea-cup');

export default html(
  { lang: 'en' },
  head(title('Tea & toast')),
  body(
    comment(' menu '),
    ol({ start: 2 }, li('Green, ', var_('x'), ' < 3'), li(teaCup({ size: 'small' }, 'Black'))),
    a({ href: '/' }, S.svg({ viewBox: '0 0 8 8' }, S.title('Home'), S.circle({ r: 4 }))),
  ),
);
`,
  });
});

describe.each(
  Object.entries({
    roots: [
      ['', 'fragment()'],
      ['just text\n', "fragment('just text')"],
      ['<p>a</p>\n<p>b</p>\n', "fragment(p('a'), p('b'))"],
      ['<tr><td>a</td></tr>', "tr(td('a'))"],
      ['<template><li>a</li></template>', "template(li('a'))"],
      ['<math><mi>x</mi> <mo>=</mo></math>', "M.math(M.mi('x'), M.mo('='))"],
    ],
    values: [
      ['<INPUT TYPE=CheckBox CHECKED="checked">', "input({ type: 'checkbox', checked: true })"],
      ['<input disabled="false">', "input({ disabled: 'false' })"],
      ['<input type=number value=2>', "input({ type: 'number', value: 2 })"],
      ['<input type=number value=1.50>', "input({ type: 'number', value: '1.50' })"],
      ['<input value=2>', "input({ value: '2' })"],
      ['<meter value=".50" max="1e21"></meter>', 'meter({ value: 0.5, max: 1e21 })'],
      ['<td colspan="02" rowspan="1e1">', "td({ colspan: 2, rowspan: '1e1' })"],
      ['<p tabindex="99999999999999999999">', "p({ tabindex: '99999999999999999999' })"],
      ['<input type=email value>', "input({ type: 'email', value: '' })"],
      ['<script type></script>', "script({ type: '' })"],
      ['<p draggable=TRUE aria-hidden=false>', "p({ draggable: true, 'aria-hidden': false })"],
      [
        '<p hidden contenteditable data-x>',
        "p({ hidden: true, contenteditable: '', 'data-x': '' })",
      ],
      ['<form method=POST></form>', "form({ method: 'POST' })"],
      ['<form method=Post></form>', "form({ method: 'post' })"],
      ['<ol type=A role=" LIST "></ol>', "ol({ type: 'A', role: 'list' })"],
      ['<a href="javascript:go()"></a>', "a({ href: unsafeUrl('javascript:go()') })"],
      ['<p onclick="go(`a`)">', 'p({ onclick: js`go(\\`a\\`)` })'],
      ['<iframe srcdoc="<p>Hi</p>"></iframe>', "iframe({ srcdoc: p('Hi') })"],
      ['<iframe srcdoc="<p>Hi"></iframe>', "iframe({ srcdoc: unsafeHtml('<p>Hi') })"],
      ["<p>it's&nbsp;&shy;\\", 'p("it\'s\\u00a0\\u00ad\\\\")'],
    ],
    'white space': [
      ['<p>\n  <b>a</b>\n  <i>b </i>\n</p>', "p(b('a'), ' ', i('b '))"],
      ['<div>\n a\n <p>b</p>\n <script></script>\n</div>', "div('a', p('b'), script())"],
      ['<div>a <div hidden></div> b</div>', "div('a ', div({ hidden: true }), ' b')"],
      ['<select>\n <option> a </option>\n</select>', "select(option('a'))"],
      ['<video>\n <source src=a>\n Sorry\n</video>', "video(source({ src: 'a' }), 'Sorry')"],
      ['<ruby>a <rp>(</rp> <rt>b</rt> <rp>)</rp> </ruby>', "ruby('a ', rp('('), rt('b'), rp(')'))"],
      [
        '<p>a<picture> <img src=a alt> </picture>b',
        "p('a ', picture(img({ src: 'a', alt: '' })), ' b')",
      ],
      [
        '<svg> <text><tspan>a</tspan> <tspan>b</tspan></text> </svg>',
        "S.svg(S.text(S.tspan('a'), ' ', S.tspan('b')))",
      ],
      ['<p>日本\n  語', 'p(`日本\n語`)'],
      ['<p style="white-space: pre"> a  b', "p({ style: 'white-space: pre' }, ' a  b')"],
      [
        '<div class=d-inline>a</div> <div class=d-inline>b</div>',
        "fragment(div({ class: 'd-inline' }, 'a'), ' ', div({ class: 'd-inline' }, 'b'))",
      ],
    ],
  }),
)('%s', (_, cases) => {
  test.each(cases)('%j', (source, expected) => expect(expressionOf(source!)).toBe(expected));
});

test("the page's own style sheet decides which list items keep the space between them", () => {
  const list = '<ul>\n<li>a</li>\n<li>b</li>\n</ul>';
  const sheet = '<style>@media screen { nav > ul li, .x { display: inline-block } }</style>';
  expect(expressionOf(`${sheet}<nav>${list}</nav>${list}`)).toContain(
    "nav(ul(li('a'), unchecked(' '), li('b'))), ul(li('a'), li('b'))",
  );
});

test('keepWhitespace keeps all that a style sheet could show', () => {
  const source = '<div>\n <p> a </p>\n <ul> <li>b</li> </ul></div>';
  expect(roundTrip(source, { keepWhitespace: true })).toBe(source);
});

test.each([
  '<pre>\n\n  a `b` ${c} \\n\n\t<b> d </b>\n</pre>',
  '<textarea>  a  \n  &lt;b&gt;</textarea>',
  '<script>const a = `${b}\\`\\\\${c}` + /\\u\\1/; // \\</script>',
  '<script src="a.js">\n// why\n</script>',
  '<style>a::after { content: "\\201C`" }</style>',
  '<svg><style>a &gt; b {}<!-- c --></style><script>a &amp;&amp; b</script></svg>',
  '<svg><use xlink:href="#a"/><set attributeName="href" to="javascript:go()"/></svg>',
  '<xmp><b> &amp;</xmp>',
  '<mark-down>\n  # Title\n\n  Text\n</mark-down>',
  '<p __proto__="a" constructor="b" @click="c" :d="e"></p>',
  '<class><constructor><custom-element><x-y></x-y><x--y></x--y></custom-element></constructor></class>',
  '<iframe srcdoc="&lt;!doctype html&gt;\n&lt;p&gt;a &amp;amp; b"></iframe>',
])('%j renders as it was written', (source) => {
  expect(roundTrip(source)).toBe(source);
  expect(roundTrip(source, { loose: true })).toBe(source);
});

test('any script, and any preformatted text, comes back exactly', () => {
  const unit = fc.constantFrom('\\', '`', '$', '{', '}', '${', '\n', ' ', 'u', "'", '"', '\u2028');
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const source = `<script>${text}</script><pre>.${text}</pre>`;
      expect(roundTrip(source)).toBe(source);
    }),
  );
});

test('notes tell of repairs and of what cannot be kept, each at its place', () => {
  const page = '<html><meta charset=latin1><title>a</title>\n<p><b>a</p></i>\n<p a"b=c>';
  const notes = convertHtml(page).notes.map((n) => `${n.line}:${n.column} ${n.message}`);
  for (const expected of [
    /^1:1 .*doctype/,
    /^1:7 .*read as latin1, and the page now declares utf-8/,
    /^2:4 repaired: <b>/,
    /^2:12 repaired: .*<\/i>/,
    /^3:1 <p> loses a"b/,
  ]) {
    expect(notes).toContainEqual(expect.stringMatching(expected));
  }
});

test('the deepest nesting converts, in shallow parts, and one level more is refused', () => {
  const nested = (levels: number) => `${'<div>'.repeat(levels)}a${'</div>'.repeat(levels)}`;
  expect(roundTrip(nested(1024), { loose: true })).toBe(nested(1024));
  expect(convertHtml(nested(1024)).code).not.toMatch(/^ {100}/m);
  expect(() => convertHtml(nested(1025))).toThrow(TooDeepError);
});

test('more children than a call can take still run', () => {
  const source = `<p>${'<br>'.repeat(70_000)}</p>`;
  expect(roundTrip(source) === source).toBe(true);
});

import * as h from 'tagwright';
import { div, p, render, span } from 'tagwright';
import { expect, test } from 'vitest';

const pretty = (node) => render(node, { pretty: true });

test('puts blocks on lines of their own', () => {
  expect(pretty(h.html(h.head(h.title('a')), h.body(h.comment('b'), p('c'), h.hr())))).toBe(
    `<!doctype html>
<html>
  <head>
    <title>a</title>
  </head>
  <body>
    <!--b-->
    <p>c</p>
    <hr>
  </body>
</html>`,
  );
});

test.each([
  ['inline content', p(span('Hel'), 'lo')],
  ['inline siblings', div(span('a'), span('b'))],
  ['blocks beside text', div(p('a'), 'b')],
  ['blocks in an inline element', h.a(div(p('a')))],
  ['pre', h.pre('\n', div(p('a')))],
  ['blocks in pre', h.pre(div(p('a')))],
  ['textarea', h.textarea('\n a')],
  ['kept white space', div({ style: { whiteSpace: 'pre' } }, p('a'))],
  ['blocks made inline', div(p({ style: 'display:inline' }), p())],
  ['an editable region', div({ contenteditable: true }, p('a'))],
  ['raw markup', div(h.unsafeHtml('a'), p())],
  ['an empty element', div()],
])('leaves %s as it is', (_, node) => expect(pretty(node)).toBe(render(node)));

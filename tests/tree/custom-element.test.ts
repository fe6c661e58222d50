import { customElement, js, render, uncheckedElement } from 'tagwright';
import { expect, test } from 'vitest';

test('a custom element escapes and guards as any other does', () => {
  const card = customElement('x-card');
  expect(render(card({ open: true, label: '"' }, '<'))).toBe(
    '<x-card open label="&quot;">&lt;</x-card>',
  );
  // Only in MathML is `separator` written as true or false.
  expect(render(card({ separator: true, accent: false }))).toBe('<x-card separator></x-card>');
  expect(() => card({ onclick: 'f()' })).toThrow('onclick of <x-card> takes js');
});

test.each(['card', 'X-card', '-a', 'a-b c', 'a-b>', 'a-/', 1])(
  '%j names no custom element',
  (name) => {
    expect(() => customElement(name)).toThrow('is not a custom element name');
  },
);

test('a reserved name is refused', () => {
  expect(() => customElement('font-face')).toThrow('is reserved');
});

test('an unchecked element follows the syntax of its tag, in any letter case', () => {
  expect(render(uncheckedElement('center')('<'))).toBe('<center>&lt;</center>');
  expect(render(uncheckedElement('param')())).toBe('<param>');
  expect(render(uncheckedElement('listing')('\n'))).toBe('<listing>\n\n</listing>');
  expect(render(uncheckedElement('tref', 'svg')())).toBe('<tref/>');
  expect(render(uncheckedElement('SCRIPT')(js`a<b`))).toBe('<SCRIPT>a<b</SCRIPT>');
  expect(() => uncheckedElement('SCRIPT')('f()')).toThrow('takes js');
});

test('an unchecked element needs a tag name and a namespace', () => {
  for (const name of ['', 'a b', 'a>', '!--', null]) {
    expect(() => uncheckedElement(name)).toThrow('is not a tag name');
  }
  expect(() => uncheckedElement('a', 'xml')).toThrow('is not a namespace');
});

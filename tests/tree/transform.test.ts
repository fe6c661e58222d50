import { a, b, comment, div, img, js, p, render, script, transform } from 'tagwright';
import { expect, test } from 'vitest';

const page = div({ id: 'a' }, p('one', b(2)), comment('c'), img({ src: '/a', alt: '' }));

test('visits children before their parent, and keeps a tree that does not change', () => {
  const seen = [];
  expect(transform(page, (node) => void seen.push(node.tag ?? node.text))).toBe(page);
  expect(seen).toEqual(['one', '2', 'b', 'p', 'c', 'img', 'div']);
});

test('replaces, removes and unwraps, and leaves the original as it was', () => {
  const before = render(page);
  const result = transform(page, (node) => {
    if (node.kind === 'text') return `<${node.text}`;
    if (node.tag === 'b') return node.children;
    return node.kind === 'comment' || node.tag === 'img' ? null : undefined;
  });
  expect(render(result)).toBe('<div id="a"><p>&lt;one&lt;2</p></div>');
  expect(render(page)).toBe(before);
});

test('does not visit a replacement, and takes several roots', () => {
  expect(render(transform([b(), 'a'], (node) => b(node)))).toBe('<b><b></b></b><b>a</b>');
  expect(render(transform(b(), () => null))).toBe('');
});

test('edit merges attributes and swaps children, under the guards', () => {
  const link = a({ href: '/', id: 'a', class: 'b' }, 'c');
  const edited = (changes) =>
    render(transform(link, (node, edit) => (node.tag ? edit(node, changes) : undefined)));
  expect(edited({ attributes: { id: null, href: 'javascript:f()' }, children: '<' })).toBe(
    '<a href="about:invalid#unsafe-url" class="b">&lt;</a>',
  );
  expect(() => edited({ attributes: { onclick: 'f()' } })).toThrow('takes js');
});

test('cannot put text in a script', () => {
  expect(() => transform(script(js`f()`), (node) => node.text)).toThrow('<script> takes js');
});

test('edit takes only an element', () => {
  expect(() => transform('a', (node, edit) => edit(node, {}))).toThrow('edit() takes an element');
});

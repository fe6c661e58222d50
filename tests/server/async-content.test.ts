import { Readable } from 'node:stream';
import {
  body,
  comment,
  component,
  css,
  div,
  head,
  html,
  iframe,
  js,
  li,
  p,
  pre,
  render,
  script,
  style,
  textarea,
  title,
  ul,
  unsafeHtml,
} from 'tagwright';
import { renderAsync, renderToStream } from 'tagwright/server';
import { g, svg } from 'tagwright/svg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { each, endless, gate, never, textOf, turn, turns } from './support.js';

const later = (value) => turn().then(() => value);
const streamed = async (node, options?) => textOf(renderToStream(node, options));

test('render refuses async content, and names renderAsync', () => {
  expect(() => render(div(later('x')))).toThrow(/<div>.*renderAsync/);
  expect(() => render(ul(each(li())))).toThrow(/<ul>.*renderAsync/);
});

describe.each([
  ['renderAsync', renderAsync],
  ['renderToStream', streamed],
])('%s', (_, write) => {
  test.each([
    [
      'arrays, with no commas',
      () => p(later(['a', [later('b'), 0]]), each(['c', 'd'])),
      '<p>ab0cd</p>',
    ],
    ['nothing', () => p(later(null), each(false, undefined)), '<p></p>'],
    ['text, escaped', () => p(later('<b>')), '<p>&lt;b&gt;</p>'],
    ['a leading newline', () => pre(later(''), later('\na'), later('\n')), '<pre>\n\na\n</pre>'],
    [
      'a textarea',
      () => textarea(each('\n', '</textarea>')),
      '<textarea>\n\n&lt;/textarea&gt;</textarea>',
    ],
    [
      'an end tag spelt by two parts of a script',
      () => script(js`"<`, later(js`/script>"`)),
      '<script>"\\u003c/script>"</script>',
    ],
    [
      'the same in a style',
      () => style(each(css`"</`, css`style>"`)),
      '<style>"<\\/style>"</style>',
    ],
    [
      'srcdoc',
      () => iframe({ srcdoc: p(later('"')) }),
      '<iframe srcdoc="&lt;p&gt;&quot;&lt;/p&gt;"></iframe>',
    ],
    [
      'an empty foreign element',
      () => svg(g(later(null)), g(later(g()))),
      '<svg><g/><g><g/></g></svg>',
    ],
    [
      'a late root',
      () => [comment('c'), later(html(head(), body()))],
      '<!doctype html><!--c--><html><head></head><body></body></html>',
    ],
    ['a comment alone', () => later(comment('c')), '<!--c-->'],
    ['unsafeHtml', () => div(later(unsafeHtml('<hr>'))), '<div><hr></div>'],
    ['a ReadableStream', () => p(ReadableStream.from(['a', 'b'])), '<p>ab</p>'],
    ['a Node stream', () => p(Readable.from(['a', 'b'])), '<p>ab</p>'],
    ['half a character in each child', () => p('\ud83d', later('\ude00')), '<p>😀</p>'],
  ])('writes %s', async (_, make, expected) => {
    expect(await write(make())).toBe(expected);
  });

  test.each([
    [() => script(later('alert(1)')), /<script> takes js/],
    [() => title(each(p())), /<title> takes only text/],
    [() => p(later({ kind: 'html', text: '<b>' })), /<p> cannot take an object/],
    [() => p(each(() => 'x')), /<p> cannot take a function/],
    [() => div({ onclick() {} }, later('x')), /onclick of <div> is a function/],
  ])('guards late content: %#', async (make, message) => {
    await expect(write(make())).rejects.toThrow(message);
  });

  test('runs a component, and a thenable inside it, once however often they are used', async () => {
    const then = vi.fn((resolve) => resolve('x'));
    const Slow = vi.fn(async () => [{ then }]);
    const shared = Slow();
    expect(await write(div(later('a'), p(shared), shared))).toBe('<div>a<p>x</p>x</div>');
    expect([Slow.mock.calls.length, then.mock.calls.length]).toEqual([1, 1]);
  });

  test('reads an iterable once for each use, and refuses a spent iterator', async () => {
    const again = p({ [Symbol.asyncIterator]: () => each('a', 'b') });
    expect(await write([again, again])).toBe('<p>ab</p><p>ab</p>');
    const once = p(each('a', 'b'));
    await expect(write([once, once])).rejects.toThrow(/<p> .* already used/);
  });

  test('starts later siblings while an earlier one waits', async () => {
    const first = gate();
    async function* second() {
      first.open('a');
      yield 'b';
    }
    expect(await write(p(first.promise, later(div(second()))))).toBe('<p>a<div>b</div></p>');
  });

  test('reports a rejection behind a slower sibling, and leaves none unhandled', async () => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    onTestFinished(() => void process.off('unhandledRejection', unhandled));
    const rows = endless(() => 'x');
    const failing = async (message) => [never(), Promise.reject(new Error(message))];
    const tree = div(
      never(),
      rows.items,
      failing('first'),
      later().then(() => failing('second')),
    );
    await expect(write(tree)).rejects.toThrow('first');
    await turns(3);
    expect(unhandled).not.toHaveBeenCalled();
    expect(rows).toMatchObject({ made: 1, running: false });
  });

  test('fails on a rejection with no reason, and on a generator that throws', async () => {
    await expect(write(p(Promise.reject()))).rejects.toBeUndefined();
    async function* rows() {
      yield 'a';
      throw new Error('lost');
    }
    await expect(write(p(rows()))).rejects.toThrow('lost');
  });

  test('stops a source that never waits when the signal aborts', async () => {
    const controller = new AbortController();
    const rows = endless(() => null);
    const result = write(p(rows.items), { signal: controller.signal });
    await turn();
    controller.abort(new Error('enough'));
    await expect(result).rejects.toThrow('enough');
    await turn();
    expect(rows.running).toBe(false);
  });

  test('fails at once on a signal that has aborted', async () => {
    const rows = endless(() => 'x');
    const signal = AbortSignal.abort(new Error('early'));
    await expect(write(p(rows.items), { signal })).rejects.toThrow('early');
    expect(rows.made).toBe(0);
  });

  test('has the depth limit of render, counted through promises', async () => {
    const nest = (depth, inner) => (depth ? div(nest(depth - 1, inner)) : inner);
    expect(await write(nest(1024, later('x')))).toBe(render(nest(1024, 'x')));
    await expect(write(nest(1000, later(nest(25, 'x'))))).rejects.toThrow(/nested too deep/);
    await expect(write(nest(1025, later('x')))).rejects.toThrow(/nested too deep/);
  });

  test('follows a long chain of promises, but not a loop', async () => {
    const pages = async (left) => (await null, left ? ['x', pages(left - 1)] : null);
    expect(await write(pages(5000))).toBe('x'.repeat(5000));
    const loop = turn().then(() => [loop]);
    await expect(write(p(loop))).rejects.toThrow(/<p> .* holds itself/);
  });

  test('writes source attributes when asked', async () => {
    const Card = component('Card', async () => div(later('x')));
    const Rows = component('Rows', () => each(li()));
    expect(await write([Card(), Rows()], { sourceMap: true })).toBe(
      '<div data-tagwright-component="Card">x</div><li data-tagwright-component="Rows"></li>',
    );
    expect(await write(Card())).toBe('<div>x</div>');
  });
});

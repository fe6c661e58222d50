import {
  body,
  component,
  div,
  head,
  html,
  li,
  noscript,
  p,
  render,
  template,
  textarea,
  ul,
} from 'tagwright';
import { defer, renderAsync, renderToStream } from 'tagwright/server';
import { expect, test, vi } from 'vitest';
import { each, endless, gate, never, reading, textOf, turn } from './support.js';

const failure = () => Promise.reject(new Error('down'));

test('sends the rest of the page first, then each content when it is ready', async () => {
  const [first, second] = [gate(), gate()];
  const list = ul(defer(first.promise, { fallback: li('…') }), defer(second.promise), li('rest'));
  const reader = reading(renderToStream(html(head(), body(list))));
  expect(await reader.until('</ul>')).toContain('<li>…</li>');
  second.open(li('second'));
  await reader.until('<li>second</li>');
  first.open(li('first'));
  expect(await reader.all()).toMatch(/<li>first<\/li>.*<\/script><\/body><\/html>$/);
});

test('sends content while the page waits for something else', async () => {
  const reader = reading(renderToStream(div(defer(each(p('ready'))), ul(never()))));
  expect(await reader.until('</script>')).toContain('<ul><template><p>ready</p></template>');
  await reader.cancel();
});

test('holds content back while the page waits where no script may stand', async () => {
  const slow = gate();
  const reader = reading(renderToStream(div(defer(p('ready')), textarea(slow.promise))));
  await reader.until('<textarea>');
  await turn();
  slow.open('text');
  expect(await reader.all()).toContain('<textarea>text</textarea></div><template>');
});

test.each([textarea, template, noscript])(
  'waits in place where no script can reach: %#',
  async (parent) => {
    const tree = parent(
      defer(each('a'), { fallback: '…' }),
      defer(failure(), { onError: () => 'b' }),
    );
    expect(await textOf(renderToStream(tree))).toBe(render(parent('ab')));
  },
);

test('renderAsync writes the content in place, or all of it gives way to onError', async () => {
  const onError = vi.fn((error) => each(p(error.message)));
  const tree = div(
    defer(each(p('a')), { fallback: p('…'), onError }),
    defer([p('half'), defer(turn().then(failure))], { onError }),
    defer(failure(), { onError() {} }),
  );
  expect(await renderAsync(tree)).toBe('<div><p>a</p><p>down</p></div>');
  expect(onError).toHaveBeenCalledOnce();
});

test('a failure stops the sources of that defer alone', async () => {
  const inside = endless(() => 'x');
  const outside = gate();
  const tree = div(
    defer([never(), inside.items, failure()], { onError: () => 'sorry' }),
    defer(outside.promise),
  );
  const reader = reading(renderToStream(tree));
  await reader.until('sorry');
  expect(inside).toMatchObject({ made: 1, running: false });
  outside.open('fine');
  expect(await reader.all()).toContain('fine');
});

test.each([
  ['no onError', () => defer(failure())],
  ['no onError, inside another', () => defer(p(defer(failure())))],
  ['an onError that fails', () => defer(Promise.reject(), { onError: failure })],
])('with %s, the render fails', async (_, make) => {
  await expect(textOf(renderToStream(div(make(), defer(never()))))).rejects.toThrow('down');
  await expect(renderAsync(div(make()))).rejects.toThrow('down');
});

test('a client that leaves is not an error for onError', async () => {
  const onError = vi.fn();
  const reader = reading(renderToStream(div(defer(never(), { onError }))));
  await reader.step();
  await reader.cancel();
  expect(onError).not.toHaveBeenCalled();
});

test('puts the nonce, escaped, on every script', async () => {
  const text = await textOf(renderToStream([defer('a'), defer('b')], { nonce: 'a"b' }));
  expect(text.match(/<script[^>]*>/g)).toEqual(Array(2).fill('<script nonce="a&quot;b">'));
});

test('stays deferred as the root of a component', async () => {
  const slow = gate();
  const Panel = component('Panel', () => defer(slow.promise, { fallback: p('…') }));
  const stream = renderToStream(div(Panel()), { sourceMap: true });
  const reader = reading(stream);
  await reader.step();
  expect(reader.text).toContain('<p data-tagwright-component="Panel">…</p>');
  slow.open(p('done'));
  expect(await reader.all()).toContain('<p data-tagwright-component="Panel">done</p>');
});

test('refuses bad input', async () => {
  expect(() => render(p(defer('a')))).toThrow(/renderAsync/);
  expect(() => defer(() => 'a')).toThrow(/<defer> cannot take a function/);
  expect(() => defer('a', p('…'))).toThrow(/\{ fallback, onError \}/);
  expect(() => defer('a', { onError: 'sorry' })).toThrow(/is a function, not a string/);
  await expect(textOf(renderToStream(defer(html())))).rejects.toThrow(/cannot hold <html>/);
  const loop = turn().then(() => defer(loop));
  await expect(renderAsync(loop)).rejects.toThrow(/<defer> is nested too deep/);
});

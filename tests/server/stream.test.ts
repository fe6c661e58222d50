import { getEventListeners } from 'node:events';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { body, div, h1, head, html, li, p, render, title, ul } from 'tagwright';
import { defer, htmlResponse, renderToStream } from 'tagwright/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { each, endless, gate, listen, never, reading, textOf, turn, turns } from './support.js';

test('sends what is ready in one chunk, before the slow part', async () => {
  const slow = gate();
  const page = html(head(title('T')), body(Promise.resolve(h1('Hi')), p(slow.promise)));
  const reader = reading(renderToStream(page));
  await reader.step();
  expect(reader.text).toBe(
    '<!doctype html><html><head><title>T</title></head><body><h1>Hi</h1><p>',
  );
  slow.open('done');
  expect(await reader.all()).toMatch(/<p>done<\/p><\/body><\/html>$/);
});

test('sends each item of a slow iterable as it comes', async () => {
  const second = gate();
  const reader = reading(renderToStream(ul(each(li('a'), second.promise))));
  expect(await reader.until('</li>')).toBe('<ul><li>a</li>');
  second.open(li('b'));
  expect(await reader.all()).toBe('<ul><li>a</li><li>b</li></ul>');
});

const items = Array.from({ length: 10_000 }, (_, index) => li(`row ${index}`));

test.each([
  ['a large tree', () => div(ul(items))],
  ['a fast iterable', () => div(ul(each(...items)))],
])('cuts %s into chunks of a sensible size', async (_, make) => {
  const reader = reading(renderToStream(make()));
  expect(await reader.all()).toBe(render(div(ul(items))));
  expect(Math.max(...reader.chunks.map((chunk) => chunk.length))).toBe(16_384);
  expect(reader.chunks.length).toBeLessThan(20);
});

test('writes a large tree no further than it is read', async () => {
  const reader = reading(renderToStream(ul(items, li({ onclick() {} }))));
  await reader.step();
  await turns(3);
  await expect(reader.all()).rejects.toThrow(/is a function/);
  expect(reader.text).toContain('row 9999');
});

test.each(['', 'a'])('never splits a character between chunks (offset %j)', async (offset) => {
  const text = offset + '😀'.repeat(30_000);
  expect(await textOf(renderToStream(p(text)))).toBe(`<p>${text}</p>`);
});

test('ends with a lone surrogate as a replacement character', async () => {
  expect(await textOf(renderToStream(['a\ud83d', turn().then(() => null)]))).toBe('a\ufffd');
});

test.each([
  ['in the page', (rows) => rows],
  ['in a defer', (rows) => defer(rows)],
])('reads an iterable %s no faster than the client', async (_, place) => {
  const rows = endless(() => li('x'.repeat(91)));
  const reader = reading(renderToStream(ul(place(rows.items))));
  await turns(3);
  expect(rows.made).toBe(0);
  const first = reader.step();
  await first;
  await turns(3);
  const made = rows.made;
  await turns(20);
  expect(rows.made).toBe(made);
  expect(made).toBeLessThan(2500);
  await reader.cancel();
  expect(rows.running).toBe(false);
});

test('a client that leaves stops iterators reached, ahead, deferred and yet to arrive', async () => {
  const [reached, ahead, deferred, nested, late] = Array.from({ length: 5 }, () =>
    endless(() => 'x'),
  );
  const slow = gate();
  const reader = reading(
    renderToStream(
      div(
        reached.items,
        p(ahead.items),
        defer(deferred.items),
        each(p(nested.items)),
        slow.promise,
      ),
    ),
  );
  await reader.step();
  await turn();
  const sources = [reached, ahead, deferred, nested];
  expect(sources.filter((source) => source.running)).toHaveLength(4);
  await reader.cancel();
  expect(sources.filter((source) => source.running)).toEqual([]);
  slow.open(p(late.items));
  await turn();
  expect(await late.items.next()).toEqual({ done: true, value: undefined });
  expect(late.made).toBe(0);
});

test.each([0, 1])('closes idle streams when the client leaves after %i reads', async (reads) => {
  const cancel = vi.fn();
  const node = new PassThrough({ objectMode: true });
  const reader = reading(renderToStream(div(new ReadableStream({ cancel }), node)));
  if (reads) await reader.step();
  await reader.cancel();
  expect(cancel).toHaveBeenCalledOnce();
  expect(node.destroyed).toBe(true);
});

test('a failure comes after the text before it, and is never a clean end', async () => {
  const reader = reading(renderToStream(div(h1('Hi'), never(), Promise.reject(new Error('down')))));
  await expect(reader.all()).rejects.toThrow('down');
  expect(reader.text).toBe('<div><h1>Hi</h1>');
});

test('leaves no listener on a signal that outlives it', async () => {
  const { signal } = new AbortController();
  await textOf(renderToStream(p(each('a')), { signal }));
  await renderToStream(p(), { signal }).cancel();
  await expect(textOf(renderToStream(Promise.reject(1), { signal }))).rejects.toBe(1);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('htmlResponse sets the type, and keeps the status and headers', async () => {
  const headers = [
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ];
  const response = htmlResponse(p(each('é')), { status: 404, headers });
  expect(response.status).toBe(404);
  expect(response.headers.get('content-type')).toBe('text/html; charset=utf-8');
  expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2']);
  expect(await response.text()).toBe('<p>é</p>');
  const own = htmlResponse(p(), { headers: { 'Content-Type': 'image/svg+xml' } });
  expect(own.headers.get('content-type')).toBe('image/svg+xml');
});

test('over HTTP, a failure breaks the response and a hang-up stops the source', async () => {
  const rows = endless(() => li('x'));
  const slow = gate();
  const server = await listen((request, response) => {
    const content = request.url === '/rows' ? rows.items : slow.promise;
    pipeline(renderToStream(ul(content)), response).catch(() => {});
  });
  onTestFinished(server.close);

  const broken = await fetch(`${server.url}/fail`);
  slow.fail(new Error('down'));
  await expect(broken.text()).rejects.toThrow('terminated');

  const response = await fetch(`${server.url}/rows`);
  expect(rows.running).toBe(true);
  await response.body.cancel();
  await vi.waitUntil(() => !rows.running, { timeout: 60_000 });
});

test.each([
  [100_000, 1],
  [600_000, 37],
])('htmlResponse sends a settled page of %i characters in %i chunks', async (length, count) => {
  const page = p('a'.repeat(length));
  const reader = reading(htmlResponse(page).body);
  expect(await reader.all()).toBe(render(page));
  expect(reader.chunks).toHaveLength(count);
});

test('htmlResponse fails in its body, even for a settled page', async () => {
  await expect(htmlResponse(p({ onclick() {} })).text()).rejects.toThrow(/is a function/);
  const signal = AbortSignal.abort(new Error('gone'));
  await expect(htmlResponse(p('a'), { signal }).text()).rejects.toThrow('gone');
});

test('a tree that repeats one node is written no further than it is read', async () => {
  let node = p('x');
  for (let level = 0; level < 60; level++) node = div(node, node);
  const reader = reading(renderToStream(node));
  await reader.step();
  expect(reader.text).toHaveLength(16_384);
  await reader.cancel();
});

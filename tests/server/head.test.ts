// Hono answers a HEAD request by running the handler and dropping the body, unread.
import { PassThrough } from 'node:stream';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { div, p } from 'tagwright';
import { defer, eventStream, htmlResponse, renderToStream } from 'tagwright/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { each, listen, textOf, turn } from './support.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

async function head(handler) {
  const server = await listen(getRequestListener(new Hono().get('/', handler).fetch));
  onTestFinished(server.close);
  const response = await fetch(server.url, { method: 'HEAD' });
  expect(response.status).toBe(200);
  expect(response.headers.get('content-type')).toMatch(/^text\/(html|event-stream)/);
}

const responses = [
  ['a page', (source, init) => htmlResponse(div(source), init)],
  ['a promise in a defer', (source, init) => htmlResponse(defer(Promise.resolve(p(source))), init)],
  ['an event stream', eventStream],
];

test.each(responses)('given the method, %s closes its source at once', async (_, respond) => {
  const source = new PassThrough({ objectMode: true });
  await head((c) => respond(source, { method: c.req.method }));
  expect(source.destroyed).toBe(true);
});

test.each(responses)('otherwise %s closes it once it is garbage', async (_, respond) => {
  const source = new PassThrough({ objectMode: true });
  await head((c) => respond(source, { signal: c.req.raw.signal }));
  await vi.waitUntil(() => (collectGarbage(), source.destroyed), { timeout: 60_000 });
});

test('a body that is still held can be read late', async () => {
  const { body } = htmlResponse(p(each('a')));
  const stream = renderToStream(p(each('b')));
  collectGarbage();
  await turn();
  expect([await textOf(body), await textOf(stream)]).toEqual(['<p>a</p>', '<p>b</p>']);
});

test('only HEAD leaves a stream empty', async () => {
  expect(await textOf(renderToStream(p(each('a')), { method: 'HEAD' }))).toBe('');
  expect(await textOf(renderToStream(p(each('a')), { method: 'POST' }))).toBe('<p>a</p>');
});

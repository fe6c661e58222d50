// Compression keeps text until it has a block's worth. The recipes in docs/servers.md get round it.
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { getRequestListener } from '@hono/node-server';
import compression from 'compression';
import express from 'express';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { div, p } from 'tagwright';
import { defer, htmlResponse, renderToStream } from 'tagwright/server';
import { expect, onTestFinished, test } from 'vitest';
import { gate, listen, reading } from './support.js';

const hono = (respond) => getRequestListener(new Hono().use(compress()).get('/', respond).fetch);

test.each([
  ['Hono', null, (page) => hono(() => htmlResponse(page))],
  [
    'Hono, where the defer is in an async component',
    null,
    (page) =>
      hono(() =>
        htmlResponse(Promise.resolve(page), { headers: { 'cache-control': 'no-transform' } }),
      ),
  ],
  [
    'Express',
    'gzip',
    (page) =>
      express()
        .use(compression())
        .get('/', (_request, response) => {
          const chunks = Readable.fromWeb(renderToStream(page));
          const sent = pipeline(chunks, response.type('html'));
          chunks.on('data', () => response.flush());
          return sent;
        }),
  ],
])('a fallback gets through the compression of %s', async (_, encoding, serve) => {
  const slow = gate();
  const server = await listen(serve(div(defer(slow.promise, { fallback: p('Loading') }))));
  onTestFinished(server.close);
  const response = await fetch(server.url, { headers: { 'accept-encoding': 'gzip' } });
  expect(response.headers.get('content-encoding')).toBe(encoding);
  const reader = reading(response.body);
  await reader.until('<p>Loading</p>');
  slow.open(p('Done'));
  expect(await reader.all()).toContain('<p>Done</p>');
});

test('a page with no defer is still compressed', async () => {
  const server = await listen(hono(() => htmlResponse(div(Promise.resolve(p('Hi'))))));
  onTestFinished(server.close);
  const response = await fetch(server.url, { headers: { 'accept-encoding': 'gzip' } });
  expect(response.headers.get('content-encoding')).toBe('gzip');
  expect(await response.text()).toBe('<div><p>Hi</p></div>');
});

test('the caller’s own cache-control wins', () => {
  const { headers } = htmlResponse(div(defer('a')), { headers: { 'cache-control': 'no-store' } });
  expect(headers.get('cache-control')).toBe('no-store');
});

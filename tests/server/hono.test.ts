import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { p } from 'tagwright';
import { eventStream, htmlResponse } from 'tagwright/server';
import { expect, onTestFinished, test } from 'vitest';

// Hono's Node server replaces the global Response with one that starts out as text/plain.
test("responses keep their type on Hono's Node server", async () => {
  const app = new Hono()
    .get('/page', () => htmlResponse(p('Hi')))
    .get('/missing', () => htmlResponse(p('No'), { status: 404 }))
    .get('/events', () => eventStream([p('Hi')]));
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 });
  onTestFinished(() => void server.close());
  await once(server, 'listening');

  async function get(path) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
    return [response.status, response.headers.get('content-type'), await response.text()];
  }
  expect(await get('/page')).toEqual([200, 'text/html; charset=utf-8', '<p>Hi</p>']);
  expect(await get('/missing')).toEqual([404, 'text/html; charset=utf-8', '<p>No</p>']);
  expect(await get('/events')).toEqual([200, 'text/event-stream', 'data: <p>Hi</p>\n\n']);
});

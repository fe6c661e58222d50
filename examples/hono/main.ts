// The pull-request dashboard on Hono.
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { csrf } from 'hono/csrf';
import type { Markup } from 'tagwright';
import { htmlResponse } from 'tagwright/server';
import { liveActivity } from './activity.js';
import { submit } from './form.js';
import { Dashboard, OlderActivity, policy } from './page.js';

function send(Page: (nonce: string) => Markup<'html'>, status = 200): Response {
  const nonce = crypto.randomUUID();
  const headers = { 'content-security-policy': policy(nonce) };
  return htmlResponse(Page(nonce), { nonce, status, headers });
}

const app = new Hono();

app.get('/', () => send(Dashboard));

app.get('/activity', (c) => send((nonce) => OlderActivity(nonce, c.req.query('from'))));

app.get('/live', (c) =>
  liveActivity(c.req.header('last-event-id') ?? c.req.query('after'), c.req.raw.signal),
);

app.post('/pulls', csrf(), bodyLimit({ maxSize: 10_000 }), async (c) => {
  const result = submit(new URLSearchParams(await c.req.text()));
  if ('location' in result) return c.redirect(result.location, 303);
  return send((nonce) => Dashboard(nonce, result.draft), 422);
});

const port = Number(process.env.PORT ?? 3000);
serve({ fetch: app.fetch, hostname: '127.0.0.1', port }, ({ port }) => {
  console.log(`Open http://127.0.0.1:${port} in two windows`);
});

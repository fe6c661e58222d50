// The dashboard of ../hono on Express.
import type { AddressInfo } from 'node:net';
import express, { type Response } from 'express';
import type { Markup } from 'tagwright';
import { renderToStream } from 'tagwright/server';
import { liveActivity } from '../hono/activity.js';
import { submit } from '../hono/form.js';
import { Dashboard, OlderActivity, policy } from '../hono/page.js';
import { closeSignal, isSameOrigin, pipe, sendEvents } from './glue.js';

function send(response: Response, Page: (nonce: string) => Markup<'html'>) {
  const nonce = crypto.randomUUID();
  response.type('html').set('content-security-policy', policy(nonce));
  return pipe(renderToStream(Page(nonce), { nonce }), response);
}

const app = express();

app.get('/', (_request, response) => send(response, Dashboard));

app.get('/activity', (request, response) =>
  send(response, (nonce) => OlderActivity(nonce, request.query.from)),
);

app.get('/live', (request, response) => {
  const after = request.get('last-event-id') ?? request.query.after;
  return sendEvents(liveActivity(after, closeSignal(response)), response);
});

app.post('/pulls', express.urlencoded({ limit: 10_000 }), (request, response) => {
  if (!isSameOrigin(request)) return response.sendStatus(403);
  const result = submit(new URLSearchParams(request.body));
  if ('location' in result) return response.redirect(303, result.location);
  return send(response.status(422), (nonce) => Dashboard(nonce, result.draft));
});

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port} in two windows`);
});

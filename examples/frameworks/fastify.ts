// The dashboard of ../hono on Fastify, which takes a web stream as it is.
import fastify, { type FastifyReply } from 'fastify';
import type { Markup } from 'tagwright';
import { renderToStream } from 'tagwright/server';
import { liveActivity } from '../hono/activity.js';
import { submit } from '../hono/form.js';
import { Dashboard, OlderActivity, policy } from '../hono/page.js';
import { isSameOrigin } from './glue.js';

function send(reply: FastifyReply, Page: (nonce: string) => Markup<'html'>) {
  const nonce = crypto.randomUUID();
  reply.type('text/html; charset=utf-8').header('content-security-policy', policy(nonce));
  return reply.send(renderToStream(Page(nonce), { nonce }));
}

const app = fastify({ bodyLimit: 10_000, logger: { level: 'warn', stream: process.stderr } });

app.addContentTypeParser(
  'application/x-www-form-urlencoded',
  { parseAs: 'string' },
  (_request, body, done) => done(null, body),
);

app.get('/', (_request, reply) => send(reply, Dashboard));

app.get<{ Querystring: { from?: string } }>('/activity', (request, reply) =>
  send(reply, (nonce) => OlderActivity(nonce, request.query.from)),
);

app.get<{ Querystring: { after?: string } }>('/live', (request, reply) => {
  const after = request.headers['last-event-id'] ?? request.query.after;
  const events = liveActivity(after, request.signal);
  // Fastify takes a whole Response too, but then fails on HEAD.
  return reply.headers(Object.fromEntries(events.headers)).send(events.body);
});

app.post<{ Body: string }>('/pulls', (request, reply) => {
  if (!isSameOrigin(request.raw)) return reply.code(403).send();
  const result = submit(new URLSearchParams(request.body));
  if ('location' in result) return reply.redirect(result.location, 303);
  return send(reply.code(422), (nonce) => Dashboard(nonce, result.draft));
});

const url = await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) });
console.log(`Open ${url} in two windows`);

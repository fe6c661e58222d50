// The dashboard of ../hono on node:http.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Markup } from 'tagwright';
import { renderToStream } from 'tagwright/server';
import { liveActivity } from '../hono/activity.js';
import { submit } from '../hono/form.js';
import { Dashboard, OlderActivity, policy } from '../hono/page.js';
import { closeSignal, isSameOrigin, pipe, sendEvents } from './glue.js';

function send(response: ServerResponse, Page: (nonce: string) => Markup<'html'>, status = 200) {
  const nonce = crypto.randomUUID();
  const stream = renderToStream(Page(nonce), { nonce });
  response.writeHead(status, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': policy(nonce),
  });
  return pipe(stream, response);
}

async function route(request: IncomingMessage, response: ServerResponse) {
  const { pathname, searchParams } = new URL(request.url!, 'http://localhost');
  switch (`${request.method} ${pathname}`) {
    case 'GET /':
      return send(response, Dashboard);
    case 'GET /activity':
      return send(response, (nonce) => OlderActivity(nonce, searchParams.get('from')));
    case 'GET /live': {
      const after = request.headers['last-event-id'] ?? searchParams.get('after');
      return sendEvents(liveActivity(after, closeSignal(response)), response);
    }
    case 'POST /pulls': {
      if (!isSameOrigin(request)) return response.writeHead(403).end();
      if (!request.headers['content-length']) return response.writeHead(411).end();
      if (Number(request.headers['content-length']) > 10_000) return response.writeHead(413).end();
      const result = submit(new URLSearchParams(await text(request)));
      if ('location' in result) return response.writeHead(303, { location: result.location }).end();
      return send(response, (nonce) => Dashboard(nonce, result.draft), 422);
    }
    default:
      return response.writeHead(404).end('Not found');
  }
}

const server = createServer((request, response) => {
  route(request, response).catch((error: unknown) => {
    console.error(error);
    response.destroy();
  });
});

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port} in two windows`);
});

// A message board: the server renders each message once, and pushes the HTML to every open page.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { render } from 'tagwright';
import { WebSocketServer } from 'ws';
import { Message, Page } from './page.js';

const messages: string[] = [];

const server = createServer((_request, response) => {
  response.setHeader('content-type', 'text/html; charset=utf-8');
  response.end(render(Page(messages)));
});

const sockets = new WebSocketServer({
  server,
  maxPayload: 4096,
  // Browsers let any site open a WebSocket, so the server must check where the page came from.
  verifyClient: ({ origin, req }, accept) => accept(origin === `http://${req.headers.host}`, 403),
});

sockets.on('connection', (socket) => {
  socket.on('error', (error) => console.error(error.message));
  socket.on('message', (data) => {
    const text = data.toString();
    if (messages.push(text) > 100) messages.shift();
    const fragment = render(Message(text));
    for (const client of sockets.clients) client.send(fragment);
  });
});

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port} in two windows`);
});

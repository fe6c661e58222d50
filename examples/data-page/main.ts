// The first visit gets a layout with the page's props in an attribute. Later ones get only JSON.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { render } from 'tagwright';
import { Layout } from './layout.js';
import { pageAt } from './pages.js';

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('client.ts', import.meta.url))],
  bundle: true,
  format: 'esm',
  write: false,
});

const server = createServer((request, response) => {
  const send = (status: number, type: string, text: string): void => {
    response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, vary: 'x-inertia' });
    response.end(text);
  };
  const path = request.url!.split('?')[0]!;
  const page = pageAt(path);
  if (path === '/client.js') send(200, 'text/javascript', outputFiles[0]!.text);
  else if (!page) send(404, 'text/plain', 'Not found');
  else if (request.headers['x-inertia']) send(200, 'application/json', JSON.stringify(page));
  else send(200, 'text/html', render(Layout(page)));
});

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});

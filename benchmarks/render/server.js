// Serves one contender's pages through Hono on loopback, in a process of its own.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';

const { respond, ...workloads } = await import(pathToFileURL(process.argv[2]).href);

process.on('disconnect', () => process.exit());
process.once('message', (routes) => {
  const app = new Hono();
  for (const { workload, data, isAsync } of routes) {
    const input = isAsync ? () => nextTurn(data) : data;
    app.get(`/${workload}`, (c) => respond(c, workloads[workload](input)));
  }
  serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send(port));
});
process.send('ready');

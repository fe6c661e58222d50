// Requests per second, with the server on one core and autocannon on another.
import autocannon from 'autocannon';
import { data, rows } from './data.js';
import { parsed } from './measure.js';
import { startWorker } from './processes.js';

/** An async route's parts each get `data` one turn of the event loop after they ask. */
export const ROUTES = [
  { workload: 'page', data: data.page, isAsync: false },
  { workload: 'table', data: data.table, isAsync: false },
  { workload: 'parts', data: rows(100), isAsync: true },
];

const ROUNDS = 3;
const SECONDS = 2;
const CONNECTIONS = 16;

/** By contender, the best rate on each route. */
export async function requestsPerSecond(
  files: Map<string, string>,
): Promise<Map<string, number[]>> {
  const rates = new Map([...files.keys()].map((name) => [name, ROUTES.map(() => 0)]));
  for (let round = 0; round < ROUNDS; round++) {
    const documents: string[] = [];
    for (const [name, file] of files) {
      const server = await startWorker('server.js', name, file);
      try {
        const port = await server.ask<number>(ROUTES);
        for (const [index, { workload }] of ROUTES.entries()) {
          const url = `http://127.0.0.1:${port}/${workload}`;
          const document = parsed(await (await fetch(url)).text());
          if (document !== (documents[index] ??= document)) {
            throw new Error(`${name} serves another document for ${workload}`);
          }
          // The first second warms the server up.
          await rateOf(url, 1);
          const own = rates.get(name)!;
          own[index] = Math.max(own[index]!, await rateOf(url, SECONDS));
        }
      } finally {
        server.stop();
      }
    }
  }
  return rates;
}

async function rateOf(url: string, duration: number): Promise<number> {
  const result = await autocannon({ url, duration, connections: CONNECTIONS, sampleInt: 100 });
  if (result.errors || result.non2xx) throw new Error(`Requests to ${url} failed`);
  return result['2xx'] / result.duration;
}

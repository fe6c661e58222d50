// Streams over loopback HTTP, and exits with 1 if a target is missed. The clients run in a
// process of their own, and npm compiles this file first, so the memory measured is the server's.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer, get, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { cpus } from 'node:os';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { a, body, head, html, table, tbody, td, title, tr } from 'tagwright';
import { defer, renderToStream } from 'tagwright/server';

const ROWS = 1_000_000;
const MEMORY_LIMIT_MB = 150;
const READ_BYTES_PER_SECOND = 5e6;
const CLIENTS = 200;
const ROWS_PER_CLIENT = 2000;

const iterators = { started: 0, running: 0, cutShort: 0, peak: 0 };

async function* rows(count: number, pauseEvery = Infinity) {
  iterators.started++;
  iterators.peak = Math.max(iterators.peak, ++iterators.running);
  let id = 0;
  try {
    while (id < count) {
      if (++id % pauseEvery === 0) await sleep(50);
      yield tr(td(id), td(a({ href: `/orders/${id}` }, `Order <${id}> & more`)));
    }
  } finally {
    iterators.running--;
    if (id < count) iterators.cutShort++;
  }
}

function Page(path: string | undefined) {
  const sections =
    path === '/million'
      ? [tbody(rows(ROWS))]
      : [
          tbody(defer(rows(ROWS_PER_CLIENT, 50))),
          tbody(rows(ROWS_PER_CLIENT, 50)),
          tbody(rows(ROWS_PER_CLIENT)),
        ];
  return html({ lang: 'en' }, head(title('Orders')), body(table(sections)));
}

/** Reads a page at a limited rate, or only its first chunk, and counts what came. */
async function read(url: string, { leave = false, rate = Infinity }) {
  const [response] = (await once(get(url), 'response')) as [IncomingMessage];
  const start = performance.now();
  const seen = { bytes: 0, rows: 0 };
  let tail = '';
  for await (const chunk of response as AsyncIterable<Buffer>) {
    if (leave) break;
    const text = tail + chunk.toString('latin1');
    seen.bytes += chunk.length;
    seen.rows += text.split('</tr>').length - 1;
    tail = text.slice(-4);
    const ahead = (seen.bytes / rate) * 1000 - (performance.now() - start);
    if (ahead > 0) await sleep(ahead);
  }
  return seen;
}

type Seen = Awaited<ReturnType<typeof read>>;

function readAll(url: string): Promise<Seen[]> {
  if (url.endsWith('/million')) return Promise.all([read(url, { rate: READ_BYTES_PER_SECOND })]);
  return Promise.all(
    Array.from({ length: CLIENTS }, (_, index) => read(url, { leave: index % 3 === 0 })),
  );
}

async function measure(): Promise<boolean> {
  const responses: Promise<unknown>[] = [];
  const server = createServer((request, response) => {
    responses.push(pipeline(renderToStream(Page(request.url)), response).catch(() => {}));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const visit = async (path: string): Promise<Seen[]> => {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
    const [seen] = await once(fork(fileURLToPath(import.meta.url), [url]), 'message');
    await Promise.all(responses);
    return seen as Seen[];
  };
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);

  const before = process.memoryUsage.rss() / 1e6;
  const start = performance.now();
  const million = (await visit('/million'))[0]!;
  const seconds = (performance.now() - start) / 1000;
  const peak = (process.resourceUsage().maxRSS * 1024) / 1e6;
  console.log(
    `${million.rows} rows (${(million.bytes / 1e6).toFixed(0)} MB) in ${seconds.toFixed(1)} s: ` +
      `peak resident memory ${peak.toFixed(0)} MB, from ${before.toFixed(0)} MB at the start`,
  );

  Object.assign(iterators, { started: 0, peak: 0 });
  const clients = await visit('/many');
  const left = clients.filter((seen) => !seen.bytes).length;
  const complete = clients.filter((seen) => seen.rows === 3 * ROWS_PER_CLIENT).length;
  console.log(
    `${CLIENTS} clients, ${left} left early, ${complete} got every row: ` +
      `${iterators.started} iterators started, ${iterators.peak} at once, ` +
      `${iterators.cutShort} cut short, ${iterators.running} still running`,
  );
  server.close();
  const allRead = million.rows === ROWS && left + complete === CLIENTS;
  return allRead && peak < MEMORY_LIMIT_MB && iterators.running === 0;
}

if (process.send) process.send(await readAll(process.argv[2]!), () => process.exit());
else process.exitCode = (await measure()) ? 0 : 1;

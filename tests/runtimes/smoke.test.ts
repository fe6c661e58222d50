// One app, served by each runtime's own server, and asked over loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundleCore } from '../../scripts/bundle-core.js';
import { project } from '../dev/project.js';
import { launchOf } from '../support/runtimes.js';
import { startWorker } from '../support/workerd.js';

const app = `import { a, body, form, head, html, input, li, p, render, title, ul } from 'tagwright';
import { defer, eventStream, htmlResponse, renderAsync } from 'tagwright/server';
import { parse, validate, validateHtml } from 'tagwright/validate';

const pause = () => new Promise((resolve) => setTimeout(resolve, 5));
let released = false;

// It polls, since workerd lets no request settle a promise of another.
async function held() {
  while (!released) await pause();
  return p('Arrived');
}

async function* items(count: number) {
  for (let id = 0; id < count; id++) yield li('é😀', id);
}

const routes: Record<string, () => Response | Promise<Response>> = {
  '/render': () => new Response(render(p(a({ href: 'javascript:x', title: '"' }, '<é😀> &')))),
  '/async': async () => new Response(await renderAsync(ul(pause().then(() => li('a')), items(1)))),
  '/long': () => htmlResponse(ul(items(5000)), { status: 201 }),
  '/defer': () =>
    htmlResponse(html(head(title('T')), body(defer(held(), { fallback: p('Waiting') })))),
  '/fail': () => htmlResponse(p('Sent', pause().then(() => Promise.reject('expected failure')))),
  '/release': () => new Response(String((released = true))),
  '/events': () => eventStream(items(2)),
  '/validate': () =>
    Response.json({
      built: validate(form(input({ id: 'q' }), input({ id: 'q' }))),
      text: validateHtml('<ul>\\n<div lang="en-Nope-US"></div></ul><a href="http://a b">é</a>'),
      parsed: render(parse('<p>caf&eacute;')),
    }),
};

export const handle = (request: Request) => routes[new URL(request.url).pathname]!();
`;

const { dir, remove } = project({
  'app.ts': app,
  'bun.ts': `import { handle } from './app.ts';
    console.log(Bun.serve({ hostname: '127.0.0.1', port: 0, fetch: handle }).port);`,
  'deno.ts': `import { handle } from './app.ts';
    Deno.serve({ hostname: '127.0.0.1', port: 0, onListen: ({ port }) => console.log(port) }, handle);`,
});
bundleCore(join(dir, 'node_modules/tagwright/dist'));
afterAll(remove);

async function serve(runtime: 'bun' | 'deno', ...flags: string[]) {
  const { command, args, env } = launchOf(runtime, dir);
  const child = spawn(command, [...args, ...flags, `${runtime}.ts`], {
    cwd: dir,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  async function stop() {
    child.kill('SIGKILL');
    await closed;
  }
  for await (const port of createInterface(child.stdout)) {
    return { url: `http://127.0.0.1:${port}`, stop };
  }
  throw new Error(`${runtime} did not start`);
}

const servers = {
  Bun: () => serve('bun'),
  Deno: () => serve('deno', '--allow-net=127.0.0.1'),
  workerd: () =>
    startWorker(`import { handle } from './app.ts'; export default { fetch: handle };`, {
      resolveDir: dir,
    }),
};

describe.each(Object.entries(servers))('on %s', (_, start) => {
  let url: string;
  beforeAll(async () => {
    const server = await start();
    url = server.url;
    return server.stop;
  });
  const get = (path: string) => fetch(url + path);
  const textOf = async (path: string) => (await get(path)).text();

  test('render escapes text and guards URLs', async () => {
    expect(await textOf('/render')).toBe(
      '<p><a href="about:invalid#unsafe-url" title="&quot;">&lt;é😀&gt; &amp;</a></p>',
    );
  });

  test('renderAsync waits for promises and async iterables', async () => {
    expect(await textOf('/async')).toBe('<ul><li>a</li><li>é😀0</li></ul>');
  });

  test('htmlResponse streams a long page whole', async () => {
    const response = await get('/long');
    expect(response.status).toBe(201);
    expect(response.headers.get('content-type')).toBe('text/html; charset=utf-8');
    const items = Array.from({ length: 5000 }, (_, id) => `<li>é😀${id}</li>`);
    expect(await response.text()).toBe(`<ul>${items.join('')}</ul>`);
  });

  test('the fallback of defer arrives before its content exists', async () => {
    let [text, early] = ['', ''];
    for await (const chunk of (await get('/defer')).body!.pipeThrough(new TextDecoderStream())) {
      text += chunk;
      if (early || !text.includes('<p>Waiting</p>')) continue;
      early = text;
      await textOf('/release');
    }
    expect(early).toMatch(/^<!doctype html>/);
    expect(early).not.toContain('Arrived');
    expect(text).toMatch(/<p>Arrived<\/p>.*<\/body><\/html>$/s);
  });

  test('a failure breaks the response', async () => {
    await expect(textOf('/fail')).rejects.toThrow(/terminated|fetch failed/);
  });

  test('eventStream sends each node as an event', async () => {
    const response = await get('/events');
    expect(response.headers.get('content-type')).toMatch(/^text\/event-stream/);
    expect((await response.text()).match(/^data:.*/gm)).toEqual([
      'data: <li>é😀0</li>',
      'data: <li>é😀1</li>',
    ]);
  });

  test('validate, validateHtml and parse find what they do on Node', async () => {
    expect(await (await get('/validate')).json()).toMatchObject({
      built: [{ code: 'duplicate-id', path: 'form > input:nth-of-type(2)' }],
      text: [
        { code: 'invalid-child', line: 2, column: 1 },
        { code: 'invalid-language', line: 2, column: 6 },
        { code: 'invalid-url', line: 2, column: 38 },
      ],
      parsed: '<p>café</p>',
    });
  });
});

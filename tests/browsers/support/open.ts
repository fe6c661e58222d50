import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import type { Children } from 'tagwright';
import { afterAll, afterEach, expect, inject, test } from 'vitest';
import { documentOf, nonce } from '../../aria/support.js';
import type { Driver, Engine } from '../drivers/driver.js';
import { launch } from '../drivers/launch.js';
import { pageOf, type Page } from './page.js';

declare module 'vitest' {
  interface ProvidedContext {
    engine: Engine;
  }
}

/** Text or a status, or a function that gives one. */
type Reply = string | number;
type Route = Reply | ((request: IncomingMessage) => Reply | Promise<Reply>);

export interface OpenOptions {
  /** `none` leaves the patterns' script out. */
  script?: 'head' | 'end' | 'none';
  styles?: boolean;
  dir?: 'ltr' | 'rtl';
  /** Where to start, such as `/#two`. */
  path?: string;
  /** Other addresses on the test's server. The extension gives the type. */
  routes?: Record<string, Route>;
  /** 800 by 600 by default. */
  viewport?: [width: number, height: number];
}

const BLANK = '/between-tests';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
};

// Session storage outlasts a navigation, and every engine has it.
const REPORTER = `<script nonce="${nonce}">
  for (const type of ['error', 'unhandledrejection']) addEventListener(type, (event) => {
    sessionStorage.problems = (sessionStorage.problems ?? '') + (event.message ?? event.reason) + '\\n';
  });
</script>`;

// A browser takes longer to start than a file's tests take to run, so a worker's files share one.
const shared = test.extend<{ $worker: { browser: Driver } }>({
  browser: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from the pattern.
    async ({}, use) => {
      const driver = await launch[inject('engine')]();
      await use(driver);
      await driver.close();
    },
    { scope: 'worker' },
  ],
});

/**
 * Starts a server for one test file, and this run's browser if need be. It returns a function that opens
 * content between the buttons "Before", which has the focus, and "After". A test fails on any
 * script error.
 */
export function useEngine() {
  let driver: Driver;
  let origin: string;
  let routes: Record<string, Route> = {};

  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url!, origin);
    const route = routes[pathname + search] ?? routes[pathname] ?? 404;
    const reply = typeof route === 'function' ? await route(request) : route;
    response.writeHead(typeof reply === 'number' ? reply : 200, {
      'content-type': `${TYPES[extname(pathname)] ?? 'text/html'}; charset=utf-8`,
      // Tests share addresses. `no-store` would also keep pages out of the back-forward cache.
      'cache-control': 'no-cache',
    });
    response.end(typeof reply === 'string' ? reply.replace('</title>', `$&${REPORTER}`) : '');
  });

  shared.beforeAll(async ({ browser }) => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    driver = browser;
  });
  afterEach(async () => {
    const problems = await pageOf(driver).evaluate(() => {
      if (location.protocol !== 'http:') return null;
      const problems = sessionStorage.getItem('problems');
      sessionStorage.clear();
      return problems;
    });
    expect(problems).toBeNull();
  });
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });

  return async function open(content: Children, options: OpenOptions = {}): Promise<Page> {
    const { path = '/', viewport = [800, 600], script, styles, dir } = options;
    routes = {
      [BLANK]: '<!doctype html>',
      '/': documentOf(content, { script, styles, dir }),
      ...options.routes,
    };
    const page = pageOf(driver);
    // Going straight to the same address would be a reload, which keeps the last test's state.
    await page.goto(origin + BLANK);
    await page.resize(...viewport);
    await page.hover({ x: 0, y: 0 });
    await page.goto(origin + path);
    if (path === '/' && !options.routes?.['/']) await page.focus('#before');
    return page;
  };
}

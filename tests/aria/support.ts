import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { body, button, h1, head, html, link, main, meta, render, title } from 'tagwright';
import type { Children } from 'tagwright';
import { patternScript, patternStyles } from 'tagwright/aria';
import { validateHtml } from 'tagwright/validate';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from '../../harness/browser.js';
import { nuErrors } from '../../harness/nu.js';

export const nonce = 'dGVzdA==';
const POLICY = `default-src 'self'; img-src data:; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`;

export interface PageOptions {
  /** `off` turns JavaScript off in the browser; `none` only leaves the script out. */
  script?: 'head' | 'end' | 'none' | 'off';
  styles?: boolean;
  dir?: 'ltr' | 'rtl';
  /** Added to the address. */
  hash?: string;
  /** Other addresses on the test's server. */
  routes?: Record<string, Route>;
  context?: BrowserContextOptions;
}

/** Text or a status, or a function that gives one. An iterable is sent piece by piece. */
type Reply = string | number | AsyncIterable<string>;
type Route = Reply | (() => Reply | Promise<Reply>);

/** A whole page, with the buttons "Before" and "After" around the content. */
export function documentOf(content: Children, options: PageOptions = {}): string {
  const { script = 'head', styles = true, dir } = options;
  return render(
    html(
      { lang: 'en', dir },
      head(
        meta({ charset: 'utf-8' }),
        title('Test'),
        link({ rel: 'icon', href: 'data:,' }),
        styles && patternStyles({ nonce }),
        (script === 'head' || script === 'off') && patternScript({ nonce }),
      ),
      body(
        main(
          h1('Test'),
          button({ type: 'button', id: 'before' }, 'Before'),
          content,
          button({ type: 'button', id: 'after' }, 'After'),
        ),
        script === 'end' && patternScript({ nonce }),
      ),
    ),
  );
}

const STATES = [
  ...['selected', 'checked', 'pressed', 'expanded', 'disabled'],
  ...['invalid', 'required', 'modal', 'busy'],
];

/** A page as a person meets it: through keys, focus and Chromium's accessibility tree. */
async function viewOf(page: Page, states: Set<string>, scripted: boolean) {
  const session = await page.context().newCDPSession(page);

  async function nodes() {
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    const byId = new Map(nodes.map((node) => [node.nodeId, node]));
    const inOrder = (id: string): typeof nodes => {
      const node = byId.get(id);
      return node ? [node, ...(node.childIds ?? []).flatMap(inOrder)] : [];
    };
    return inOrder(nodes[0]!.nodeId)
      .slice(1)
      .filter((node) => !node.ignored)
      .map(({ role, name, value, description, properties = [] }) => {
        const state = Object.fromEntries(properties.map((each) => [each.name, each.value.value]));
        const words = [
          role?.value,
          name?.value && `"${name.value.trim()}"`,
          value?.value !== undefined && value.value !== '' && `= ${state.valuetext || value.value}`,
          ...STATES.filter((key) => state[key] && state[key] !== 'false').map((key) =>
            state[key] === 'mixed' ? 'mixed' : key,
          ),
          description?.value && `(${description.value})`,
        ];
        return { role: role?.value, line: words.filter(Boolean).join(' '), focused: state.focused };
      });
  }

  /** Such as `tab "One" selected`: role, name, `= value`, states and `(description)`. */
  const focused = async () => (await nodes()).findLast((node) => node.focused)?.line;

  return {
    page,
    focused,

    /** The lines of the nodes that have one of these roles. */
    tree: async (...roles: string[]) =>
      (await nodes()).filter((node) => roles.includes(node.role)).map((node) => node.line),

    /** Presses each key in turn, and checks what has the focus after it. */
    async keys(...steps: [key: string, focus: string][]) {
      for (const [key, focus] of steps) {
        await page.keyboard.press(key);
        await expect.poll(focused, { ...PATIENT, message: `after ${key}` }).toBe(focus);
      }
    },

    /** Starts to collect an event's details, and returns a reader of them. */
    async record(type: string) {
      const log = await page.evaluateHandle((type) => {
        const details: unknown[] = [];
        document.addEventListener(type, (event) => details.push((event as CustomEvent).detail));
        return details;
      }, type);
      return () => log.jsonValue();
    },

    /** Runs `validate` and axe-core on the present state, and keeps it for the Nu checker. */
    async audit(selector = 'html') {
      const state = await page.content();
      states.add(state);
      expect(validateHtml(state).map((finding) => finding.message)).toEqual([]);
      // axe-core needs timers. `script: 'none'` gives it the same markup with them.
      if (!scripted) return;
      await page.evaluate(`window.axe || (0, eval)(${JSON.stringify(axe.source)}), 0`);
      const violations = await page.evaluate(async (selector) => {
        const { run } = (window as unknown as { axe: typeof axe }).axe;
        const { violations } = await run(selector, { resultTypes: ['violations'], preload: false });
        return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`);
      }, selector);
      expect(violations).toEqual([]);
    },
  };
}

/** For `expect.poll`, on a machine that may be busy. */
export const PATIENT = { timeout: 20_000, interval: 20 };

/**
 * Starts a browser and a server for one test file, and returns a function that opens content in
 * a page under a strict Content-Security-Policy. A test fails on any script error or breach of
 * the policy, and the file fails if the Nu checker faults a state that was audited.
 */
export function useBrowser() {
  let browser: Browser;
  let routes: Record<string, Route> = {};
  const states = new Set<string>();
  const problems: string[] = [];

  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url!, 'http://localhost');
    const route = routes[pathname + search] ?? routes[pathname] ?? 404;
    const reply = typeof route === 'function' ? await route() : route;
    response.writeHead(typeof reply === 'number' ? reply : 200, {
      'content-type': `text/${pathname.endsWith('.css') ? 'css' : 'html'}; charset=utf-8`,
      ...(pathname === '/' && { 'content-security-policy': POLICY }),
    });
    if (typeof reply === 'object') for await (const piece of reply) response.write(piece);
    response.end(typeof reply === 'string' ? reply : undefined);
  });

  beforeAll(async () => {
    browser = await launchBrowser();
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(problems.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser.close();
    server.closeAllConnections();
    server.close();
    if (!states.size) return;
    const messages = nuErrors([...states]).flatMap((errors) => errors.map((each) => each.message));
    expect([...new Set(messages)]).toEqual([]);
  });

  return async function open(content: Children, options: PageOptions = {}) {
    routes = { '/': documentOf(content, options), ...options.routes };
    const scripted = options.script !== 'off';
    const page = await browser.newPage({
      javaScriptEnabled: scripted,
      reducedMotion: 'reduce',
      viewport: { width: 800, height: 600 },
      ...options.context,
    });
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (/Content.Security.Policy/.test(message.text())) problems.push(message.text());
    });
    const { port } = server.address() as AddressInfo;
    await page.goto(`http://127.0.0.1:${port}/${options.hash ?? ''}`, { waitUntil: 'commit' });
    // A test that serves the page itself may be streaming it.
    if (!options.routes?.['/']) {
      await page.waitForLoadState();
      if (!options.hash) await page.focus('#before');
    }
    return viewOf(page, states, scripted);
  };
}

/** A promise, and the function that settles it. */
export function gate() {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  return { release, released };
}

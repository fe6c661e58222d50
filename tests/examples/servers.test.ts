// The one dashboard, as Hono, node:http, Express and Fastify serve it.
import { once } from 'node:events';
import { createServer } from 'node:http';
import axe from 'axe-core';
import { validateHtml } from 'tagwright/validate';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { launchBrowser } from '../../harness/browser.js';
import { nuErrors } from '../../harness/nu.js';
import { startExample } from './start.js';

const PATIENT = { timeout: 60_000, interval: 20 };
const BUILDS = JSON.stringify({ running: 41, queued: 42, failed: 43 });

// The build service, which the slow panel waits for. It answers at once, unless a test holds it.
let hold;
const service = createServer((_request, response) => {
  if (hold) hold(response);
  else response.end(BUILDS);
  hold = undefined;
});

/** Resolves to the service's next response, which stays open until the test ends it. */
const gate = () => new Promise((resolve) => (hold = resolve));

let browser;
const problems = [];
const documents = [];

beforeAll(async () => {
  await once(service.listen(0, '127.0.0.1'), 'listening');
  vi.stubEnv('BUILDS_URL', `http://127.0.0.1:${service.address().port}`);
  browser = await launchBrowser();
});
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(problems.splice(0)).toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  service.closeAllConnections();
  service.close();
  expect(nuErrors(documents).flat()).toEqual([]);
});

/** A page that fails its test on a script error or a breach of the policy. */
async function open(url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 900, height: 400 }, ...options });
  page.setDefaultTimeout(PATIENT.timeout);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (/Content.Security.Policy/.test(message.text())) problems.push(message.text());
  });
  await page.goto(url, { waitUntil: 'commit' });
  return page;
}

const tab = (page, name) => page.getByRole('tab', { name });
const figures = (page) => page.locator('.figures dd').allInnerTexts();
const attributes = (page, name) =>
  page.locator('article').evaluateAll((all, name) => all.map((it) => +it.getAttribute(name)), name);
const countdown = (from) => Array.from({ length: from }, (_, index) => from - index);

/** Gives a function that reads on until a text has come, and returns all that has. */
function reading(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  return async function until(wanted) {
    while (!text.includes(wanted)) {
      const { value, done } = await reader.read();
      if (done) throw new Error(`The response ended without ${wanted}: ${text}`);
      text += value;
    }
    return text;
  };
}

describe.each(['hono', 'node-http', 'express', 'fastify'])('%s', (name) => {
  let example;
  beforeAll(async () => void (example = await startExample(name)));
  afterAll(() => example?.stop());

  const post = (fields, origin = example.url) =>
    fetch(`${example.url}/pulls`, {
      method: 'POST',
      headers: { origin },
      body: new URLSearchParams(fields),
      redirect: 'manual',
    });

  test('pages are valid, and each has a nonce of its own', async () => {
    const responses = [
      await fetch(example.url),
      await fetch(`${example.url}/activity?from=7`),
      await fetch(`${example.url}/activity?from=junk`),
      await fetch(`${example.url}/activity?from=0`),
      await post({ title: 'x'.repeat(73), team: 'Nobody' }),
    ];
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 200, 200, 422]);
    const policies = responses.map(({ headers }) => headers.get('content-security-policy'));
    expect(new Set(policies).size).toBe(responses.length);
    expect(policies[0]).toMatch(/^default-src 'none'; script-src 'nonce-[\w-]+'; style-src 'nonce/);
    for (const response of responses) {
      expect(response.headers.get('content-type')).toBe('text/html; charset=utf-8');
      documents.push(await response.text());
      expect(validateHtml(documents.at(-1))).toEqual([]);
    }
  });

  test('events resume after the last one seen, and go on as pull requests are opened', async () => {
    const leave = new AbortController();
    const response = await fetch(`${example.url}/live?after=2`, {
      headers: { 'last-event-id': '12' },
      signal: leave.signal,
    });
    expect(response.headers.get('content-type')).toBe('text/event-stream');
    const until = reading(response);
    expect(await until('id: 14\n')).toMatch(/^id: 13\ndata: <article /);
    const opened = await post({ title: 'Añadir <b>', team: 'Growth' });
    expect([opened.status, opened.headers.get('location')]).toEqual([303, '/#pr-483']);
    expect(await until('Añadir &lt;b&gt;')).toContain('id: 15\n');
    leave.abort();
    expect((await post({ title: 'After a client left', team: 'Growth' })).status).toBe(303);
  });

  test.each([
    [200, '<dd>42</dd>'],
    [503, 'The build service is not available.'],
  ])('the page is sent before the build service answers %i', async (status, panel) => {
    const asked = gate();
    const until = reading(await fetch(example.url));
    const early = await until('</main>');
    expect(early).toContain('<title>Pull requests</title>');
    expect(early).not.toContain(panel);
    (await asked).writeHead(status).end(BUILDS);
    expect(await until('</html>')).toContain(panel);
  });

  test('refuses a form from another origin, a huge one, and an unknown path', async () => {
    expect((await post({ title: 'Forged', team: 'Design' }, 'null')).status).toBe(403);
    expect((await post({ title: 'x'.repeat(11_000) })).status).toBe(413);
    expect((await fetch(`${example.url}/nothing`)).status).toBe(404);
  });

  // The pages are the same on every server, so one is enough for the browser.
  if (name !== 'hono') return;

  test('the page is there and works before the slow panel has its data', async () => {
    const asked = gate();
    const page = await open(example.url);
    const held = await asked;
    await page.getByRole('link', { name: '#482 Escape </script> in embedded JSON' }).waitFor();
    expect(await page.title()).toBe('Pull requests');
    await tab(page, 'All').press('End');
    await page.getByLabel('Title').fill('Typed meanwhile');
    expect(await figures(page)).toEqual(['…', '…', '…']);
    expect(await page.evaluate('document.readyState')).toBe('loading');

    held.end(BUILDS);
    await page.waitForLoadState();
    expect(await figures(page)).toEqual(['41', '42', '43']);
    expect(await page.locator(':focus').inputValue()).toBe('Typed meanwhile');
  });

  test('the form comes back with its errors, then reaches the feed of another window', async () => {
    const watcher = await open(example.url);
    await tab(watcher, 'Activity').click();
    const [newest] = await attributes(watcher, 'data-key');

    const page = await open(example.url);
    const send = page.getByRole('button', { name: 'Open pull request' });
    await tab(page, 'New').click();
    await page.getByLabel('Title').fill('Rename "Plans & pricing" to "Plans"');
    await send.click();
    await page.getByText('Choose a team.').waitFor();
    const invalid = page.locator('#title[aria-invalid=true]:focus');
    expect(await invalid.inputValue()).toBe('Rename "Plans & pricing" to "Plans"');
    expect(await page.getByText('#471 has this title already.').isVisible()).toBe(true);

    const title = '<b>Bold</b> & “curly” 🚀';
    await invalid.fill(title);
    await page.getByLabel('Team').selectOption('Design');
    await send.click();
    await page.waitForURL(/\/#pr-\d+$/);
    expect(await page.locator(':target a').innerText()).toContain(title);

    await watcher.getByRole('article', { name: title }).waitFor();
    // The new entry does not shift the older pages: each entry comes once.
    await expect
      .poll(async () => {
        await watcher.getByRole('article').last().focus();
        return attributes(watcher, 'data-key');
      }, PATIENT)
      .toEqual(countdown(newest + 1));
    expect(await attributes(watcher, 'aria-posinset')).toEqual(countdown(newest + 1).reverse());
    expect(new Set(await attributes(watcher, 'aria-setsize'))).toEqual(new Set([newest + 1]));
    expect(await watcher.getByRole('link', { name: 'Load more' }).count()).toBe(0);
  });

  test('axe-core faults no tab, nor the form with its errors', async () => {
    const page = await open(example.url);
    await tab(page, 'New').click();
    await page.getByRole('button', { name: 'Open pull request' }).click();
    await page.getByText('Enter a title.').waitFor();
    await page.waitForLoadState();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.evaluate(`${axe.source};0`);
    for (const label of ['New', 'Activity', 'All']) {
      await tab(page, label).click();
      expect((await page.evaluate('axe.run({ preload: false })')).violations).toEqual([]);
    }
  });

  test('without JavaScript, a link leads to older activity', async () => {
    const page = await open(example.url, { javaScriptEnabled: false });
    await page.waitForLoadState();
    const last = (await attributes(page, 'data-key')).at(-1);
    await page.getByRole('link', { name: 'Load more' }).click();
    await page.waitForURL(/activity/);
    expect(await attributes(page, 'data-key')).toEqual(countdown(last - 1).slice(0, 5));
  });
});

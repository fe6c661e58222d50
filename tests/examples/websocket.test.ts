import { once } from 'node:events';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { launchBrowser } from '../../harness/browser.js';
import { startExample } from './start.js';

let example;
beforeAll(async () => void (example = await startExample('websocket')));
afterAll(() => example?.stop());

test('a message reaches every open page as text, and is there after a reload', async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const pages = [await browser.newPage(), await browser.newPage()];
  for (const page of pages) {
    await page.goto(example.url);
    await page.locator('button:enabled').waitFor();
  }
  const text = '<b>Tom</b> & "Jerry"';
  await pages[0].getByLabel('Message').fill(text);
  await pages[0].getByRole('button', { name: 'Send' }).click();
  for (const page of pages) expect(await page.getByRole('listitem').innerText()).toBe(text);
  await pages[1].reload();
  expect(await pages[1].getByRole('listitem').innerText()).toBe(text);
});

test('refuses a page from another origin, and outlives a message that is too long', async () => {
  const url = example.url.replace('http', 'ws');
  const [error] = await once(new WebSocket(url, { origin: 'null' }), 'error');
  expect(error.message).toContain('403');
  const socket = new WebSocket(url, { origin: example.url });
  await once(socket, 'open');
  socket.send('x'.repeat(5000));
  expect((await once(socket, 'close'))[0]).toBe(1009);
  expect((await fetch(example.url)).status).toBe(200);
});

import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { pageAt } from '../../examples/data-page/pages.js';
import { launchBrowser } from '../../harness/browser.js';
import { startExample } from './start.js';

let example;
beforeAll(async () => void (example = await startExample('data-page')));
afterAll(() => example?.stop());

test('the app starts from the attribute, and then loads only JSON', async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const documents = [];
  page.on('request', (request) => request.isNavigationRequest() && documents.push(request.url()));
  await page.goto(example.url);
  expect(JSON.parse(await page.getAttribute('#app', 'data-page'))).toEqual(pageAt('/'));

  await page.getByRole('link', { name: 'Escaping & you' }).click();
  expect(await page.locator('p').first().innerText()).toBe(pageAt('/books/1').props.book.note);
  expect(page.url()).toBe(`${example.url}/books/1`);
  await page.goBack();
  await page.getByRole('heading', { name: 'Bookshelf' }).waitFor();
  expect(documents).toHaveLength(1);
});

test('an unknown page is a 404', async () => {
  expect((await fetch(`${example.url}/books/9`)).status).toBe(404);
});

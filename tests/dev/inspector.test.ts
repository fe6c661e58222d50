import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import type { Browser, Page } from 'playwright-core';
import * as h from 'tagwright';
import { inspector, type InspectorOptions } from 'tagwright/dev';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../harness/browser.js';
import { root, scratch } from '../../harness/scratch.js';

const Term = h.component('Term', (term: string) => [h.dt(term), h.dd('Meaning')]);
const Card = h.component('Card', (id: string) =>
  h.article({ id }, h.a({ href: '/away' }, id), h.button({ disabled: true }, 'Off')),
);
const Featured = h.component('Featured', () => Card('featured'));
const App = h.component('App', () => h.main(h.dl(Term('a'), Term('b')), Featured(), Card('plain')));

const sheet = h.css`body { display: grid; font-size: 30px } main:last-child { padding: 9px }
  * { letter-spacing: 3px !important; margin: 2px !important } button { display: block }`;
const build = (extra: h.Markup<string> | null, sourceMap = true) =>
  h.render(
    h.html(
      { lang: 'en' },
      h.head(h.title('Test'), h.style({ nonce: 'n' }, sheet), h.unchecked(extra)),
      h.body(App()),
    ),
    { sourceMap },
  );

let browser: Browser;
let page: Page;
let requests: string[];
let problems: string[];
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());
afterEach(async () => {
  await page?.close();
  expect(problems ?? []).toEqual([]);
});

// Every request is answered here, so none leaves the browser.
async function visit(html: string) {
  await page?.close();
  page = await browser.newPage();
  [requests, problems] = [[], []];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (entry) => entry.type() === 'error' && problems.push(entry.text()));
  const policy = `default-src 'self'; script-src 'nonce-n'; style-src 'nonce-n'; require-trusted-types-for 'script'`;
  await page.route('**/*', (route) => {
    requests.push(route.request().url().replace('http://page.test', ''));
    const headers = { 'content-type': 'text/html', 'content-security-policy': policy };
    return route.fulfill({ body: html, headers });
  });
  await page.goto('http://page.test/');
}

async function open(options?: InspectorOptions) {
  await visit(build(inspector({ nonce: 'n', ...options })));
  await page.keyboard.press('Alt+Shift+C');
}

const press = async (...keys: string[]) => {
  for (const key of keys) await page.keyboard.press(key);
};
const row = (name: string) => page.getByRole('treeitem', { name: new RegExp(`^${name} `) }).first();
const selected = () => page.locator('[aria-selected=true] .label').textContent();
const outline = () =>
  page
    .getByRole('treeitem')
    .evaluateAll((rows) => rows.map((r) => `${r.ariaLevel} ${r.children[1]!.textContent}`));
const boxes = (selector: string) =>
  page.locator(selector).evaluateAll((all) => all.map((e) => e.getBoundingClientRect().toJSON()));
const sourceOf = (selector: string) => page.getAttribute(selector, 'data-tagwright-source');

test('shows components, with several roots or just another component, and follows changes', async () => {
  await open();
  expect((await outline()).join(', ')).toBe(
    '1 html, 2 head, 2 body, 3 App, 4 main, 5 dl, 6 Term, 6 Term, 5 Featured, 6 Card, 5 Card',
  );
  await row('Term').locator('.twisty').click();
  expect((await outline()).slice(6, 10)).toEqual(['6 Term', '7 dt', '7 dd', '6 Term']);

  await page.evaluate(() => document.querySelector('#featured')!.remove());
  await row('Featured').waitFor({ state: 'detached' });
  expect(await selected()).toBe('Term');
});

test('highlights every root of the row under the pointer', async () => {
  await open();
  await row('Term').hover();
  expect(await boxes('.box')).toEqual((await boxes('dt, dd')).slice(0, 2));
});

test('works from the keyboard, and gives focus back', async () => {
  await visit(build(inspector({ nonce: 'n' })));
  await press('Tab', 'Alt+Shift+C');
  const steps = [
    ['ArrowDown', 'head'],
    ['End', 'Card'],
    ['ArrowRight', 'Card'],
    ['ArrowRight', 'article#plain'],
    ['ArrowLeft', 'Card'],
    ['f', 'Featured'],
    ['ArrowUp', 'Term'],
    ['Home', 'html'],
  ] as const;
  for (const [key, expected] of steps) {
    await press(key);
    expect(await selected()).toBe(expected);
  }
  await press('Escape');
  expect(await page.locator('#featured a:focus').count()).toBe(1);
  expect(await page.locator('.box').isVisible()).toBe(false);
});

test('picks with the pointer or the keyboard, and the page does not react', async () => {
  await open();
  const pick = page.getByRole('button', { name: 'Pick' });
  await pick.click();
  await page.click('#featured a');
  expect(await selected()).toBe('a');
  expect(await boxes('.box')).toEqual(await boxes('#featured a'));

  await pick.click();
  await page.click('#featured button', { force: true });
  expect(await selected()).toBe('button');

  await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter', 'Shift+Tab', 'Enter');
  expect(await boxes('.box')).toEqual(await boxes('#plain a'));

  await pick.click();
  await press('Escape');
  expect(await pick.getAttribute('aria-pressed')).toBe('false');
  expect(requests).not.toContain('/away');
});

test('links to the editor once it is told the folder, which the page does not hold', async () => {
  await open();
  expect(await page.content()).not.toContain(root);
  await press('End', 'Enter');
  expect(await page.getByRole('status').textContent()).toContain('project folder');
  await page.keyboard.type('C:\\my app\\');
  await page.reload();
  await press('Alt+Shift+C', 'End');
  expect(await page.getByRole('link', { name: 'Open' }).getAttribute('href')).toBe(
    `vscode://file/C:/my%20app/${await sourceOf('#plain')}`,
  );
});

test('asks a development server to open the line', async () => {
  await open({ editorUrl: '/open?file={file}:{line}:{column}' });
  await press('End', 'Enter');
  await page.getByText('Opened').waitFor();
  expect(requests).toContain(`/open?file=${await sourceOf('#plain')}`);
  expect(page.url()).toBe('http://page.test/');
});

test('leaves the page’s layout and styles alone, and takes none of them', async () => {
  const measure = () =>
    page.evaluate(() =>
      [document.documentElement, document.body, ...document.body.querySelectorAll('*')].map((e) => {
        const style = getComputedStyle(e);
        const values = [...style].map((name) => style.getPropertyValue(name));
        return JSON.stringify([e.getBoundingClientRect(), e.scrollHeight, values]);
      }),
    );
  await visit(build(null));
  const before = await measure();
  await open();
  await press('End');
  expect(await measure()).toEqual(before);
  expect(await row('App').evaluate((e) => getComputedStyle(e).letterSpacing)).toBe('normal');
});

test.each(['light', 'dark'] as const)('passes axe in %s mode', async (colorScheme) => {
  await open();
  await page.emulateMedia({ colorScheme });
  await page.evaluate(axe.source);
  const found = await page.evaluate('axe.run("tagwright-inspector", { preload: false })');
  expect((found as axe.AxeResults).violations).toEqual([]);
});

test('says what to do when the page was rendered without the option', async () => {
  await visit(build(inspector({ nonce: 'n' }), false));
  await page.getByRole('button', { name: 'Inspect' }).click();
  expect(await page.getByRole('status').textContent()).toContain('{ sourceMap: true }');
});

test('the generated script is up to date', () => {
  const { dir, remove } = scratch();
  try {
    const args = ['--import', 'tsx', 'codegen/inspector.ts', join(dir, 'script.ts')];
    execFileSync(process.execPath, args, { cwd: root });
    expect(readFileSync(join(root, 'src/generated/dev/overlay-script.ts'), 'utf8')).toBe(
      readFileSync(join(dir, 'script.ts'), 'utf8'),
    );
  } finally {
    remove();
  }
});

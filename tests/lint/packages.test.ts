// Proves specs/packages by rendering the real packages.
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../harness/browser.js';
import { packages } from '../../src/generated/packages.js';
import type { PackageFacts } from '../../src/lint/packages/facts.js';
import { bundle } from './packages/bundle.js';
import { claimsOf } from './packages/claims.js';

let browser: Browser, page: Page;

beforeAll(async () => {
  const script = bundle(packages.flatMap(claimsOf));
  browser = await launchBrowser();
  page = await browser.newPage();
  // Routers need an origin. Every request is answered here.
  await page.route('**', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<!doctype html>' }),
  );
  await page.goto('http://localhost/');
  await page.evaluate(await script);
});

afterAll(() => browser?.close());

const refute = (facts: PackageFacts): Promise<string[]> =>
  page.evaluate(`refute(${JSON.stringify(claimsOf(facts))})`);

test.each(packages.map((facts) => [facts.modules.join(', '), facts] as const))(
  'what is said of %s holds',
  async (_, facts) => {
    expect(claimsOf(facts)).not.toEqual([]);
    expect(await refute(facts)).toEqual([]);
  },
);

test.each<[string, Partial<PackageFacts>, string]>([
  ['tag', { components: { Title: 'h3' } }, 'expected h3, found h2'],
  ['attribute', { components: { Close: 'button[role=tab]' } }, 'found button'],
  ['chain', { components: { Title: 'h2 > span' } }, 'expected h2 > span, found h2'],
  ['lack of an element', { components: { Title: '#children' } }, 'found h2'],
  ['place', { components: { Portal: '#children' } }, 'the child is rendered elsewhere'],
  [
    'alternative',
    { components: { Title: { by: 'small', given: 'h6', absent: 'h2' } } },
    'small given: expected h6',
  ],
  ['slot prop', { slotProp: 'slot' }, 'slot given: expected #slot, found h2'],
  ['tag prop', { tagProps: ['as'] }, 'expected article, found h2'],
  ['prefix', { prefix: 'Modal' }, 'ModalTitle of @radix-ui/react-dialog: it is not exported'],
  ['module', { modules: ['radix-ui#Dialog'] }, 'it has no fixture'],
])('an entry with a wrong %s is refuted', async (_, wrong, message) => {
  const facts = { modules: ['@radix-ui/react-dialog'], components: { Title: 'h2' }, ...wrong };
  expect(await refute(facts)).toEqual([expect.stringContaining(message)]);
});

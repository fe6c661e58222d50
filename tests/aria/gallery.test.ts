import * as aria from 'tagwright/aria';
import { expect, test } from 'vitest';
import { buildSite } from '../../examples/gallery/site.js';
import { useBrowser } from './support.js';

const open = useBrowser();
const site = await buildSite();
const pages = [...site.keys()].filter((name) => /^[a-z-]+\.html$/.test(name));

test('every pattern is in the gallery, with its code', () => {
  const code = [...site.values()].join('');
  const patterns = Object.keys(aria).filter(
    (name) => /^[A-Z]/.test(name) && name !== 'FeedArticle',
  );
  expect(patterns.filter((name) => !code.includes(`<span class="call">${name}</span>`))).toEqual(
    [],
  );
});

// Between them: both schemes and widths, and the markup before and after it is enhanced.
test.each([
  { colorScheme: 'light', width: 1100, scripted: false },
  { colorScheme: 'dark', width: 320, scripted: true },
] as const)('each page is accessible, valid and fits: %o', async (setting) => {
  const { colorScheme, width, scripted } = setting;
  const routes = Object.fromEntries(
    [...site].map(([name, text]) => [
      `/${name}`,
      scripted ? text : text.replace(/<script>.*?<\/script>/s, ''),
    ]),
  );
  const context = { colorScheme, viewport: { width, height: 800 } };
  const { page, audit } = await open(null, { routes, context });
  for (const name of pages) {
    await page.goto(new URL(name, page.url()).href);
    // The navigation and the listing are alike on every page, and slow to audit.
    await audit(name === 'index.html' || name === 'feed.html' ? undefined : '.demo');
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(width);
  }
});

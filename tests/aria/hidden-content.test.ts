// What only Chromium can be asked: a search, paper, and the accessibility tree of hidden content.
import { details, div, p, summary } from 'tagwright';
import { Tabs } from 'tagwright/aria';
import { expect, test } from 'vitest';
import { HIDING, treeHiding } from './hiding.js';
import { PATIENT, useBrowser } from './support.js';

const open = useBrowser();

const wordOf = (name: string) => `secret${name}`;
const names = [...Object.keys(HIDING), 'TreeView', 'details'];
const content = [
  Object.entries(HIDING).map(([name, hide]) => hide(name, wordOf(name))),
  treeHiding('tree', wordOf('TreeView')),
  Tabs({
    id: 'off',
    label: 'Off',
    tabs: [
      { key: 1, label: 'On', panel: 'Shown' },
      { key: 2, label: 'Off', panel: 'secretDisabled', disabled: true },
    ],
  }),
];
const readable = () => document.body.innerText.match(/secret\w+/g) ?? [];

test.each([true, false])('a search reaches hidden text, with styles %s', async (styles) => {
  const around = details(summary('Plain'), HIDING.Tabs('inner', wordOf('details')));
  const { page, tree, audit } = await open([content, around], { styles });
  expect(await page.evaluate(readable)).toEqual([]);
  expect((await tree('tabpanel')).filter((line) => /Two|2 of/.test(line))).toEqual([]);
  await audit();
  for (const name of names) {
    // A text fragment takes the same way as find-in-page, which a test cannot reach.
    await page.goto(new URL(`#:~:text=${wordOf(name)}`, page.url()).href);
    await expect.poll(() => page.evaluate(readable), PATIENT).toContain(wordOf(name));
  }
  expect(await tree('tab')).toContain('tab "Two" selected');
  await audit();
});

test.each([true, false])('paper has all that is not disabled, with styles %s', async (styles) => {
  const { page } = await open(content, { styles });
  await page.emulateMedia({ media: 'print' });
  expect(await page.evaluate(readable)).toEqual(names.slice(0, -1).map(wordOf));
  await page.emulateMedia({ media: 'screen' });
  expect(await page.evaluate(readable)).toEqual([]);
});

test('a hidden panel with a box of its own takes no room', async () => {
  const { page } = await open(HIDING.Tabs('tabs', p('Hidden')), { styles: false });
  const height = () => page.locator('#tabs').evaluate((tabs) => tabs.clientHeight);
  const before = await height();
  await page.locator('#tabs--panel-2').evaluate((panel) => (panel.style.padding = '40px'));
  expect(await height()).toBe(before);
  expect(await page.locator('#tabs--panel-2').isVisible()).toBe(false);
});

test('a carousel is as tall as its tallest slide, at any width', async () => {
  const { page } = await open(div(HIDING.Carousel('tour', p('Many words. '.repeat(60)))));
  const height = () => page.locator('#tour').evaluate((tour) => tour.clientHeight);
  const turn = () => page.getByLabel('Next slide').click();
  for (const width of [800, 320]) {
    await page.setViewportSize({ width, height: 600 });
    await turn();
    const tall = await height();
    await turn();
    await expect.poll(height, PATIENT).toBeCloseTo(tall, -0.5);
  }
});

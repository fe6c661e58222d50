// Every pattern, at rest and open, under the libraries that swap and morph a page.
import { div, p, render, type Children } from 'tagwright';
import { Combobox, Feed, Slider, Spinbutton } from 'tagwright/aria';
import { describe, expect, inject, test } from 'vitest';
import { named } from '../aria/composite.js';
import { everyPattern } from './support/every-pattern.js';
import { HISTORIES, pageWith, runIn, scriptOf, WAYS, type Library } from './support/libraries.js';
import { useEngine } from './support/open.js';
import type { Page } from './support/page.js';

const open = useEngine();

const openWith = (library: Library, content: () => Children, routes = {}) =>
  open(null, {
    routes: {
      '/': () => pageWith(content()),
      '/next': pageWith(p({ id: 'next' }, 'Next')),
      '/cities.json': JSON.stringify(named('Lisbon', 'Lund')),
      ...scriptOf(library),
      ...routes,
    },
  });

/** Each element with its attributes and text, less the libraries' marks and a closed popup's place. */
const markup = (page: Page) =>
  page.evaluate(() =>
    [...document.querySelectorAll<HTMLElement>('#slot *')].map((element) => {
      const attributes = [...element.attributes]
        .filter(({ name }) => !/^(class|data-htmx.*|style)$/.test(name))
        .map(({ name, value }) => `${name}=${value}`);
      const style = element.popover ? [] : element.style.cssText.split(/; ?/);
      const text = element.children.length ? '' : element.textContent;
      return [element.localName, ...[...attributes, ...style].filter(Boolean).sort(), text].join(
        ' ',
      );
    }),
  );

/** What is in the top layer, and where. */
const layers = (page: Page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('dialog[open], :modal, :popover-open')].map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const box = [x, y, width, height].map(Math.round);
      return `${element.id} ${element.matches(':modal') ? 'modal' : ''} ${box}`;
    }),
  );

const settled = (page: Page) =>
  page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
  });

const canScroll = (page: Page) =>
  page.evaluate(() => getComputedStyle(document.body).overflow === 'visible');

/** Where to start, the keys that open something, and what then has the focus. */
const OPENINGS: [start: string, keys: string[], focus: string][] = [
  ['button "Open"', ['Enter'], 'textbox "New name"'],
  ['button "Ask"', ['Enter'], 'button "Cancel"'],
  ['#actions--button', ['Enter', 'ArrowRight'], 'menuitem "Mail"'],
  ['#actions--button', ['Tab'], 'button "Archive"'],
  [
    '#pick--input',
    ['ArrowDown', 'ArrowDown'],
    'combobox "Pick" = Banana expanded > option "Cherry" selected',
  ],
  ['#type', ['ArrowUp'], 'combobox "Type" expanded > option "Cherry" selected'],
  ['#city', ['ArrowUp'], 'combobox "City" expanded > option "Lund" selected'],
  ['#arrival--button', ['Enter', 'ArrowRight'], 'cell "Monday, March 15, 2027"'],
];

// The libraries do the same in every engine. What differs, focus and the top layer, shows in one swap
// and one morph.
const isFull = inject('engine') === 'chromium';
const ways = WAYS.filter(
  ({ library, how }) => isFull || library === 'Turbo' || `${library} ${how}` === 'htmx 4 outerHTML',
);
const histories = HISTORIES.filter(({ library }) => isFull || library === 'Turbo');

describe.each(ways)('$library, $how', ({ library, morphs, script }) => {
  test('leaves every pattern enhanced, and nothing half open', async () => {
    const page = await openWith(library, () => everyPattern);
    await settled(page);
    const fresh = await markup(page);
    await runIn(page, script);
    await expect.poll(() => markup(page)).toEqual(fresh);

    for (const [start, keys, focus] of OPENINGS) {
      await page.focus(start);
      await page.press(...keys);
      await expect.poll(page.focused).toBe(focus);
      await settled(page);
      const before = await layers(page);
      expect(before, focus).not.toEqual([]);
      await runIn(page, script);
      if (morphs) {
        await expect.poll(() => layers(page), { message: focus }).toEqual(before);
        await expect.poll(page.focused).toBe(focus);
        await page.press(...before.map(() => 'Escape'));
      } else await page.focus('#before');
      await expect.poll(() => layers(page), { message: focus }).toEqual([]);
      await expect.poll(() => canScroll(page)).toBe(true);
    }

    // All but the first can take the focus only once they are enhanced.
    for (const part of [
      'button "Open"',
      '#pick--input',
      '#list--option-banana',
      '#tree--item-src',
      '#table button',
    ]) {
      await page.focus(part);
      const focus = await page.focused();
      await runIn(page, script);
      await expect.poll(page.focused).toBe(focus);
    }
  });
});

describe.each(histories)('$library, on Back', ({ library, leave, back }) => {
  test('brings back every pattern closed, with one tab stop each', async () => {
    const page = await openWith(library, () => everyPattern);
    const stops = () => page.evaluate(() => document.querySelectorAll('[tabindex="0"]').length);
    const freshStops = await stops();
    await page.click('#grid--name-cherry');
    for (const [start, keys, focus] of [OPENINGS[0]!, OPENINGS[4]!, OPENINGS[5]!]) {
      await page.focus(start);
      await page.press(...keys);
      await expect.poll(page.focused).toBe(focus);
      await runIn(page, leave);
      await expect.poll(() => page.shown('#next')).toHaveLength(1);
      await expect.poll(() => canScroll(page)).toBe(true);
      await runIn(page, back);
      await expect.poll(() => page.shown('#pick--input')).toEqual(['combobox "Pick" = Banana']);
      expect(await page.shown('#type')).toEqual(['combobox "Type"']);
      expect(await page.shown('[aria-activedescendant]')).toEqual([]);
      expect(await layers(page)).toEqual([]);
      expect(await stops()).toBe(freshStops);
    }
  });
});

describe('a morph', () => {
  const { script } = WAYS.find((way) => way.library === 'idiomorph')!;

  test('keeps a dialog in sight whose tab the server has not selected', async () => {
    const page = await openWith('idiomorph', () => everyPattern);
    await page.click('tab "Three"');
    await page.click('button "Open deep"');
    await runIn(page, script);
    await settled(page);
    expect(await page.shown(':modal')).toEqual(['dialog "Deep"']);
    await page.keys(['Escape', 'button "Open deep"']);
  });

  test('takes an open menu along when it moves its button', async () => {
    let above = '';
    const page = await openWith('idiomorph', () => [div({ style: above }), everyPattern]);
    await page.click('#actions--button');
    const { top } = await page.box('#actions--menu');
    above = 'height: 90px';
    await runIn(page, script);
    await expect.poll(async () => (await page.box('#actions--menu')).top).toBeCloseTo(top + 90, 0);
  });

  test('closes the list of a combobox whose text it takes back', async () => {
    const options = named('Apple', 'Banana', 'Cherry');
    const fruit = Combobox({
      id: 'fruit',
      label: 'Fruit',
      editable: true,
      options,
      value: 'Apple',
    });
    const page = await openWith('idiomorph', () => fruit);
    await page.focus('#fruit');
    await page.press('Control+a', 'c', 'h');
    await page.keys(['ArrowDown', 'combobox "Fruit" = ch expanded > option "Cherry" selected']);
    await runIn(page, script);
    await expect.poll(page.focused).toBe('combobox "Fruit" = Apple');
    await page.press('Tab');
    expect(await page.shown('#fruit')).toEqual(['combobox "Fruit" = Apple']);
  });

  test('can turn a plain element into a pattern, and that into another', async () => {
    let content: Children = div('Soon');
    const page = await openWith('idiomorph', () => content);
    content = Slider({ id: 'volume', label: 'Volume', value: 40 });
    await runIn(page, script);
    expect(await page.shown('[aria-valuetext]')).toEqual(['slider "Volume" = 40']);
    content = Spinbutton({ id: 'guests', label: 'Guests', value: 2 });
    await runIn(page, script);
    await page.click('button "Increase"');
    expect(await page.shown('#guests')).toEqual(['spinbutton "Guests" = 3']);
  });

  test('takes a feed back to its first page, from which it loads them all again', async () => {
    const feed = (key: number) =>
      Feed({
        id: 'news',
        label: 'News',
        articles: [{ key, heading: `Article ${key}`, content: 'Text' }],
        next: key < 3 ? `/page/${key + 1}` : undefined,
      });
    const routes = { '/page/2': render(feed(2)), '/page/3': render(feed(3)) };
    const page = await openWith('idiomorph', () => feed(1), routes);
    await expect.poll(() => page.tree('article')).toHaveLength(3);
    await runIn(page, script);
    await expect.poll(() => page.tree('article')).toHaveLength(3);
  });
});

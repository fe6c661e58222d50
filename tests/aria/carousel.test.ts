import { a, render } from 'tagwright';
import { Carousel } from 'tagwright/aria';
import { expect, test } from 'vitest';
import { useBrowser } from './support.js';
import { touchDrag } from './touch.js';

const open = useBrowser();

const slides = ['a', 'b', 'c'].map((key) => ({ key, content: a({ href: '/x' }, `Link ${key}`) }));
const sample = (props = {}) => Carousel({ id: 'c', label: 'Tour', slides, ...props });

test.each([
  ['ltr', 'ArrowRight', 'ArrowLeft', true],
  ['rtl', 'ArrowLeft', 'ArrowRight', false],
] as const)('buttons and tabs turn the slides: %s', async (dir, forward, back, styles) => {
  const { keys, tree, audit, record } = await open(sample({ selected: 'b' }), { dir, styles });
  const changes = await record('tagwright:slidechange');
  await keys(
    ['Tab', 'button "Previous slide"'],
    ['Enter', 'button "Previous slide"'],
    ['Space', 'button "Previous slide"'],
    ['Tab', 'tab "3 of 3" selected'],
    [forward, 'tab "1 of 3" selected'],
    [back, 'tab "3 of 3" selected'],
    ['Home', 'tab "1 of 3" selected'],
    ['End', 'tab "3 of 3" selected'],
    ['Tab', 'button "Next slide"'],
    ['Enter', 'button "Next slide"'],
    ['Tab', 'tabpanel "1 of 3"'],
    ['Tab', 'link "Link a"'],
    ['Tab', 'button "After"'],
  );
  expect(await tree('region', 'tabpanel')).toEqual(['region "Tour"', 'tabpanel "1 of 3"']);
  expect(await changes()).toEqual([...'acacaca'].map((key) => ({ key })));
  await audit();
});

/** A rotating carousel on a clock that moves only when told to. */
async function rotating(reducedMotion: 'reduce' | 'no-preference') {
  const view = await open(null, { context: { reducedMotion } });
  const { page } = view;
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(1e6);
  const html = render(sample({ interval: 1000 }));
  await page.$eval('#before', (button, html) => button.insertAdjacentHTML('afterend', html), html);
  const slideAfter = async (milliseconds: number) => {
    await page.clock.runFor(milliseconds);
    return page.getAttribute('[aria-selected=true]', 'data-key');
  };
  return { ...view, slideAfter, live: () => page.getAttribute('#c--slides', 'aria-live') };
}

test('rotation waits under the pointer, and stops for focus until it is started', async () => {
  const { page, keys, slideAfter, live, audit } = await rotating('no-preference');
  expect([await slideAfter(999), await slideAfter(1), await live()]).toEqual(['a', 'b', 'off']);
  await page.hover('#c');
  expect(await slideAfter(2000)).toBe('b');
  await page.mouse.move(0, 0);
  expect(await slideAfter(1000)).toBe('c');

  await keys(['Tab', 'button "Start rotation"'], ['Shift+Tab', 'button "Before"']);
  expect([await slideAfter(2000), await live()]).toEqual(['c', 'polite']);
  await keys(['Tab', 'button "Start rotation"'], ['Enter', 'button "Stop rotation"']);
  expect(await slideAfter(1000)).toBe('a');

  await page.click('#before');
  await page.getByLabel('Stop rotation').click();
  await page.mouse.move(0, 0);
  expect(await slideAfter(2000)).toBe('a');
  await page.clock.resume();
  await audit();
});

test('with reduced motion, rotation waits to be started', async () => {
  const { page, slideAfter } = await rotating('reduce');
  expect(await slideAfter(2000)).toBe('a');
  await page.getByLabel('Start rotation').click();
  expect(await slideAfter(1000)).toBe('b');
});

test.each([
  ['ltr', 'b'],
  ['rtl', 'c'],
] as const)('a swipe to the left turns the slide: %s', async (dir, key) => {
  const { page, record } = await open(sample(), { dir, context: { hasTouch: true } });
  const changes = await record('tagwright:slidechange');
  const { y, height } = (await page.locator('#c--slides').boundingBox())!;
  await touchDrag(page, [400, y + height / 2], [380, y + height / 2]);
  await touchDrag(page, [400, y + height / 2], [250, y + height / 2]);
  expect(await changes()).toEqual([{ key }]);
});

test.each(['off', 'none'] as const)('with script %s, tabs link to slides', async (script) => {
  const { keys, tree, audit } = await open(sample({ interval: 1000 }), { script });
  expect(await tree('tabpanel')).toHaveLength(3);
  await keys(
    ['Tab', 'tab "1 of 3" selected'],
    ['Tab', 'tab "2 of 3"'],
    ['Enter', 'tabpanel "2 of 3"'],
  );
  await audit();
});

test('one slide or none needs no controls, and the wording translates', async () => {
  const wording = { position: '{index} von {count}' };
  const { tree, audit } = await open([
    sample({ slides: slides.slice(0, 1), wording, interval: 1 }),
    sample({ id: 'none', label: 'None', slides: [] }),
  ]);
  expect(await tree('group', 'tab', 'link')).toEqual(['group "1 von 1"', 'link "Link a"']);
  await audit();
});

test.each([0, NaN, Infinity])('an interval of %d is refused', (interval) => {
  expect(() => sample({ interval })).toThrow('Carousel "c" needs interval to be a number');
});

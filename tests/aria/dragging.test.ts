import type { Page } from 'playwright-core';
import { a, button, form, p, render } from 'tagwright';
import { Carousel, MultiSlider, WindowSplitter } from 'tagwright/aria';
import { describe, expect, test } from 'vitest';
import { PATIENT, useBrowser } from './support.js';

const open = useBrowser();

const DIRECTIONS = [
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
] as const;

type Point = [x: number, y: number];

/** Draws a finger across the page, through the browser's own handling of gestures. */
async function touchDrag(page: Page, from: Point, to: Point): Promise<void> {
  const session = await page.context().newCDPSession(page);
  for (const share of [0, 0.25, 0.5, 0.75, 1]) {
    const [x, y] = from.map((start, axis) => start + (to[axis]! - start) * share) as Point;
    const type = share ? 'touchMove' : 'touchStart';
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

/** Drags along an element, between places given in per cent from the start of the line. */
async function dragger(page, selector: string, dir: string) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  const at = (place: number) => [
    x + (width * (dir === 'rtl' ? 100 - place : place)) / 100,
    y + height / 2,
  ];
  return {
    touch: (from: number, to: number) => touchDrag(page, at(from), at(to)),
    async mouse(from: number, to: number) {
      await page.mouse.move(...at(from));
      await page.mouse.down();
      await page.mouse.move(...at(to), { steps: 3 });
      await page.mouse.up();
    },
  };
}

describe('Carousel', () => {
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
    await page.$eval(
      '#before',
      (button, html) => button.insertAdjacentHTML('afterend', html),
      html,
    );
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

  test('without JavaScript, tabs link to slides', async () => {
    const { keys, tree, audit } = await open(sample({ interval: 1000 }), { script: 'off' });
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
});

describe('MultiSlider', () => {
  const thumbs = (...values: number[]) =>
    values.map((value, key) => ({ key, label: ['Low', 'High', 'Top'][key]!, value }));
  const sample = (props = {}) =>
    MultiSlider({ id: 's', label: 'Price', step: 5, thumbs: thumbs(20, 80), ...props });
  const submitted = (page) => page.$eval('form', (form) => new FormData(form).getAll('s').join());

  test.each(DIRECTIONS)('keys move each thumb up to the next: %s', async (dir, up, down) => {
    const { page, keys, tree, audit } = await open(form(sample()), { dir });
    await keys(
      ['Tab', 'slider "Low" = 20'],
      [up, 'slider "Low" = 25'],
      ['ArrowUp', 'slider "Low" = 30'],
      [down, 'slider "Low" = 25'],
      ['ArrowDown', 'slider "Low" = 20'],
      ['Home', 'slider "Low" = 0'],
      ['PageUp', 'slider "Low" = 10'],
      ['PageDown', 'slider "Low" = 0'],
      ['End', 'slider "Low" = 80'],
      [up, 'slider "Low" = 80'],
      ['Tab', 'slider "High" = 80'],
      [down, 'slider "High" = 80'],
      ['End', 'slider "High" = 100'],
      ['Shift+Tab', 'slider "Low" = 80'],
      ['End', 'slider "Low" = 100'],
    );
    expect(await submitted(page)).toBe('100,100');
    await audit();

    // The default of the higher thumb lies below where the lower one now is.
    await page.$eval('form', (form) => form.reset());
    await expect
      .poll(() => tree('group', 'slider'), PATIENT)
      .toEqual(['group "Price"', 'slider "Low" = 20', 'slider "High" = 80']);
    expect(await submitted(page)).toBe('20,80');
  });

  test.each(['ltr', 'rtl'] as const)('a pointer moves the nearest thumb: %s', async (dir) => {
    const content = sample({ thumbs: thumbs(20, 50, 80), valueText: '€{value}' });
    const { page, record, focused } = await open(content, { dir, context: { hasTouch: true } });
    const changes = await record('tagwright:rangechange');
    const { mouse, touch } = await dragger(page, '.tgw-multi-slider-track', dir);
    await mouse(10, 10);
    expect(await focused()).toMatch(/^slider "Low"/);
    await mouse(10, 70);
    // Pressed on the side of the lower one, thumbs that meet still part upwards.
    await mouse(49.5, 65);
    await touch(80, 95);
    await expect
      .poll(async () => (await changes()).map(({ values }) => `${values}`), PATIENT)
      .toEqual(['10,50,80', '50,50,80', '50,65,80', '50,65,95']);
    expect(await page.textContent('.tgw-multi-slider-value')).toBe('€50 – €65 – €95');
    expect(await page.getAttribute('#s--thumb-1', 'aria-valuetext')).toBe('€65');
  });

  test('fractions stay exact, and a disabled slider stays put', async () => {
    const fractions = sample({ min: -1, max: 1, step: 0.1, thumbs: thumbs(-0.3, 0.7) });
    const off = sample({ id: 'off', name: 'x', disabled: true, error: 'Wrong' });
    const { page, audit } = await open(form(fractions, off, sample({ id: 'e', thumbs: [] })));
    await (await dragger(page, '#s .tgw-multi-slider-track', 'ltr')).mouse(85, 65);
    await (await dragger(page, '#off .tgw-multi-slider-track', 'ltr')).mouse(20, 50);
    expect(await submitted(page)).toBe('-0.3,0.3');
    expect(await page.inputValue('#off--thumb-0')).toBe('20');
    await audit();
  });

  test('without JavaScript, it is range inputs', async () => {
    const { page, keys, audit } = await open(form(sample()), { script: 'off' });
    await keys(['Tab', 'slider "Low" = 20'], ['ArrowUp', 'slider "Low" = 25']);
    expect(await submitted(page)).toBe('25,80');
    await audit();
  });

  test.each([
    [thumbs(60, 40), 'MultiSlider "s" needs thumbs[1].value to be a number from 60 to 100'],
    [thumbs(NaN), 'needs thumbs[0].value to be a number from 0 to 100'],
  ])('bad thumbs are refused: %#', (thumbs, message) => {
    expect(() => sample({ thumbs })).toThrow(message);
  });
});

describe('WindowSplitter', () => {
  const panes = { primary: button('Inside'), secondary: p('Text') };
  const sample = (props = {}) =>
    WindowSplitter({ id: 'w', label: 'Notes', value: 30, min: 20, max: 70, ...panes, ...props });
  const bar = (value: number) => `separator "Notes" = ${value}`;
  const share = (page, side = 'offsetWidth') =>
    page.$eval('#w--primary', (pane, side) => pane[side] / pane.parentNode[side], side);

  test.each(DIRECTIONS)('keys resize, collapse and restore: %s', async (dir, grow, shrink) => {
    const { page, keys, audit, record } = await open(sample(), { dir, styles: dir === 'ltr' });
    const changes = await record('tagwright:splitchange');
    await keys(
      ['Tab', 'button "Inside"'],
      ['Tab', bar(30)],
      [grow, bar(35)],
      ['ArrowDown', bar(35)],
      ['Home', bar(20)],
      [shrink, bar(20)],
      ['End', bar(70)],
      [shrink, bar(65)],
      ['Enter', bar(0)],
      [shrink, bar(0)],
      ['Shift+Tab', 'button "Before"'],
      ['Tab', bar(0)],
    );
    await audit();
    await keys(['Enter', bar(65)]);
    expect(await share(page)).toBeCloseTo(0.65, 1);
    expect(await changes()).toEqual([35, 20, 70, 65, 0, 65].map((value) => ({ value })));
    await audit();
  });

  test('a horizontal one takes Up and Down, and may hold another', async () => {
    const secondary = sample({ id: 'in', label: 'Inner', secondary: p('Long '.repeat(400)) });
    const { page, keys, tree, audit } = await open(
      sample({ orientation: 'horizontal', value: 0, secondary }),
    );
    await keys(
      ['Tab', bar(0)],
      ['ArrowDown', bar(20)],
      ['ArrowRight', bar(20)],
      ['End', bar(70)],
      ['ArrowUp', bar(65)],
    );
    await page.getByLabel('Inner').press('End');
    expect(await tree('separator')).toEqual([bar(65), 'separator "Inner" = 70']);
    expect(await share(page, 'offsetHeight')).toBeCloseTo(0.65, 1);
    await audit();
  });

  test.each(['ltr', 'rtl'] as const)('the bar follows a mouse and a finger: %s', async (dir) => {
    const { page, focused } = await open(sample(), { dir, context: { hasTouch: true } });
    const { mouse, touch } = await dragger(page, '#w', dir);
    await mouse(30, 60);
    expect(await focused()).toBe(bar(60));
    expect(await share(page)).toBeCloseTo(0.6, 1);
    await touch(60, 5);
    await expect.poll(focused, PATIENT).toBe(bar(20));
    await page.getByRole('separator').dblclick();
    expect(await focused()).toBe(bar(0));
  });

  test('without JavaScript, both panes show', async () => {
    const { keys, tree, audit } = await open(sample({ value: 0 }), { script: 'off' });
    await keys(['Tab', 'button "Inside"'], ['Tab', 'button "After"']);
    expect(await tree('paragraph')).toHaveLength(1);
    await audit();
  });

  test('bounds outside 0 to 100 are refused', () => {
    expect(() => sample({ max: 400 })).toThrow('needs min and max to be from 0 to 100');
  });
});

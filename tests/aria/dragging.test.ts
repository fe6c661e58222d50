import { button, form, p } from 'tagwright';
import { MultiSlider, WindowSplitter } from 'tagwright/aria';
import { describe, expect, test } from 'vitest';
import { PATIENT, useBrowser } from './support.js';
import { touchDrag } from './touch.js';

const open = useBrowser();

const DIRECTIONS = [
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
] as const;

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

  test.each(['off', 'none'] as const)('with script %s, it is range inputs', async (script) => {
    const { page, keys, audit } = await open(form(sample()), { script });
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

  test.each(['off', 'none'] as const)('with script %s, both panes show', async (script) => {
    const { keys, tree, audit } = await open(sample({ value: 0 }), { script });
    await keys(['Tab', 'button "Inside"'], ['Tab', 'button "After"']);
    expect(await tree('paragraph')).toHaveLength(1);
    await audit();
  });

  test('bounds outside 0 to 100 are refused', () => {
    expect(() => sample({ max: 400 })).toThrow('needs min and max to be from 0 to 100');
  });
});

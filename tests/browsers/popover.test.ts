import { button, div, input, label, p } from 'tagwright';
import { Dialog, Popover } from 'tagwright/aria';
import { expect, test } from 'vitest';
import share from '../../examples/gallery/patterns/popover.js';
import { useEngine } from './support/open.js';

const open = useEngine();
const TRIGGER = 'button "Share…"';
const PANEL = 'dialog "Share this page"';
const LINK = 'textbox "Link" = https://example.com/p/7';

test('Enter opens it and Escape closes it; Tab goes through it and on', async () => {
  const page = await open(share);
  await page.keys(['Tab', TRIGGER], ['Enter', PANEL], ['Tab', LINK], ['Escape', TRIGGER]);
  expect(await page.shown(PANEL)).toEqual([]);
  await page.keys(
    ['Space', PANEL],
    ['Shift+Tab', TRIGGER],
    ['Tab', LINK],
    ['Tab', 'switch "Anyone can comment"'],
    ['Tab', 'button "Done"'],
    ['Tab', 'button "After"'],
  );
  expect(await page.shown(PANEL)).toEqual([]);
});

test('a click opens it under its button; the button, its own or a click outside closes it', async () => {
  const page = await open(share);
  for (const closer of [TRIGGER, 'button "Done"', { x: 700, y: 500 }]) {
    await page.click(TRIGGER);
    await expect.poll(page.focused).toBe(PANEL);
    const [trigger, panel] = [await page.box(TRIGGER), await page.box(PANEL)];
    expect(panel.left).toBeCloseTo(trigger.left, 0);
    expect(panel.top - trigger.bottom).toBeCloseTo(6, 0);
    await page.click('switch "Anyone can comment"');
    await page.click(closer);
    await expect.poll(() => page.shown(PANEL)).toEqual([]);
    if (typeof closer === 'string') expect(await page.focused()).toBe(TRIGGER);
  }
});

test('a long one stays on a small screen, and opens at its start', async () => {
  const content = [div({ style: 'height: 900px' }, 'Terms '.repeat(40)), button('Agree')];
  const page = await open(Popover({ id: 'terms', label: 'Terms', trigger: 'Read', content }), {
    viewport: [375, 500],
  });
  await page.keys(['Tab', 'button "Read"'], ['Enter', 'dialog "Terms"']);
  const { left, right, bottom } = await page.box('#terms');
  expect([left >= 0, right <= 375, bottom <= 500]).toEqual([true, true, true]);
  expect(await page.evaluate(() => document.getElementById('terms')!.scrollTop)).toBe(0);
});

test('`autofocus` takes the focus, and Escape closes one layer at a time', async () => {
  const field = label('Name', input({ autofocus: true }));
  const inner = Popover({ id: 'inner', label: 'Inner', trigger: 'More', content: field });
  const outer = Popover({ id: 'outer', label: 'Outer', trigger: 'Options', content: inner });
  const page = await open(Dialog({ id: 'edit', label: 'Edit', trigger: 'Edit…', content: outer }));
  await page.click('button "Edit…"');
  await page.click('button "Options"');
  await page.keys(
    ['Tab', 'button "More"'],
    ['Enter', 'textbox "Name"'],
    ['Escape', 'button "More"'],
    ['Escape', 'button "Options"'],
    ['Escape', 'button "Edit…"'],
  );
});

test('it opens and closes without the script', async () => {
  const content = [p('Two days.'), button({ type: 'button' }, 'Track')];
  const page = await open(Popover({ id: 'when', label: 'When', trigger: 'Delivery', content }), {
    script: 'none',
  });
  await page.keys(
    ['Tab', 'button "Delivery"'],
    ['Enter', 'button "Delivery"'],
    ['Tab', 'button "Track"'],
    ['Escape', 'button "Delivery"'],
  );
  expect(await page.tree('dialog')).toEqual([]);
});

import { a, button, div, input, label, p, type Children } from 'tagwright';
import { AlertDialog, Dialog, RadioGroup } from 'tagwright/aria';
import { expect, test } from 'vitest';
import { named } from '../aria/composite.js';
import { runIn } from './support/libraries.js';
import { useEngine } from './support/open.js';
import type { Page } from './support/page.js';

const open = useEngine();

const dialog = (content: Children, props = {}) =>
  Dialog({ id: 'dialog', label: 'Terms', trigger: 'Open', content, ...props });
const long = Array.from({ length: 50 }, (_, index) => p(`Clause ${index}`));
const scrolled = (page: Page) => page.evaluate(() => document.querySelector(':modal')?.scrollTop);
const frames = (page: Page) =>
  page.evaluate(async () => {
    for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
  });

const ask = AlertDialog({
  id: 'dialog',
  label: 'Terms',
  trigger: 'Open',
  content: long,
  confirm: 'Agree',
});
test.each([
  ['a link at its end', dialog([long, a({ href: '/' }, 'More')]), true, 'h2 "Terms"'],
  ['no look', dialog(long), false, 'h2 "Terms"'],
  ['a field at its start', dialog([label('Name', input()), long]), true, 'textbox "Name"'],
  ['a question', ask, true, 'button "Cancel"'],
  ['a question and no look', ask, false, 'h2 "Terms"'],
])('a long dialog with %s opens at its start, each time', async (_, content, styles, focus) => {
  const page = await open(content, { styles });
  await page.focus('button "Open"');
  for (let time = 0; time < 2; time++) {
    await page.keys(['Enter', focus]);
    await frames(page);
    expect(await scrolled(page)).toBe(0);
    await runIn(page, 'dialog.scrollTop = 500');
    await page.keys(['Escape', 'button "Open"']);
  }
});

test('a long dialog opens at its start without the script too', async () => {
  const page = await open(dialog([long, a({ href: '/' }, 'More')]), { script: 'none' });
  await runIn(page, 'dialog.showModal()');
  await frames(page);
  expect(await scrolled(page)).toBe(0);
});

test('the close button of a long dialog stays in its corner', async () => {
  const page = await open(dialog(long));
  await page.click('button "Open"');
  const inset = async () =>
    Math.round((await page.box('button "Close"')).top - (await page.box('#dialog')).top);
  await expect.poll(inset).toBeLessThan(30);
  for (const top of [400, 4000]) {
    await runIn(page, `dialog.scrollTop = ${top}`);
    await expect.poll(inset).toBeGreaterThan(0);
    expect(await inset()).toBeLessThan(30);
  }
});

test('a long dialog still goes to a field that asks for the focus', async () => {
  const page = await open(dialog([long, label('Sign', input({ autofocus: true }))]));
  await page.click('button "Open"');
  await expect.poll(page.focused).toBe('textbox "Sign"');
  await expect.poll(async () => (await page.box('input')).bottom).toBeLessThan(600);
});

test('Tab wraps to what the browser would stop at', async () => {
  const radios = RadioGroup({ id: 'size', label: 'Size', options: named('S', 'M'), selected: 'm' });
  const page = await open(dialog([div({ id: 'host' }), radios]));
  await page.keys(
    ['Tab', 'button "Open"'],
    ['Enter', 'radio "M" checked'],
    ['Shift+Tab', 'button "Close"'],
    ['Tab', 'radio "M" checked'],
  );
  await runIn(page, `host.attachShadow({ mode: 'open' }).innerHTML = '<button>Inside</button>'`);
  await page.keys(
    ['Shift+Tab', 'button "Inside"'],
    ['Shift+Tab', 'button "Close"'],
    ['Tab', 'button "Inside"'],
    ['Tab', 'radio "M" checked'],
  );
});

test('Tab goes round a dialog with one button, and backwards out of a date', async () => {
  const page = await open([
    dialog('Text'),
    Dialog({
      id: 'when',
      label: 'When',
      trigger: 'Plan',
      content: label('Day', input({ type: 'date' })),
    }),
  ]);
  await page.keys(
    ['Tab', 'button "Open"'],
    ['Enter', 'button "Close"'],
    ['Tab', 'button "Close"'],
    ['Shift+Tab', 'button "Close"'],
    ['Escape', 'button "Open"'],
    ['Tab', 'button "Plan"'],
    ['Enter', 'date "Day"'],
    ['Shift+Tab', 'button "Close"'],
  );
});

test.each([
  { styles: false, script: 'head' },
  { styles: true, script: 'none' },
] as const)('the page stays still behind a modal: %o', async (options) => {
  const page = await open([dialog('Text'), div({ style: 'height: 300vh' })], options);
  const { width } = await page.box('main');
  const pageScroll = () => page.evaluate(() => scrollY);
  await runIn(page, 'scrollTo(0, 40); dialog.showModal()');
  await frames(page);
  await page.wheel({ x: 20, y: 300 }, 300);
  await page.press('PageDown');
  await frames(page);
  expect(await pageScroll()).toBe(40);
  if (options.script === 'head') expect((await page.box('main')).width).toBe(width);
  await runIn(page, 'dialog.close()');
  await page.focus('#before');
  await frames(page);
  await page.press('PageDown');
  await expect.poll(pageScroll).toBeGreaterThan(40);
});

test('a modal that is hidden from outside closes', async () => {
  const page = await open(div({ id: 'around' }, dialog('Text')));
  await page.click('button "Open"');
  await frames(page);
  await runIn(page, 'around.hidden = true');
  await page.click('button "After"');
  await expect.poll(page.focused).toBe('button "After"');
});

test('a click outside closes a dialog that allows it, and only that', async () => {
  const plain = Dialog({ id: 'plain', label: 'Plain', trigger: 'Stay', content: 'Text' });
  const content = button({ type: 'button' }, 'Inside');
  const page = await open([dialog(content, { closeOnOutsideClick: true }), plain]);
  const answers = await page.record('tagwright:dialogclose');
  const outside = { x: 10, y: 500 };
  await page.click('button "Open"');
  await page.click(await page.pointOn('#dialog', 0.02, 0.5));
  await page.drag('#dialog--heading', outside);
  expect(await page.shown(':modal')).toEqual(['dialog "Terms"']);
  await page.click(outside);
  await expect.poll(answers).toEqual([{ value: '' }]);
  await page.click('button "Stay"');
  await page.click(outside);
  expect(await page.shown(':modal')).toEqual(['dialog "Plain"']);
});

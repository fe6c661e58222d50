// Where popups and long lists are, under zoom and scrolling.
import { button, div, form } from 'tagwright';
import * as aria from 'tagwright/aria';
import { expect, test } from 'vitest';
import { named } from '../aria/composite.js';
import { runIn } from './support/libraries.js';
import { useEngine } from './support/open.js';
import type { Page } from './support/page.js';

const open = useEngine();

const options = named('Apple', 'Banana');
const tooltip = aria.Tooltip({
  id: 'tip',
  label: 'Out of the inbox',
  trigger: (attributes) => button({ ...attributes, type: 'button' }, 'Archive'),
});
const popups = [
  aria.MenuButton({ id: 'menu', label: 'Actions', items: options }),
  tooltip,
  aria.Combobox({ id: 'pick', label: 'Pick', options }),
  aria.Combobox({ id: 'type', label: 'Type', editable: true, options }),
  aria.DatePicker({ id: 'date', label: 'Date', value: '2027-02-10' }),
];

/** Where to start, the key that opens a popup, and what that hangs from. */
const OPENINGS = [
  ['#menu--button', 'Enter', '#menu--button'],
  ['#menu--button', 'Tab', '#tip'],
  ['#pick--input', 'ArrowDown', '#pick--input'],
  ['#type', 'ArrowDown', '#type'],
  ['#date--button', 'Enter', '.tgw-date-picker-box'],
] as const;

async function show(page: Page, start: string, key: string) {
  await page.focus(start);
  await page.press(key);
  await expect.poll(() => page.shown(':popover-open'), { message: start }).toHaveLength(1);
}

/** How far the open popup is from its anchor: above or below, and along the line. */
async function offset(page: Page, anchor: string) {
  const [from, popup] = [await page.box(anchor), await page.box(':popover-open')];
  const gap = Math.max(popup.top - from.bottom, from.top - popup.bottom);
  const along = anchor === '#tip' ? (popup.width - from.width) / 2 : 0;
  return Math.max(Math.abs(gap - 6), Math.abs(popup.left + along - from.left));
}

test.each(['html', '#around'])('popups meet their anchors with a zoom on %s', async (zoomed) => {
  const page = await open(div({ id: 'around', style: 'margin: 0 80px 400px' }, popups));
  await runIn(page, `document.querySelector('${zoomed}').style.zoom = 1.25`);
  for (const [start, key, anchor] of OPENINGS) {
    await show(page, start, key);
    await expect.poll(() => offset(page, anchor), { message: anchor }).toBeLessThan(3);
    await page.press('Escape');
  }
});

test('popups follow a box that scrolls, and go when their anchors are out of sight', async () => {
  const style = 'height: 300px; margin-inline: 80px; overflow: auto';
  const page = await open(
    div({ id: 'box', style }, div({ style: 'padding: 30px 0 900px' }, popups)),
  );
  for (const [start, key, anchor] of OPENINGS) {
    await runIn(page, 'box.scrollTop = 0');
    await show(page, start, key);
    await runIn(page, 'box.scrollTop += 20');
    await expect.poll(() => offset(page, anchor), { message: anchor }).toBeLessThan(3);
    await runIn(page, 'box.scrollTop = 800');
    await expect.poll(() => page.shown(':popover-open'), { message: anchor }).toEqual([]);
    expect(await page.evaluate(() => document.getElementById('box')!.scrollTop)).toBe(800);
    expect(await page.shown('[aria-expanded=true]')).toEqual([]);
  }
  // A key brings the field back.
  await page.focus('#pick--input');
  await runIn(page, 'box.scrollTop = 800');
  await page.keys(['ArrowDown', 'combobox "Pick" = Apple expanded > option "Apple" selected']);
  expect(await offset(page, '#pick--input')).toBeLessThan(3);
});

test.each(['head', 'none'] as const)(
  'a tooltip leaves with the pointer after a click, with script %s',
  async (script) => {
    const page = await open(tooltip, { script });
    await page.click('button "Archive"');
    await expect.poll(() => page.tree('tooltip')).toHaveLength(1);
    await page.hover({ x: 700, y: 500 });
    await expect.poll(() => page.tree('tooltip')).toEqual([]);
    await page.keys(['Tab', 'button "After"'], ['Shift+Tab', 'button "Archive"']);
    await expect.poll(() => page.tree('tooltip')).toHaveLength(1);
  },
);

const many = (length: number) => named(...Array.from({ length }, (_, at) => `Item ${at}`));

/** How far an option sticks out of its list. */
async function overhang(page: Page, id: string, which = '[aria-selected=true]') {
  const box = await page.box(`#${id}--list`);
  const option = await page.box(`#${id}--list ${which}`);
  return Math.max(box.top - option.top, option.bottom - box.bottom);
}

test.each([60, 1000])(
  'a list of %i starts at its selection, also if shown later',
  async (length) => {
    const selected = `item ${length - 20}`;
    const list = (id: string) => aria.Listbox({ id, label: id, options: many(length), selected });
    const page = await open([
      list('first'),
      aria.Disclosure({ label: 'More', content: list('late') }),
    ]);
    await expect.poll(() => overhang(page, 'first')).toBeLessThan(0);
    await page.click('button "More"');
    await expect.poll(() => overhang(page, 'late')).toBeLessThan(0);
  },
);

const zonesInATab = (props: object) =>
  form(
    button('Save'),
    aria.Tabs({
      id: 'tabs',
      label: 'Office',
      tabs: [
        { key: 'name', label: 'Name', panel: 'Head office' },
        {
          key: 'zone',
          label: 'Zone',
          panel: aria.Listbox({ id: 'zone', label: 'Time zone', options: many(400), ...props }),
        },
      ],
    }),
  );

test('a list shows its selection when its tab opens, and after a reset', async () => {
  const page = await open(zonesInATab({ selected: 'item 300' }));
  await page.click('tab "Zone"');
  await expect.poll(() => overhang(page, 'zone')).toBeLessThan(0);
  await page.click('option "Item 300"');
  await page.keys(['Home', 'option "Item 0" selected']);
  await page.focus('button "Save"');
  await runIn(page, 'document.forms[0].reset()');
  await expect.poll(page.submitted).toBe('zone=item+300');
  await expect.poll(() => overhang(page, 'zone')).toBeLessThan(0);
});

test('a required list in another tab shows the option that takes the focus', async () => {
  const page = await open(zonesInATab({ required: true }));
  await page.click('button "Save"');
  await expect.poll(page.focused).toBe('option "Item 0"');
  await page.screenshot();
  expect(await overhang(page, 'zone', ':focus')).toBeLessThan(0);
});

test('what scrolls is no tab stop of its own', async () => {
  const items = many(30);
  const page = await open([
    aria.Listbox({ id: 'list', label: 'List', options: items }),
    aria.TreeView({
      id: 'tree',
      label: 'Tree',
      items,
      attributes: { tree: { style: 'height: 4em; overflow: auto' } },
    }),
    aria.Tabs({
      id: 'tabs',
      label: 'Tabs',
      tabs: items.map((item) => ({ ...item, panel: 'Text' })),
    }),
    aria.Grid({
      id: 'grid',
      label: 'Grid',
      rows: [{ key: 1 }],
      columns: items.map((item) => ({ ...item, cell: () => item.label })),
    }),
  ]);
  await page.keys(
    ['Tab', 'option "Item 0"'],
    ['Tab', 'treeitem "Item 0"'],
    ['Tab', 'tab "Item 0" selected'],
    ['Tab', 'tabpanel "Item 0"'],
    ['Tab', 'cell "Item 0"'],
    ['Shift+Tab', 'tabpanel "Item 0"'],
    ['Shift+Tab', 'tab "Item 0" selected'],
    ['Shift+Tab', 'treeitem "Item 0"'],
    ['Shift+Tab', 'option "Item 0"'],
    ['Shift+Tab', 'button "Before"'],
  );
});

test('Shift+Tab does in each popup what Tab does, and leaves manual tabs', async () => {
  const tabs = options.map((option) => ({ ...option, panel: 'Text' }));
  const page = await open([popups, aria.Tabs({ id: 't', label: 'T', tabs, activation: 'manual' })]);
  await show(page, '#menu--button', 'Enter');
  await page.keys(['Shift+Tab', 'button "Before"']);
  await show(page, '#type', 'ArrowUp');
  await page.keys(['Shift+Tab', 'combobox "Pick" = Apple']);
  expect(await page.shown('#type')).toEqual(['combobox "Type" = Banana']);
  await page.focus('tab "Apple"');
  await page.keys(['ArrowRight', 'tab "Banana"'], ['Shift+Tab', 'button "Choose date Date"']);
  await page.press('Enter');
  await page.focus('button "Previous year"');
  await page.keys(['Shift+Tab', 'cell "Wednesday, February 10, 2027" selected']);
});

test('today is underlined, and a slider has the size and fill of a range of them', async () => {
  const thumbs = [0, 25].map((value) => ({ key: value, label: `At ${value}`, value }));
  const page = await open([
    aria.Calendar({ id: 'day', label: 'Day' }),
    aria.Slider({ id: 'one', label: 'One', min: 100, max: 500, value: 200 }),
    aria.MultiSlider({ id: 'two', label: 'Two', thumbs }),
  ]);
  const style = (selector: string, property: string) =>
    page.evaluate(
      (selector, property) =>
        getComputedStyle(document.querySelector(selector)!).getPropertyValue(property),
      selector,
      property,
    );
  expect(await style('[aria-current=date]', 'text-decoration-line')).toBe('underline');
  expect(await style('#one', 'appearance')).toBe('none');
  expect(await style('#one', '--tgw-to')).toBe(await style('#two', '--tgw-to'));
  expect(await style('#one', 'height')).toBe(await style('#two > div', 'height'));
});

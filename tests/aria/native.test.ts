// The patterns that native elements carry. Most must act the same with JavaScript on and off.
import { button, form, input, p } from 'tagwright';
import * as aria from 'tagwright/aria';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { PATIENT, useBrowser } from './support.js';

const open = useBrowser();

const items = (...labels: string[]) => labels.map((label) => ({ key: label.toLowerCase(), label }));
const submitted = (page: Page) =>
  page.locator('form').evaluate((form) => `${new URLSearchParams(new FormData(form))}`);
const reset = (page: Page) => page.locator('form').evaluate((form) => form.reset());

const rename = aria.Dialog({
  id: 'rename',
  label: 'Rename',
  trigger: 'Open',
  content: input({ 'aria-label': 'Name' }),
});
const remove = (props = {}) =>
  aria.AlertDialog({
    id: 'remove',
    label: 'Remove it?',
    trigger: 'Open',
    content: p('It cannot be undone.'),
    confirm: 'Remove',
    ...props,
  });
const archive = aria.Tooltip({
  id: 'tip',
  label: 'Moves it out of your inbox',
  trigger: (attributes) => button({ ...attributes, type: 'button' }, 'Archive'),
});
const guests = aria.Spinbutton({ id: 'n', label: 'Guests', value: 3, min: 1, max: 30, step: 2 });
const fruit = aria.CheckboxGroup({
  id: 'fruit',
  label: 'Fruit',
  options: [...items('Fig', 'Lime'), { key: 'plum', label: 'Plum', disabled: true }],
  checked: ['fig'],
});
const files = (props = {}) =>
  aria.Table({
    id: 'files',
    label: 'Files',
    rows: [
      { name: 'b10', size: -1.5 },
      { name: 'Éa', size: null },
      { name: 'b9', size: 100 },
      { name: 'a', size: -1.25 },
    ],
    columns: [
      { key: 'name', label: 'Name', cell: (r) => r.name, sortBy: (r) => r.name, rowHeader: true },
      { key: 'size', label: 'Size', cell: (r) => r.size, sortBy: (r) => r.size },
      { key: 'note', label: 'Note', cell: () => 'none' },
    ],
    ...props,
  });

describe.each(['head', 'off'] as const)('with script %s', (script) => {
  test('Accordion and Disclosure', async () => {
    const sections = items('A', 'B').map(({ key, label }) => ({
      key,
      heading: label,
      panel: button(`In ${label}`),
    }));
    const { keys, tree, audit } = await open(
      [
        aria.Accordion({ id: 'one', label: 'One', sections, open: 'a' }),
        aria.Accordion({ id: 'many', label: 'Many', sections, open: ['b'], multiple: true }),
        aria.Disclosure({ label: 'More', content: button('In More') }),
      ],
      { script },
    );
    await keys(
      ['Tab', 'DisclosureTriangleGrouped "A" expanded'],
      ['Tab', 'button "In A"'],
      ['Tab', 'DisclosureTriangleGrouped "B"'],
      ['Enter', 'DisclosureTriangleGrouped "B" expanded'],
      ['Shift+Tab', 'DisclosureTriangleGrouped "A"'],
      ['Tab', 'DisclosureTriangleGrouped "B" expanded'],
      ['Space', 'DisclosureTriangleGrouped "B"'],
      ['Tab', 'DisclosureTriangle "A"'],
      ['Space', 'DisclosureTriangle "A" expanded'],
      ['Tab', 'button "In A"'],
      ['Tab', 'DisclosureTriangle "B" expanded'],
      ['Tab', 'button "In B"'],
      ['Tab', 'DisclosureTriangle "More"'],
      ['Enter', 'DisclosureTriangle "More" expanded'],
      ['Tab', 'button "In More"'],
      ['Shift+Tab', 'DisclosureTriangle "More" expanded'],
      ['Space', 'DisclosureTriangle "More"'],
    );
    expect(await tree('heading')).toEqual(
      ['Test', 'A', 'B', 'A', 'B'].map((n) => `heading "${n}"`),
    );
    await audit();
  });

  test('Dialog', async () => {
    const { keys, tree, audit } = await open(rename, { script });
    await keys(['Tab', 'button "Open"'], ['Enter', 'textbox "Name"']);
    expect(await tree('dialog', 'button')).toEqual(['dialog "Rename" modal', 'button "Close"']);
    await audit();
    await keys(
      ['Escape', 'button "Open"'],
      ['Space', 'textbox "Name"'],
      ['Tab', 'button "Close"'],
      ['Enter', 'button "Open"'],
    );
  });

  test('AlertDialog submits its form only when confirmed', async () => {
    const content = [remove({ form: 'f' }), form({ id: 'f', action: '/done' })];
    const { page, keys, tree, audit } = await open(content, {
      script,
      routes: { '/done': 'Done' },
    });
    await keys(['Tab', 'button "Open"'], ['Enter', 'button "Cancel"']);
    expect(await tree('alertdialog')).toEqual([
      'alertdialog "Remove it?" modal (It cannot be undone.)',
    ]);
    await audit();
    await keys(
      ['Enter', 'button "Open"'],
      ['Enter', 'button "Cancel"'],
      ['Tab', 'button "Remove"'],
    );
    await page.keyboard.press('Enter');
    await page.waitForURL('**/done?');
  });

  test('Alert and Breadcrumb', async () => {
    const crumbs = [{ label: 'Home', href: '/' }, { label: 'Docs' }, { label: 'Here', href: '/x' }];
    const { page, keys, tree, audit } = await open(
      [
        aria.Alert({ content: 'Saved', tone: 'success' }),
        aria.Alert({}),
        aria.Breadcrumb({ label: 'Trail', items: crumbs }),
      ],
      { script },
    );
    await keys(['Tab', 'link "Home"'], ['Tab', 'link "Here"']);
    expect(await tree('alert', 'navigation')).toEqual(['alert', 'alert', 'navigation "Trail"']);
    expect(await page.locator('[aria-current=page]').allTextContents()).toEqual(['Here']);
    await audit();
  });

  test('Switch, RadioGroup and Field', async () => {
    const options = [...items('S', 'M'), { key: 'l', label: 'L', disabled: true }];
    const { page, keys, tree, audit } = await open(
      form(
        aria.Switch({ label: 'Sound', name: 'sound' }),
        aria.RadioGroup({ id: 'size', label: 'Size', hint: 'Roomy', options, selected: 'm' }),
        aria.Field({
          id: 'mail',
          label: 'Email',
          hint: 'For receipts.',
          error: 'Fill it in.',
          control: (attributes) => input({ ...attributes, type: 'email' }),
        }),
      ),
      { script },
    );
    await keys(
      ['Tab', 'switch "Sound"'],
      ['Space', 'switch "Sound" checked'],
      ['Tab', 'radio "M" checked'],
      ['ArrowDown', 'radio "S" checked'],
      ['ArrowRight', 'radio "M" checked'],
      ['ArrowUp', 'radio "S" checked'],
      ['ArrowLeft', 'radio "M" checked'],
      ['Tab', 'textbox "Email" invalid (For receipts. Fill it in.)'],
    );
    expect(await tree('radiogroup')).toEqual(['radiogroup "Size" (Roomy)']);
    expect(await submitted(page)).toBe('sound=on&size=m');
    await audit();
  });

  test('Slider, and the arrows of Spinbutton', async () => {
    const slider = aria.Slider({ id: 'v', label: 'Volume', value: 40, valueText: '{value}%' });
    const { page, keys, audit } = await open(form(slider, guests), { script });
    const at = (value: number) => `slider "Volume" = ${value}`;
    await keys(
      ['Tab', at(40)],
      ['ArrowRight', at(41)],
      ['ArrowUp', at(42)],
      ['ArrowLeft', at(41)],
      ['ArrowDown', at(40)],
      ['Home', at(0)],
      ['PageUp', at(10)],
      ['End', at(100)],
      ['PageDown', at(90)],
      ['Tab', 'spinbutton "Guests" = 3'],
      ['ArrowUp', 'spinbutton "Guests" = 5'],
      ['ArrowDown', 'spinbutton "Guests" = 3'],
      ['Tab', 'button "After"'],
    );
    expect(await submitted(page)).toBe('v=90&n=3');
    expect(await page.getByText('90%').count()).toBe(script === 'off' ? 0 : 1);
    expect(await page.getAttribute('#v', 'aria-valuetext')).toBe(script === 'off' ? null : '90%');
    await audit();
  });

  test('Tooltip describes its trigger, and shows on focus', async () => {
    const { keys, tree, audit } = await open(archive, { script });
    expect(await tree('tooltip')).toEqual([]);
    await keys(['Tab', 'button "Archive" (Moves it out of your inbox)']);
    expect(await tree('tooltip')).toHaveLength(1);
    await audit();
    await keys(['Tab', 'button "After"']);
    expect(await tree('tooltip')).toEqual([]);
  });

  test('Table with sortHref links to the next order', async () => {
    const sortHref = ({ column, direction }) => `/${column}/${direction}`;
    const sort = { column: 'size', direction: 'ascending' };
    const { page, keys, audit } = await open(files({ sort, sortHref }), { script });
    await keys(['Tab', 'group "Files"'], ['Tab', 'link "Name"'], ['Tab', 'link "Size"']);
    expect(await page.$$eval('th a', (links) => links.map((a) => a.getAttribute('href')))).toEqual([
      '/name/ascending',
      '/size/descending',
    ]);
    await audit();
  });
});

test('with JavaScript off, no control is dead and forms still submit', async () => {
  const mute = aria.ToggleButton({ label: 'Mute', name: 'mute' });
  const { page, keys, tree, audit } = await open(form(mute, fruit, guests, files()), {
    script: 'off',
  });
  await keys(
    ['Tab', 'checkbox "Mute"'],
    ['Space', 'checkbox "Mute" checked'],
    ['Tab', 'checkbox "Fig" checked'],
    ['Space', 'checkbox "Fig"'],
  );
  expect(await tree('button')).toEqual(['button "Before"', 'button "After"']);
  expect(await submitted(page)).toBe('mute=on&n=3');
  await audit();
});

describe('what JavaScript adds', () => {
  test('Tab wraps in a dialog, and closing reports the answer', async () => {
    const { keys, record } = await open(remove());
    const answers = await record('tagwright:dialogclose');
    await keys(
      ['Tab', 'button "Open"'],
      ['Enter', 'button "Cancel"'],
      ['Shift+Tab', 'button "Remove"'],
      ['Tab', 'button "Cancel"'],
      ['Tab', 'button "Remove"'],
      ['Enter', 'button "Open"'],
    );
    await expect.poll(answers, PATIENT).toEqual([{ value: 'confirm' }]);
    await keys(['Enter', 'button "Cancel"'], ['Escape', 'button "Open"']);
    await expect.poll(answers, PATIENT).toEqual([{ value: 'confirm' }, { value: '' }]);
  });

  test('a dialog opens and closes in a browser without commandfor', async () => {
    const { page, keys } = await open(rename);
    await page.evaluate(() => {
      delete HTMLButtonElement.prototype.command;
      document.addEventListener('command', (event) => event.preventDefault(), true);
    });
    await keys(
      ['Tab', 'button "Open"'],
      ['Enter', 'textbox "Name"'],
      ['Tab', 'button "Close"'],
      ['Enter', 'button "Open"'],
    );
  });

  test('ToggleButton is a button with a pressed state, and follows a reset', async () => {
    const { page, keys, focused, audit, record } = await open(
      form(aria.ToggleButton({ label: 'Mute', name: 'mute' })),
    );
    const presses = await record('tagwright:press');
    await keys(
      ['Tab', 'button "Mute"'],
      ['Space', 'button "Mute" pressed'],
      ['Enter', 'button "Mute"'],
      ['Enter', 'button "Mute" pressed'],
    );
    expect(await presses()).toEqual([true, false, true].map((pressed) => ({ pressed })));
    expect(await submitted(page)).toBe('mute=on');
    await audit();
    await reset(page);
    await expect.poll(focused, PATIENT).toBe('button "Mute"');
  });

  test('CheckboxGroup has three states, and leaves disabled boxes alone', async () => {
    const { page, keys, focused, audit, record } = await open(form(fruit));
    const changes = await record('tagwright:checkedchange');
    await keys(['Tab', 'checkbox "Select all" mixed']);
    await audit();
    await keys(['Space', 'checkbox "Select all" checked']);
    expect(await submitted(page)).toBe('fruit=fig&fruit=lime');
    await keys(
      ['Space', 'checkbox "Select all"'],
      ['Tab', 'checkbox "Fig"'],
      ['Space', 'checkbox "Fig" checked'],
      ['Shift+Tab', 'checkbox "Select all" mixed'],
      ['Space', 'checkbox "Select all" checked'],
    );
    expect((await changes()).map(({ keys }) => `${keys}`)).toEqual([
      'fig,lime',
      '',
      'fig',
      'fig,lime',
    ]);
    await reset(page);
    await expect.poll(focused, PATIENT).toBe('checkbox "Select all" mixed');
  });

  test('Spinbutton takes large steps and clicks, and stays on a step', async () => {
    const { page, keys, record } = await open(guests);
    const changes = await record('change');
    const at = (value: number) => `spinbutton "Guests" = ${value}`;
    await keys(
      ['Tab', at(3)],
      ['PageUp', at(23)],
      ['End', at(29)],
      ['PageUp', at(29)],
      ['PageDown', at(9)],
      ['Home', at(1)],
    );
    await page.getByRole('button', { name: 'Increase' }).dblclick();
    await page.getByRole('button', { name: 'Decrease' }).click();
    expect(await page.inputValue('#n')).toBe('3');
    expect(await changes()).toHaveLength(7);
  });

  test('Tooltip can be hovered, stays in the viewport, and yields to Escape', async () => {
    const context = { viewport: { width: 240, height: 400 } };
    const { page, tree } = await open(archive, { context, styles: false });
    await page.getByRole('button', { name: 'Archive' }).hover();
    const { x, width } = (await page.getByRole('tooltip').boundingBox())!;
    expect([x >= 0, x + width <= 240]).toEqual([true, true]);
    await page.getByRole('tooltip').hover();
    expect(await tree('tooltip')).toHaveLength(1);
    await page.keyboard.press('Escape');
    expect(await tree('tooltip')).toEqual([]);
    await page.mouse.move(0, 0);
    await page.getByRole('button', { name: 'Archive' }).hover();
    expect(await tree('tooltip')).toHaveLength(1);
    await page.mouse.move(0, 0);
    await expect.poll(() => tree('tooltip'), PATIENT).toEqual([]);
  });

  test('in a dialog, the first Escape closes only the tooltip', async () => {
    const { keys } = await open(
      aria.Dialog({ id: 'd', label: 'D', trigger: 'Open', content: archive }),
    );
    const trigger = 'button "Archive" (Moves it out of your inbox)';
    await keys(
      ['Tab', 'button "Open"'],
      ['Enter', trigger],
      ['Escape', trigger],
      ['Escape', 'button "Open"'],
    );
  });

  test('Table sorts text by language and numbers by value, blanks last', async () => {
    const { page, keys, audit, record } = await open(files());
    const sorts = await record('tagwright:sort');
    const order = () => page.locator('tbody th').allTextContents();
    await keys(['Tab', 'group "Files"'], ['Tab', 'button "Name"'], ['Enter', 'button "Name"']);
    expect(await order()).toEqual(['a', 'b9', 'b10', 'Éa']);
    await keys(['Tab', 'button "Size"'], ['Space', 'button "Size"']);
    expect(await order()).toEqual(['b10', 'a', 'b9', 'Éa']);
    await keys(['Enter', 'button "Size"'], ['Tab', 'button "After"']);
    expect(await order()).toEqual(['b9', 'a', 'b10', 'Éa']);
    expect(await page.$$eval('thead th', (all) => all.map((th) => th.ariaSort))).toEqual([
      null,
      'descending',
      null,
    ]);
    expect((await sorts()).at(-1)).toEqual({ column: 'size', direction: 'descending' });
    await audit();
  });
});

test('empty lists are valid', async () => {
  const { audit } = await open([
    aria.Accordion({ id: 'a', label: 'A', sections: [] }),
    aria.Breadcrumb({ label: 'B', items: [] }),
    aria.CheckboxGroup({ id: 'c', label: 'C', options: [] }),
    aria.RadioGroup({ id: 'r', label: 'R', options: [] }),
    files({ rows: [] }),
    files({ id: 'bare', columns: [] }),
  ]);
  await audit();
});

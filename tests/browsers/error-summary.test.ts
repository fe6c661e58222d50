import { a, button, div, form, input, render } from 'tagwright';
import { Calendar, Combobox, Disclosure, ErrorSummary, Field, Listbox } from 'tagwright/aria';
import { RadioGroup, Tabs } from 'tagwright/aria';
import { expect, test } from 'vitest';
import { documentOf } from '../aria/support.js';
import { useEngine } from './support/open.js';

const open = useEngine();
const SUMMARY = 'group "Not sent"';

const field = (id: string, error?: string) =>
  Field({ id, label: id, error, control: (attributes) => input({ ...attributes, name: id }) });
const summaryOf = (...fields: string[]) =>
  ErrorSummary({
    id: 'problems',
    label: 'Not sent',
    errors: fields.map((field) => ({ field, message: `Mend ${field}` })),
  });
const order = (failed: boolean) =>
  form(
    { method: 'post', action: '/order' },
    failed && summaryOf('name', 'größe[1]'),
    field('name', failed ? 'Mend it' : undefined),
    div({ style: 'height: 150vh' }),
    field('größe[1]', failed ? 'Mend it' : undefined),
    div({ style: 'height: 150vh' }),
    button('Send'),
  );

test.each(['head', 'none'] as const)(
  'it takes the focus after a post, and its links lead to the controls (script: %s)',
  async (script) => {
    const routes = { '/order': documentOf(order(true), { script }) };
    const page = await open(order(false), { script, routes });
    expect(await page.tree('group')).toEqual([]);
    await page.navigate(() => page.click('button "Send"'));
    await expect.poll(page.focused).toBe(SUMMARY);
    await page.keys(
      ['Tab', 'link "Mend name"'],
      ['Tab', 'link "Mend größe[1]"'],
      ['Enter', 'textbox "größe[1]" invalid'],
    );
    await page.click('link "Mend name"');
    await expect.poll(page.focused).toBe('textbox "name" invalid');
  },
);

test('after a swap it takes the focus; a link shows label and error, and adds no history', async () => {
  const page = await open(order(false));
  await page.focus('button "Send"');
  await page.evaluate(
    (html) => {
      document.querySelector('form')!.outerHTML = html;
    },
    render(order(true)),
  );
  await expect.poll(page.focused).toBe(SUMMARY);
  expect((await page.box(SUMMARY)).top).toBeGreaterThanOrEqual(0);
  await page.click('link "Mend größe[1]"');
  await expect.poll(page.focused).toBe('textbox "größe[1]" invalid');
  const { top, bottom } = await page.box('.tgw-field:focus-within');
  expect([top >= 0, Math.floor(bottom) <= 600]).toEqual([true, true]);
  expect(await page.evaluate(() => location.hash)).toBe('');
});

test('a link finds the control of a group, of a widget, and in hidden content', async () => {
  const options = ['Post', 'Shop'].map((label) => ({ key: label, label }));
  const hint = a({ href: '/help' }, 'Help');
  const expected = {
    radio: 'radio "Shop" checked',
    list: 'option "Shop" selected',
    choice: 'combobox "Choice" = Shop',
    day: 'cell "Thursday, March 18, 2027" selected',
    folded: 'textbox "folded"',
    tabbed: 'textbox "tabbed"',
  };
  const tabs = [
    { key: 1, label: 'One', panel: 'Nothing' },
    { key: 2, label: 'Two', panel: field('tabbed') },
  ];
  const page = await open([
    summaryOf(...Object.keys(expected)),
    RadioGroup({ id: 'radio', label: 'Radio', hint, options, selected: 'Shop' }),
    Listbox({ id: 'list', label: 'List', hint, options, selected: 'Shop' }),
    Combobox({ id: 'choice', label: 'Choice', hint, options, selected: 'Shop' }),
    Calendar({ id: 'day', label: 'Day', value: '2027-03-18', locale: 'en-US' }),
    Disclosure({ label: 'More', content: field('folded') }),
    Tabs({ id: 'steps', label: 'Steps', tabs }),
  ]);
  for (const [id, control] of Object.entries(expected)) {
    await page.click(`link "Mend ${id}"`);
    await expect.poll(page.focused).toBe(control);
  }
});

import type { Page } from 'playwright-core';
import { button, fieldset, form, span } from 'tagwright';
import { Combobox, Listbox } from 'tagwright/aria';
import { describe, expect, test } from 'vitest';
import { DIRECTIONS, holdClock, named, popupsFit, resetForm, submitted } from './composite.js';
import { gate, PATIENT, useBrowser } from './support.js';

// A combobox is a field with a listbox, so the two share their options and a browser.
const open = useBrowser();

const options = [
  { key: 'apple', label: 'Apple', content: [span({ 'aria-hidden': true }, '🍎'), 'Apple'] },
  { key: 'banana', label: 'Banana', disabled: true },
  { label: 'Berries', options: named('Black currant', 'Black raspberry', 'Cherry') },
  { key: 'eclair', label: 'Éclair' },
];
const common = { id: 'f', label: 'Fruit', options };
const listbox = (props = {}) => Listbox({ ...common, ...props });
const combobox = (props = {}) => Combobox({ ...common, ...props });

describe.each(DIRECTIONS)('Listbox keyboard, $dir', ({ dir, forward }) => {
  test('a single selection follows the focus', async () => {
    const { page, keys, tree, audit, record } = await open(form(listbox()), { dir });
    const changes = await record('tagwright:listboxchange');
    const pause = await holdClock(page);
    expect(await submitted(page)).toEqual([]);
    await keys(
      ['Tab', 'option "Apple"'],
      ['Space', 'option "Apple" selected'],
      ['ArrowUp', 'option "Apple" selected'],
      ['ArrowDown', 'option "Black currant" selected'],
      [forward, 'option "Black currant" selected'],
      ['End', 'option "Éclair" selected'],
      ['ArrowDown', 'option "Éclair" selected'],
      ['ArrowUp', 'option "Cherry" selected'],
      ['Home', 'option "Apple" selected'],
      ['PageDown', 'option "Éclair" selected'],
      ['a', 'option "Apple" selected'],
    );
    await pause();
    await keys(['e', 'option "Éclair" selected']);
    await pause();
    await page.keyboard.type('black r');
    await keys(
      ['Tab', 'button "After"'],
      ['Shift+Tab', 'option "Black raspberry" selected'],
      ['Shift+Tab', 'button "Before"'],
    );
    expect(await tree('listbox', 'group', 'option')).toEqual([
      'listbox "Fruit"',
      'option "Apple"',
      'option "Banana" disabled',
      'group "Berries"',
      'option "Black currant"',
      'option "Black raspberry" selected',
      'option "Cherry"',
      'option "Éclair"',
    ]);
    expect(await submitted(page)).toEqual(['f=black raspberry']);
    expect((await changes()).slice(0, 2)).toEqual([
      { keys: ['apple'] },
      { keys: ['black currant'] },
    ]);
    await audit();
  });

  test('a multiple selection', async () => {
    const props = { multiple: true, selected: ['cherry'] };
    const { page, keys, audit } = await open(form(listbox(props)), { dir });
    const count = async () => (await submitted(page)).length;
    await keys(
      ['Tab', 'option "Cherry" selected'],
      ['Space', 'option "Cherry"'],
      ['Shift+ArrowDown', 'option "Éclair" selected'],
      ['Shift+ArrowDown', 'option "Éclair" selected'],
      ['Home', 'option "Apple"'],
      ['Space', 'option "Apple" selected'],
      ['ArrowDown', 'option "Black currant"'],
      ['ArrowDown', 'option "Black raspberry"'],
      ['Shift+Space', 'option "Black raspberry" selected'],
      ['Shift+ArrowUp', 'option "Black currant"'],
    );
    expect(await submitted(page)).toEqual(['f=apple', 'f=black raspberry', 'f=eclair']);
    await audit();
    await keys(['Control+a', 'option "Black currant" selected']);
    expect(await count()).toBe(5);
    await keys(
      ['Control+a', 'option "Black currant"'],
      ['Control+Shift+Home', 'option "Apple" selected'],
    );
    expect(await count()).toBe(2);
    await keys(['c', 'option "Cherry"'], ['Control+Shift+End', 'option "Éclair" selected']);
    expect(await count()).toBe(4);
  });
});

test('a listbox follows the pointer, its select, a reset and a disabled fieldset', async () => {
  const content = form(fieldset(listbox({ multiple: true, selected: ['cherry'] })));
  const { page, tree, keys, record, focused } = await open(content, {
    context: { hasTouch: true },
  });
  const changes = await record('change');
  const option = (name: string) => page.getByRole('option', { name });
  const selection = async () => (await tree('option')).filter((line) => /selected/.test(line));
  await page.locator('label').click();
  expect(await focused()).toBe('option "Cherry" selected');
  await option('Apple').tap();
  await option('Banana').click({ force: true });
  await option('Black currant').click({ modifiers: ['Shift'] });
  expect(await submitted(page)).toEqual(['f=apple', 'f=black currant', 'f=cherry']);
  expect(await changes()).toHaveLength(2);
  await resetForm(page);
  await expect.poll(selection, PATIENT).toEqual(['option "Cherry" selected']);
  await page.selectOption('#f', 'eclair', { force: true });
  expect(await selection()).toEqual(['option "Éclair" selected']);
  await page.focus('#before');
  await page.locator('fieldset').evaluate((set: HTMLFieldSetElement) => (set.disabled = true));
  await keys(['Tab', 'button "After"']);
  await option('Apple').click({ force: true });
  expect(await page.inputValue('#f')).toBe('eclair');
});

test('an empty required widget stops its form and takes the focus', async () => {
  const required = { required: true };
  const content = form(listbox(required), combobox({ ...required, id: 'c' }), button('Send'));
  const { page, keys, focused, audit } = await open(content);
  await page.getByText('Send').click();
  expect(await focused()).toBe('option "Apple"');
  await audit();
  await keys(['Space', 'option "Apple" selected']);
  await page.getByText('Send').click();
  expect(await focused()).toMatch(/^combobox "Fruit" = Choose…/);
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await page.getByText('Send').click();
  await page.waitForURL(/\?f=apple&c=eclair$/);
});

/** Presses keys in a combobox. After each, checks the option that it points at, if any. */
async function steps(page: Page, ...pairs: [key: string, active: string | null][]) {
  const active = () =>
    page.evaluate(() => {
      const option = document.activeElement!.ariaActiveDescendantElement as HTMLElement | null;
      return option?.checkVisibility() && option.ariaSelected === 'true'
        ? option.dataset.key
        : option;
    });
  for (const [key, expected] of pairs) {
    await page.keyboard.press(key);
    await expect.poll(active, { ...PATIENT, message: `after ${key}` }).toBe(expected);
  }
}

describe.each(DIRECTIONS)('Combobox keyboard, $dir', ({ dir, back }) => {
  test('select-only', async () => {
    const view = await open(form(combobox({ selected: 'cherry' })), { dir });
    const { page, keys, tree, focused } = view;
    const changes = await view.record('tagwright:comboboxchange');
    await holdClock(page);
    await keys(['Tab', 'combobox "Fruit" = Cherry']);
    await steps(page, ['ArrowDown', 'cherry'], ['ArrowDown', 'eclair'], ['ArrowDown', 'eclair']);
    expect(await tree('combobox', 'listbox')).toEqual([
      'combobox "Fruit" = Cherry expanded',
      'listbox "Fruit"',
    ]);
    expect(await tree('option')).toContain('option "Éclair" selected');
    await view.audit();
    await keys(['Escape', 'combobox "Fruit" = Cherry']);
    await steps(
      page,
      ['Enter', 'cherry'],
      ['Home', 'apple'],
      ['ArrowDown', 'black currant'],
      ['Enter', null],
    );
    await steps(page, ['Space', 'black currant'], ['ArrowUp', 'apple'], ['Space', null]);
    await steps(page, ['End', 'eclair'], ['Alt+ArrowUp', null]);
    expect(await focused()).toBe('combobox "Fruit" = Éclair');
    await steps(
      page,
      ['Alt+ArrowDown', 'eclair'],
      ['PageUp', 'apple'],
      ['PageDown', 'eclair'],
      ['Escape', null],
    );
    await steps(
      page,
      ['ArrowUp', 'eclair'],
      ['Escape', null],
      ['b', 'black currant'],
      ['b', 'black raspberry'],
    );
    await keys(['Tab', 'button "After"']);
    expect(await submitted(page)).toEqual(['f=black raspberry']);
    expect(await changes()).toEqual([
      ...named('Black currant', 'Apple'),
      { key: 'eclair', label: 'Éclair' },
      ...named('Black raspberry'),
    ]);
    await resetForm(page);
    await expect
      .poll(() => tree('combobox', 'listbox'), PATIENT)
      .toEqual(['combobox "Fruit" = Cherry']);
  });

  test('editable', async () => {
    const props = { editable: true, keyName: 'key', selected: 'cherry' };
    const { page, keys, tree, audit } = await open(form(combobox(props)), { dir });
    await keys(['Tab', 'combobox "Fruit" = Cherry']);
    await steps(
      page,
      ['ArrowDown', 'apple'],
      ['Escape', null],
      ['ArrowUp', 'eclair'],
      ['Alt+ArrowUp', null],
    );
    expect(await submitted(page)).toEqual(['f=Éclair', 'key=eclair']);
    await keys(['Alt+ArrowDown', 'combobox "Fruit" = Éclair expanded']);
    await page.keyboard.press('Control+a');
    await page.keyboard.type('RR');
    expect(await submitted(page)).toEqual(['f=RR', 'key=']);
    await steps(
      page,
      ['ArrowDown', 'black currant'],
      [back, null],
      ['ArrowUp', 'cherry'],
      ['End', null],
    );
    await steps(page, ['ArrowDown', 'black currant'], ['ArrowDown', 'black raspberry']);
    expect(await tree('option')).toEqual([
      'option "Black currant"',
      'option "Black raspberry" selected',
      'option "Cherry"',
    ]);
    await audit();
    await keys(
      ['Enter', 'combobox "Fruit" = Black raspberry'],
      ['z', 'combobox "Fruit" = Black raspberryz'],
    );
    expect(await page.getByRole('status').innerText()).toBe('No matches');
    await audit();
    await page.fill('#f', 'eclair');
    expect(await tree('group', 'option')).toEqual(['option "Éclair"']);
    await keys(['Escape', 'combobox "Fruit" = eclair'], ['Tab', 'button "After"']);
    expect(await submitted(page)).toEqual(['f=eclair', 'key=eclair']);
    await resetForm(page);
    expect(await submitted(page)).toEqual(['f=Cherry', 'key=cherry']);
  });
});

test('keys that steer a composition are left to the input method', async () => {
  const cities = named('とうきょう', 'とやま', 'なら');
  const { page, tree, focused } = await open(combobox({ editable: true, options: cities }));
  const session = await page.context().newCDPSession(page);
  await page.focus('#f');
  await session.send('Input.imeSetComposition', { text: 'と', selectionStart: 1, selectionEnd: 1 });
  for (const key of ['ArrowDown', 'Enter', 'Escape']) {
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key });
  }
  expect(await tree('option')).toEqual(['option "とうきょう"', 'option "とやま"']);
  await session.send('Input.insertText', { text: 'とや' });
  await steps(page, ['ArrowDown', 'とやま'], ['Enter', null]);
  expect(await focused()).toBe('combobox "Fruit" = とやま');
});

test('comboboxes work by touch, unstyled, and fit a small screen', async () => {
  const many = named(...Array.from({ length: 60 }, (_, index) => `Item ${index}`));
  const content = form(
    combobox({ options: many }),
    combobox({ id: 'e', editable: true, options: many }),
  );
  const context = { hasTouch: true, viewport: { width: 280, height: 360 } };
  const { page, tree } = await open(content, { context, styles: false });
  for (const opener of [page.locator('#f--input'), page.getByLabel('Show options')]) {
    for (const away of [opener, page.locator('h1')]) {
      await opener.tap();
      expect(await popupsFit(page)).toEqual([true]);
      await away.tap({ position: away === opener ? undefined : { x: 260, y: 2 } });
      expect(await tree('listbox')).toEqual([]);
    }
    await opener.tap();
    await page.getByRole('option', { name: 'Item 50' }).tap();
  }
  expect(await submitted(page)).toEqual(['f=item 50', 'e=Item 50']);
});

test('options from a server: the latest answer wins, text stays text, a failure is told', async () => {
  const [asked, slow] = [gate(), gate()];
  let answer: string | number = 500;
  const routes = {
    '/find?in=eu&q=o': async () => {
      asked.release();
      await slow.released;
      return JSON.stringify(named('Stale'));
    },
    '/find?in=eu&q=o%26': JSON.stringify([
      { key: 7, label: '<b>O&</b>' },
      { key: 8, label: 'Off', disabled: true },
    ]),
    '/find': () => answer,
  };
  const props = { editable: true, options: undefined, source: '/find?in=eu', keyName: 'key' };
  const { page, tree, audit, record } = await open(form(combobox(props)), { routes });
  const errors = await record('tagwright:comboboxerror');
  const note = () => page.getByRole('status').innerText();
  await page.fill('#f', 'o');
  await asked.released;
  expect(await note()).toBe('Loading…');
  await audit();
  await page.keyboard.type('&');
  await expect
    .poll(() => tree('option'), PATIENT)
    .toEqual(['option "<b>O&</b>"', 'option "Off" disabled']);
  slow.release();
  await audit();
  await steps(page, ['ArrowUp', '7'], ['Enter', null]);
  expect(await submitted(page)).toEqual(['f=<b>O&</b>', 'key=7']);

  for (answer of [500, '{"options":[]}']) {
    await page.fill('#f', `${answer}`);
    await expect.poll(note, PATIENT).toBe('The options could not be loaded.');
  }
  expect(await errors()).toHaveLength(2);
  answer = JSON.stringify(named('Again'));
  await steps(page, ['ArrowDown', 'again']);
});

test.each(['off', 'none'] as const)('with script %s, they are native controls', async (script) => {
  const content = form(
    listbox({ selected: 'apple', hint: 'Hint', error: 'Error' }),
    combobox({ id: 'c', label: 'Pick', placeholder: 'None' }),
    combobox({ id: 'e', label: 'Type', editable: true, keyName: 'key', selected: 'cherry' }),
    listbox({ id: 'none', options: [] }),
    combobox({ id: 'nothing', options: [], disabled: true }),
  );
  const { page, keys, audit } = await open(content, { script });
  await page.focus('#f');
  await page.keyboard.press('End');
  await keys(
    ['Tab', 'combobox "Pick" = None'],
    ['ArrowDown', 'combobox "Pick" = Apple'],
    ['Tab', 'combobox "Type" = Cherry'],
  );
  expect(await submitted(page)).toEqual(['f=eclair', 'c=apple', 'e=Cherry']);
  await audit();
});

test('empty and disabled widgets are valid once enhanced', async () => {
  const { page, audit } = await open([
    listbox({ options: [{ label: 'None', options: [] }] }),
    listbox({ id: 'off', disabled: true }),
    combobox({ id: 'c', options: [] }),
    combobox({ id: 'd', disabled: true }),
    combobox({ id: 'e', editable: true, disabled: true }),
  ]);
  await page.focus('#c--input');
  await steps(page, ['ArrowDown', null], ['End', null], ['Enter', null]);
  expect(await page.locator('#d--input').isDisabled()).toBe(true);
  await audit();
});

test.each([
  [
    () => listbox({ options: [...options, ...named('Cherry')] }),
    'duplicate key "cherry" in options[2].options[2] and options[4]',
  ],
  [() => listbox({ selected: ['apple', 'cherry'] }), 'Listbox "f" needs multiple'],
  [() => listbox({ options: [{ key: 1, label: span('x') }] }), 'options[0].label to be a string'],
  [
    () => listbox({ options: [{ label: 'G', options: 1, disabled: true }] }),
    'options[0].options to be an array',
  ],
  [() => combobox({ options: undefined }), 'Combobox "f" needs options to be an array'],
  [() => combobox({ source: '/find' }), 'needs to be editable to have a source'],
])('bad input is refused: %#', (build, message) => {
  expect(build).toThrow(message);
});

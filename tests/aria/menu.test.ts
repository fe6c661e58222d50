import { buildSync } from 'esbuild';
import { div, form, render, script, unsafeHtml } from 'tagwright';
import { Dialog, Menu, Menubar, MenuButton, Tabs, type MenuItem } from 'tagwright/aria';
import { describe, expect, test } from 'vitest';
import { root } from '../../harness/scratch.js';
import { DIRECTIONS, holdClock, named, popupsFit, resetForm, submitted } from './composite.js';
import { nonce, PATIENT, useBrowser } from './support.js';

const open = useBrowser();

const items: MenuItem[] = [
  ...named('Cut', 'Copy'),
  {
    key: 'share',
    label: 'Share',
    items: [...named('Mail'), { key: 'more', label: 'More', items: named('Fax') }],
  },
  { key: 'paste', label: 'Paste', disabled: true },
  { type: 'separator' },
  { type: 'checkbox', key: 'wrap', label: 'Wrap', name: 'view' },
  {
    type: 'radio',
    key: 'size',
    label: 'Size',
    name: 'size',
    options: [
      { key: 's', label: 'Small', checked: true },
      { key: 'l', label: 'Large' },
    ],
  },
];
const sample = (props = {}) => MenuButton({ id: 'm', label: 'Edit', items, ...props });
const bar = () =>
  Menubar({
    id: 'b',
    label: 'App',
    items: [
      { key: 'file', label: 'File', items: named('New', 'Open') },
      { key: 'edit', label: 'Edit', items },
      { type: 'separator' },
      { key: 'help', label: 'Help', href: '#help' },
    ],
  });

describe.each(DIRECTIONS)('keyboard, $dir', ({ dir, forward, back }) => {
  test('a menu button and its submenus', async () => {
    const { page, keys, tree, audit, record } = await open(sample(), { dir });
    const chosen = await record('tagwright:menuselect');
    const pause = await holdClock(page);
    await keys(
      ['Tab', 'button "Edit"'],
      ['Enter', 'menuitem "Cut"'],
      ['Escape', 'button "Edit"'],
      ['Space', 'menuitem "Cut"'],
      ['Tab', 'button "After"'],
      ['Shift+Tab', 'button "Edit"'],
      ['ArrowUp', 'menuitemradio "Large"'],
      ['ArrowDown', 'menuitem "Cut"'],
      ['ArrowUp', 'menuitemradio "Large"'],
      [back, 'menuitemradio "Large"'],
      ['Home', 'menuitem "Cut"'],
      ['End', 'menuitemradio "Large"'],
      ['c', 'menuitem "Cut"'],
      ['c', 'menuitem "Copy"'],
    );
    await pause();
    await keys(
      ['s', 'menuitem "Share"'],
      ['m', 'menuitemradio "Small" checked'],
      ['ArrowUp', 'menuitemcheckbox "Wrap"'],
      ['ArrowUp', 'menuitem "Paste" disabled'],
      ['Enter', 'menuitem "Paste" disabled'],
      ['Space', 'menuitem "Paste" disabled'],
      ['ArrowUp', 'menuitem "Share"'],
      [forward, 'menuitem "Mail"'],
      [back, 'menuitem "Share"'],
      ['Enter', 'menuitem "Mail"'],
      ['ArrowDown', 'menuitem "More"'],
      ['Space', 'menuitem "Fax"'],
    );
    expect(await tree('menu', 'group')).toEqual([
      'menu "Edit"',
      'menu "Share"',
      'menu "More"',
      'group "Size"',
    ]);
    expect(await tree('button', 'menuitem')).toEqual(
      expect.arrayContaining(['button "Edit" expanded', 'menuitem "Share" expanded']),
    );
    await audit();
    await keys(
      ['Escape', 'menuitem "More"'],
      [forward, 'menuitem "Fax"'],
      ['Enter', 'button "Edit"'],
      ['ArrowDown', 'menuitem "Cut"'],
      ['Space', 'button "Edit"'],
      ['ArrowDown', 'menuitem "Cut"'],
      ['Shift+Tab', 'button "Before"'],
    );
    expect(await tree('menu')).toEqual([]);
    expect(await chosen()).toEqual([{ key: 'fax' }, { key: 'cut' }]);
  });

  test('a menubar', async () => {
    const { page, keys, tree, audit } = await open(bar(), { dir });
    await keys(
      ['Tab', 'menuitem "File"'],
      [back, 'menuitem "Help"'],
      [forward, 'menuitem "File"'],
      ['End', 'menuitem "Help"'],
      ['Home', 'menuitem "File"'],
      ['ArrowUp', 'menuitem "Open"'],
      ['Escape', 'menuitem "File"'],
      ['Enter', 'menuitem "New"'],
      [forward, 'menuitem "Edit" expanded'],
      [back, 'menuitem "File" expanded'],
      ['Escape', 'menuitem "File"'],
      ['e', 'menuitem "Edit"'],
      ['ArrowDown', 'menuitem "Cut"'],
      [back, 'menuitem "File" expanded'],
      [forward, 'menuitem "Edit" expanded'],
      ['Space', 'menuitem "Cut"'],
      ['s', 'menuitem "Share"'],
      [forward, 'menuitem "Mail"'],
    );
    expect(await tree('menubar', 'menu')).toEqual(['menubar "App"', 'menu "Edit"', 'menu "Share"']);
    await audit();
    await keys(
      [forward, 'menuitem "Help"'],
      [back, 'menuitem "Edit"'],
      ['Space', 'menuitem "Cut"'],
      ['Tab', 'button "After"'],
      ['Shift+Tab', 'menuitem "Edit"'],
      ['Shift+Tab', 'button "Before"'],
      ['Tab', 'menuitem "Edit"'],
      ['End', 'menuitem "Help"'],
    );
    expect(await tree('menu')).toEqual([]);
    await page.keyboard.press('Enter');
    await page.waitForURL(/#help$/);
  });

  test('a standing menu is one tab stop, even from an unchecked radio item', async () => {
    const { keys } = await open(Menu({ id: 'm', label: 'Edit', items }), { dir });
    await keys(
      ['Tab', 'menuitem "Cut"'],
      ['s', 'menuitem "Share"'],
      [forward, 'menuitem "Mail"'],
      [back, 'menuitem "Share"'],
      ['End', 'menuitemradio "Large"'],
      ['Tab', 'button "After"'],
      ['Shift+Tab', 'menuitemradio "Small" checked'],
      ['Shift+Tab', 'button "Before"'],
    );
  });
});

test('checkbox and radio items are submitted and reset, and a named item submits', async () => {
  const all = [...items, { key: 'go', label: 'Go', name: 'do' }];
  const { page, keys, tree, record } = await open(form(sample({ items: all })));
  const chosen = await record('tagwright:menuselect');
  await keys(
    ['Tab', 'button "Edit"'],
    ['Enter', 'menuitem "Cut"'],
    ['w', 'menuitemcheckbox "Wrap"'],
    ['Space', 'menuitemcheckbox "Wrap" checked'],
    ['ArrowDown', 'menuitemradio "Small" checked'],
    ['ArrowDown', 'menuitemradio "Large"'],
    ['Enter', 'button "Edit"'],
  );
  expect(await chosen()).toEqual([
    { key: 'wrap', checked: true },
    { key: 'size', value: 'l' },
  ]);
  expect(await submitted(page)).toEqual(['view=wrap', 'size=l']);
  await resetForm(page);
  await keys(['ArrowUp', 'menuitem "Go"']);
  expect(await tree('menuitemradio')).toEqual([
    'menuitemradio "Small" checked',
    'menuitemradio "Large"',
  ]);
  await page.keyboard.press('Enter');
  await page.waitForURL(/\?size=s&do=go$/);
});

test('the pointer opens, follows and dismisses', async () => {
  const { page, tree, focused, record } = await open(bar());
  const chosen = await record('tagwright:menuselect');
  const item = (name: string) => page.getByRole('menuitem', { name });
  await item('Edit').hover();
  expect(await focused()).toBe('button "Before"');
  await item('File').click();
  await item('Edit').hover();
  await item('Share').hover();
  await expect.poll(() => tree('menu'), PATIENT).toEqual(['menu "Edit"', 'menu "Share"']);
  await item('Copy').hover();
  await expect.poll(() => tree('menu'), PATIENT).toEqual(['menu "Edit"']);
  await item('Share').click();
  await item('Mail').click();
  expect([await focused(), await chosen()]).toEqual(['menuitem "Edit"', [{ key: 'mail' }]]);
  for (const away of [item('Edit'), page.locator('h1')]) {
    await item('Edit').click();
    await away.click();
    expect(await tree('menu')).toEqual([]);
  }
});

test.each(DIRECTIONS)('by touch, unstyled, popups fit a small screen: $dir', async ({ dir }) => {
  const many = named(...Array.from({ length: 40 }, (_, index) => `A long item, number ${index}`));
  const panel = sample({ items: [...items, ...many] });
  const context = { hasTouch: true, viewport: { width: 280, height: 360 } };
  const tabs = Tabs({ id: 't', label: 'T', tabs: [{ key: 1, label: 'One', panel }] });
  const { page, record } = await open(tabs, { dir, context, styles: dir === 'ltr' });
  const chosen = await record('tagwright:menuselect');
  await page.getByRole('button', { name: 'Edit' }).tap();
  await page.getByRole('menuitem', { name: 'Share' }).tap();
  await page.getByRole('menuitem', { name: 'More' }).tap();
  expect(await popupsFit(page)).toEqual([true, true, true]);
  await page.getByRole('menuitem', { name: 'Fax' }).tap();
  await page.getByRole('button', { name: 'Edit' }).tap();
  await page.locator('label', { hasText: 'Wrap' }).tap();
  expect(await chosen()).toEqual([{ key: 'fax' }, { key: 'wrap', checked: true }]);
});

test('Escape closes a menu before the dialog around it', async () => {
  const { page, keys, tree } = await open(Dialog({ id: 'd', label: 'Box', content: sample() }));
  await page.locator('dialog').evaluate((dialog: HTMLDialogElement) => dialog.showModal());
  await page.focus('#m--button');
  await keys(['Enter', 'menuitem "Cut"'], ['Escape', 'button "Edit"']);
  expect(await tree('dialog')).toEqual(['dialog "Box" modal']);
});

test('in a shadow root, a menu closes when the focus or the pointer leaves it', async () => {
  const contents = `import { enhanceMenu } from 'tagwright/aria/client';
    const shadow = host.attachShadow({ mode: 'closed' });
    enhanceMenu(shadow);
    shadow.innerHTML = ${JSON.stringify(render(bar()))};`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
  });
  const content = [div({ id: 'host' }), script({ nonce }, unsafeHtml(outputFiles[0]!.text))];
  const { page, keys, tree } = await open(content, { script: 'none' });
  await keys(
    ['Tab', 'menuitem "File"'],
    ['ArrowDown', 'menuitem "New"'],
    ['ArrowLeft', 'menuitem "Help"'],
  );
  expect(await tree('menu')).toEqual([]);
  await keys(['Home', 'menuitem "File"'], ['ArrowDown', 'menuitem "New"']);
  await page.click('h1');
  expect(await tree('menu')).toEqual([]);
});

test.each(['off', 'none'] as const)('with script %s, every item is reached', async (script) => {
  const empty = [
    sample({ id: 'e', label: 'Empty', items: [] }),
    Menubar({ id: 'n', label: 'N', items: [] }),
  ];
  const { page, keys, audit } = await open(form(sample(), empty), { script });
  await keys(
    ['Tab', 'button "Edit"'],
    ['Enter', 'button "Edit" expanded'],
    ['Tab', 'menuitem "Cut"'],
    ['Tab', 'menuitem "Copy"'],
    ['Tab', 'menuitem "Share"'],
    ['Enter', 'menuitem "Share" expanded'],
    ['Tab', 'menuitem "Mail"'],
    ['Tab', 'menuitem "More"'],
    ['Tab', 'menuitemcheckbox "Wrap"'],
    ['Space', 'menuitemcheckbox "Wrap" checked'],
  );
  expect(await submitted(page)).toEqual(['view=wrap', 'size=s']);
  await audit();
});

test.each([
  [
    [...named('A'), { key: 'b', label: 'B', items: named('A') }],
    'duplicate key "a" in items[0] and items[1].items[0]',
  ],
  [[{ key: 'b', label: 'B', items: [{ label: 'C' }] }], 'as the key of items[0].items[0]'],
  [[{ key: 'b', label: ' ' }], 'its items[0].label is empty'],
  [[{ key: 'b', label: 'B', type: 'switch' }], 'items[0].type to be checkbox, radio or separator'],
  [
    [
      {
        type: 'radio',
        key: 'r',
        label: 'R',
        options: named('A', 'B').map((each) => ({ ...each, checked: true })),
      },
    ],
    'more than one checked item in items[0].options',
  ],
  [undefined, 'MenuButton "m" needs items to be an array'],
])('bad items are refused: %#', (items, message) => {
  expect(() => sample({ items })).toThrow(message);
});

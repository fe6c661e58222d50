import { a, button, hr, input, label } from 'tagwright';
import { Combobox, MenuButton, ToggleButton, Toolbar } from 'tagwright/aria';
import { expect, test } from 'vitest';
import { DIRECTIONS, named } from './composite.js';
import { useBrowser } from './support.js';

const open = useBrowser();

const press = (name: string, disabled = false) =>
  button({ type: 'button', id: name, disabled }, name);
const radio = (name: string, checked: boolean) =>
  label(input({ type: 'radio', name: 'align', checked }), name);
const menu = MenuButton({ id: 'm', label: 'Insert', items: named('Image', 'Table') });
const content = [
  ToggleButton({ label: 'Bold' }),
  press('Redo', true),
  hr(),
  menu,
  Combobox({ id: 'c', label: 'Font', options: named('Serif', 'Sans') }),
  [radio('Start', true), radio('Centre', false)],
  input({ 'aria-label': 'Find', value: 'x' }),
  a({ href: '#help' }, 'Help'),
];
const sample = (props = {}) => Toolbar({ id: 't', label: 'Format', content, ...props });

test.each(DIRECTIONS)('one tab stop, and keys that controls keep: $dir', async (direction) => {
  const { dir, forward, back } = direction;
  const { page, keys, tree, audit } = await open(sample(), { dir });
  await keys(
    ['Tab', 'button "Bold"'],
    ['Space', 'button "Bold" pressed'],
    [back, 'link "Help"'],
    [forward, 'button "Bold" pressed'],
    [forward, 'button "Insert"'],
    ['ArrowDown', 'menuitem "Image"'],
    ['End', 'menuitem "Table"'],
    [forward, 'menuitem "Table"'],
    ['Escape', 'button "Insert"'],
    ['Tab', 'button "After"'],
    ['Shift+Tab', 'button "Insert"'],
    [forward, 'combobox "Font" = Serif'],
    ['ArrowDown', 'combobox "Font" = Serif expanded'],
    ['End', 'combobox "Font" = Serif expanded'],
    ['Enter', 'combobox "Font" = Sans'],
    [forward, 'radio "Start" checked'],
    [forward, 'radio "Centre"'],
    ['Shift+Tab', 'button "Before"'],
    ['Tab', 'radio "Start" checked'],
    ['ArrowDown', 'radio "Centre" checked'],
    [forward, 'textbox "Find" = x'],
    ['Home', 'textbox "Find" = x'],
  );
  await page.fill('[aria-label=Find]', dir === 'rtl' ? 'א' : 'x');
  await page.keyboard.press(back);
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Find');
  await keys(
    [back, 'radio "Centre" checked'],
    ['End', 'link "Help"'],
    ['Home', 'button "Bold" pressed'],
  );
  expect(await tree('toolbar')).toEqual(['toolbar "Format"']);
  await audit();
});

test('a vertical toolbar passes a menu button, and outlives its tab stop', async () => {
  const props = { orientation: 'vertical', content: [press('Undo'), menu, press('Clear')] };
  const { page, keys } = await open(sample(props), { script: 'end', styles: false });
  await keys(
    ['Tab', 'button "Undo"'],
    ['ArrowRight', 'button "Undo"'],
    ['ArrowDown', 'button "Insert"'],
    ['ArrowDown', 'button "Clear"'],
    ['ArrowUp', 'button "Insert"'],
    ['ArrowUp', 'button "Undo"'],
    ['Shift+Tab', 'button "Before"'],
  );
  await page.locator('#Undo').evaluate((undo: HTMLButtonElement) => (undo.disabled = true));
  await keys(['Tab', 'button "Insert"'], ['Shift+Tab', 'button "Before"']);
  await page.locator('#m').evaluate((menu: HTMLElement) => (menu.hidden = true));
  await keys(['Tab', 'button "Clear"']);
});

test('without JavaScript, Tab reaches each control', async () => {
  const empty = sample({ id: 'e', content: [] });
  const { keys, audit } = await open([sample(), empty], { script: 'off' });
  await keys(
    ['Tab', 'checkbox "Bold"'],
    ['Tab', 'button "Insert"'],
    ['Tab', 'combobox "Font" = Serif'],
  );
  await audit();
});

// The main paths through menus, the toolbar, trees and grids, as the gallery has them.
import { form } from 'tagwright';
import { expect, test } from 'vitest';
import grid from '../../examples/gallery/patterns/grid.js';
import menuButton from '../../examples/gallery/patterns/menu-button.js';
import menu from '../../examples/gallery/patterns/menu.js';
import menubar from '../../examples/gallery/patterns/menubar.js';
import toolbar from '../../examples/gallery/patterns/toolbar.js';
import treeView from '../../examples/gallery/patterns/tree-view.js';
import treegrid from '../../examples/gallery/patterns/treegrid.js';
import { useEngine } from './support/open.js';

const open = useEngine();

test('MenuButton: keys open it, go into a submenu, and choose', async () => {
  const page = await open(menuButton);
  const chosen = await page.record('tagwright:menuselect');
  await page.keys(
    ['Tab', 'button "Actions"'],
    ['ArrowUp', 'menuitemradio "Date"'],
    ['Space', 'menuitemradio "Date" checked'],
    ['Escape', 'button "Actions"'],
    ['Enter', 'menuitem "Rename"'],
    ['s', 'menuitem "Share"'],
    ['ArrowRight', 'menuitem "Copy link"'],
    ['ArrowLeft', 'menuitem "Share"'],
    ['Enter', 'menuitem "Copy link"'],
    ['Enter', 'button "Actions"'],
    ['Space', 'menuitem "Rename"'],
    ['Tab', 'button "After"'],
    ['Shift+Tab', 'button "Actions"'],
    ['ArrowDown', 'menuitem "Rename"'],
    ['Shift+Tab', 'button "Before"'],
  );
  expect(await page.tree('menu')).toEqual([]);
  expect(await chosen()).toEqual([{ key: 'sort', value: 'date' }, { key: 'link' }]);
});

test('MenuButton: the pointer opens it at its button, chooses, and dismisses', async () => {
  const page = await open(menuButton);
  const chosen = await page.record('tagwright:menuselect');
  await page.click('button "Actions"');
  await page.click('menuitem "Share"');
  const [list, trigger] = [await page.box('menu "Actions"'), await page.box('button "Actions"')];
  expect(list.top - trigger.bottom).toBeCloseTo(6, 0);
  await page.click('menuitem "Send by email"');
  await expect.poll(chosen).toEqual([{ key: 'mail' }]);
  for (const closer of ['button "Actions"', { x: 700, y: 500 }]) {
    await page.click('button "Actions"');
    await expect.poll(() => page.tree('menu')).toEqual(['menu "Actions"']);
    await page.click(closer);
    await expect.poll(() => page.tree('menu')).toEqual([]);
  }
});

test('Menu: it is one stop, whose arrows wrap', async () => {
  const page = await open(menu);
  const chosen = await page.record('tagwright:menuselect');
  await page.keys(
    ['Tab', 'menuitem "Reply"'],
    ['ArrowUp', 'menuitem "All patterns"'],
    ['ArrowUp', 'menuitemcheckbox "Starred" checked'],
    ['Space', 'menuitemcheckbox "Starred"'],
    ['Tab', 'button "After"'],
  );
  await page.click('menuitem "Move to"');
  await page.click('menuitem "Travel"');
  await expect.poll(chosen).toEqual([{ key: 'starred', checked: false }, { key: 'travel' }]);
});

test('Menubar: arrows and the pointer go from menu to menu', async () => {
  const page = await open(menubar);
  const chosen = await page.record('tagwright:menuselect');
  await page.keys(
    ['Tab', 'menuitem "File"'],
    ['ArrowLeft', 'menuitem "Help"'],
    ['Home', 'menuitem "File"'],
    ['ArrowDown', 'menuitem "New"'],
    ['ArrowDown', 'menuitem "Export as"'],
    ['ArrowRight', 'menuitem "PDF"'],
    ['Escape', 'menuitem "Export as"'],
    ['Escape', 'menuitem "File"'],
    ['Tab', 'button "After"'],
  );
  await page.click('menuitem "File"');
  await page.hover('menuitem "View"');
  await expect.poll(() => page.tree('menu')).toEqual(['menu "View"']);
  await page.click('label "Outline"');
  await expect.poll(chosen).toEqual([{ key: 'outline', checked: true }]);
});

test('Toolbar: it is one stop, which remembers the last control', async () => {
  const page = await open(toolbar);
  await page.keys(
    ['Tab', 'button "Bold" pressed'],
    ['ArrowLeft', 'button "Undo"'],
    ['ArrowLeft', 'button "Insert"'],
    ['ArrowDown', 'menuitem "Image"'],
    ['Escape', 'button "Insert"'],
    ['Tab', 'button "After"'],
    ['Shift+Tab', 'button "Insert"'],
    ['Shift+Tab', 'button "Before"'],
  );
  await page.click('label "Italic"');
  await expect.poll(page.focused).toBe('button "Italic" pressed');
  await page.keys(['Home', 'button "Bold" pressed']);
});

test('TreeView: keys and clicks open, fold and select', async () => {
  const page = await open(treeView);
  const selected = await page.record('tagwright:treechange');
  await page.keys(
    ['Tab', 'treeitem "Lisbon.jpg" selected'],
    ['ArrowLeft', 'treeitem "Trips" expanded'],
    ['ArrowLeft', 'treeitem "Trips"'],
    ['Home', 'treeitem "Documents"'],
    ['ArrowRight', 'treeitem "Documents" expanded'],
    ['ArrowRight', 'treeitem "Budget.ods"'],
    ['n', 'treeitem "Notes.txt"'],
    ['Space', 'treeitem "Notes.txt" selected'],
    ['Tab', 'button "After"'],
  );
  await page.click('treeitem "Letters"');
  await page.click('treeitem "Landlord.odt"');
  await expect
    .poll(selected)
    .toEqual(['Notes.txt', 'Letters', 'Landlord.odt'].map((key) => ({ keys: [key] })));
});

test('Grid: keys move among cells, edit one, and select rows, as clicks do', async () => {
  const page = await open(form(grid));
  await page.keys(
    ['Tab', 'cell'],
    ['Space', 'cell'],
    ['ArrowRight', 'cell "Oak shelf"'],
    ['ArrowRight', 'link "A-104"'],
    ['End', 'cell'],
    ['Enter', 'spinbutton "Oak shelf count" = 12'],
    ['ArrowUp', 'spinbutton "Oak shelf count" = 13'],
    ['Escape', 'cell'],
    ['ArrowLeft', 'cell "€89.00"'],
  );
  expect(await page.submitted()).toBe('stock=A-104&stock=A-221');
  await page.keys(
    ['Tab', 'button "After"'],
    ['Shift+Tab', 'cell "€89.00"'],
    ['Control+a', 'cell "€89.00"'],
    ['Control+a', 'cell "€89.00"'],
  );
  expect(await page.submitted()).toBe('');
  await page.click('cell "Desk lamp"');
  await page.click('cell "Coat stand"', 'Shift');
  await expect.poll(page.submitted).toBe('stock=A-221&stock=B-017&stock=C-530');
});

test('Treegrid: keys and clicks open rows, and go between rows and cells', async () => {
  const page = await open(treegrid);
  await page.keys(
    ['Tab', 'row "Home €1340 €16080" expanded'],
    ['ArrowDown', 'row "Rent €1150 €13800"'],
    ['ArrowDown', 'row "Bills €190 €2280"'],
    ['ArrowRight', 'row "Bills €190 €2280" expanded'],
    ['ArrowRight', 'cell "Bills"'],
    ['ArrowDown', 'cell "Power"'],
    ['End', 'cell "€1680"'],
    ['Tab', 'button "After"'],
  );
  await page.click('cell "Home"');
  await page.click('cell "Travel"');
  await expect
    .poll(() => page.shown('tbody th'))
    .toEqual(['Home', 'Travel', 'Bus', 'Food'].map((name) => `cell "${name}"`));
});

import { a, button, form, input, render } from 'tagwright';
import { DatePicker, Grid, Treegrid } from 'tagwright/aria';
import { describe, expect, test } from 'vitest';
import { PATIENT, useBrowser } from './support.js';

const open = useBrowser();

const DIRECTIONS = [
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
] as const;
const column = (key: string, cell = (row) => `${key}${row.key}`) => ({ key, label: key, cell });
const columns = [{ ...column('A'), rowHeader: true }, column('B'), column('C')];
const numbered = (length: number) => Array.from({ length }, (_, index) => ({ key: index + 1 }));
const grid = (props = {}) => Grid({ id: 'g', label: 'Data', columns, rows: numbered(4), ...props });
const submitted = (page) => page.$eval('form', (form) => new FormData(form).getAll('g').join());

describe('Grid', () => {
  test.each(DIRECTIONS)('keys move between cells: %s', async (dir, forward, back) => {
    const { keys, tree, audit } = await open(grid({ rows: numbered(13) }), { dir });
    await keys(
      ['Tab', 'rowheader "A1"'],
      [back, 'rowheader "A1"'],
      [forward, 'gridcell "B1"'],
      ['ArrowUp', 'columnheader "B"'],
      ['ArrowUp', 'columnheader "B"'],
      ['ArrowDown', 'gridcell "B1"'],
      ['PageDown', 'gridcell "B11"'],
      ['PageDown', 'gridcell "B13"'],
      ['ArrowDown', 'gridcell "B13"'],
      ['PageUp', 'gridcell "B3"'],
      ['End', 'gridcell "C3"'],
      [forward, 'gridcell "C3"'],
      [back, 'gridcell "B3"'],
      ['Tab', 'button "After"'],
      ['Shift+Tab', 'gridcell "B3"'],
      ['Home', 'rowheader "A3"'],
      ['Control+End', 'gridcell "C13"'],
      ['Control+Home', 'columnheader "A"'],
      ['Shift+Tab', 'button "Before"'],
    );
    expect(await tree('grid')).toEqual(['grid "Data"']);
    await audit();
  });

  test('a lone link or button takes the focus; other controls are entered and left', async () => {
    const withControls = [
      column('A', (row) => a({ href: '#x' }, `Link ${row.key}`)),
      column('B', (row) => input({ 'aria-label': `Note ${row.key}` })),
      column('C', (row) => [button(`Edit ${row.key}`), ' ', button(`Drop ${row.key}`)]),
    ];
    const { page, keys, focused, audit } = await open(grid({ columns: withControls }));
    const holder = expect.stringMatching(/^gridcell/);
    await keys(
      ['Tab', 'link "Link 1"'],
      ['ArrowDown', 'link "Link 2"'],
      ['Tab', 'button "After"'],
      ['Shift+Tab', 'link "Link 2"'],
      ['ArrowRight', 'gridcell "Note 2"'],
      ['Enter', 'textbox "Note 2"'],
      ['x', 'textbox "Note 2" = x'],
      ['Home', 'textbox "Note 2" = x'],
      ['y', 'textbox "Note 2" = yx'],
      ['ArrowDown', 'textbox "Note 2" = yx'],
    );
    // The Escape that ends a composition is the input method's.
    await page.dispatchEvent(':focus', 'keydown', { key: 'Escape', isComposing: true });
    expect(await focused()).toBe('textbox "Note 2" = yx');
    await page.keyboard.press('Escape');
    expect(await focused()).toEqual(holder);
    await keys(
      ['ArrowRight', 'gridcell "Edit 2 Drop 2"'],
      ['F2', 'button "Edit 2"'],
      ['Tab', 'button "Drop 2"'],
      ['F2', 'gridcell "Edit 2 Drop 2"'],
      ['Enter', 'button "Edit 2"'],
      ['Tab', 'button "Drop 2"'],
      ['Tab', 'button "After"'],
      ['Shift+Tab', 'gridcell "Edit 2 Drop 2"'],
    );
    await page.getByText('Link 4').click();
    await keys(['ArrowUp', 'link "Link 3"']);
    await audit();
  });

  test('a pattern in a cell keeps its popup and its keys', async () => {
    const due = column('A', () => DatePicker({ id: 'd', label: 'Due', value: '2024-01-10' }));
    const { page, keys } = await open(grid({ rows: numbered(1), columns: [due, column('B')] }));
    await page.getByRole('button', { name: 'Choose date' }).click();
    await keys(
      ['ArrowRight', 'gridcell "Thursday, January 11, 2024"'],
      ['Tab', 'button "Previous year"'],
      ['Tab', 'button "Previous month"'],
      ['Escape', 'button "Choose date Due"'],
    );
    await page.keyboard.press('Escape');
    await keys(['ArrowRight', 'gridcell "B1"']);
  });

  test.each(DIRECTIONS)('selects rows by key and pointer, for a form: %s', async (dir, forward) => {
    const content = grid({ selection: 'multiple', selected: [2] });
    const { page, keys, tree, audit, record } = await open(form(content), { dir });
    const changes = await record('tagwright:rowselect');
    await keys(['Tab', 'gridcell "Select A1"'], [forward, 'rowheader "A1"']);
    for (const key of ['Shift+Space', 'Space', 'ArrowDown', 'Shift+ArrowDown', 'Control+a']) {
      await page.keyboard.press(key);
    }
    await audit();
    await page.keyboard.press('Control+a');
    await page.getByRole('checkbox', { name: 'Select A2' }).click();
    await page.getByText('B4').click({ modifiers: ['Shift'] });
    await page.getByText('B3').click();
    const expected = ['1,2', '2', '2,3', '1,2,3,4', '', '2', '2,3,4', '2,4'];
    expect((await changes()).map(({ keys }) => `${keys}`)).toEqual(expected);
    expect(await submitted(page)).toBe('2,4');

    await page.$eval('form', (form) => form.reset());
    const selected = async () => (await tree('row')).map((line) => line.endsWith('selected'));
    await expect.poll(selected, PATIENT).toEqual([false, false, true, false, false]);
  });

  test('single selection keeps one row, and the grid stays reachable', async () => {
    const { page, keys, audit, record } = await open(
      form(grid({ selection: 'single', selected: 3 })),
    );
    const changes = await record('tagwright:rowselect');
    await keys(['Tab', 'gridcell "Select A1"'], ['ArrowDown', 'gridcell "Select A2"']);
    for (const key of ['Space', 'Space', 'Control+a']) await page.keyboard.press(key);
    await page.getByRole('radio', { name: 'Select A4' }).click();
    await keys(['ArrowUp', 'gridcell "Select A3"'], ['Tab', 'button "After"']);
    expect(await changes()).toEqual([{ keys: ['2'] }, { keys: ['4'] }]);
    expect(await submitted(page)).toBe('4');
    await audit();
  });

  test('keeps one tab stop as rows come and go', async () => {
    const links = [column('A', (row) => a({ href: '#x' }, `Link ${row.key}`))];
    const { page, keys } = await open(grid({ columns: links }));
    await keys(['Tab', 'link "Link 1"'], ['ArrowDown', 'link "Link 2"']);
    const html = render(grid({ columns: links, rows: [{ key: 8 }, { key: 9 }] }));
    const rows = /<tbody>(.*)<\/tbody>/.exec(html)![1]!;
    await page.$eval('tbody', (body, rows) => (body.innerHTML = rows), rows);
    await page.focus('#before');
    await keys(['Tab', 'link "Link 8"'], ['Tab', 'button "After"']);
  });
});

const family = [
  { key: 1, children: [{ key: 2, children: [{ key: 3 }] }, { key: 4 }] },
  { key: 5, children: [] },
];
const treegrid = (props = {}) =>
  Treegrid({ id: 'g', label: 'Data', columns: columns.slice(0, 2), rows: family, ...props });
const row = (key: number, state = '') => `row "A${key} B${key}"${state && ` ${state}`}`;

describe('Treegrid', () => {
  test.each(DIRECTIONS)('keys move between rows and cells: %s', async (dir, forward, back) => {
    const { keys, tree, audit, record } = await open(treegrid(), { dir });
    const toggles = await record('tagwright:rowtoggle');
    await audit();
    await keys(
      ['Tab', row(1)],
      ['ArrowUp', row(1)],
      [back, row(1)],
      ['ArrowDown', row(5)],
      ['ArrowDown', row(5)],
      ['Home', row(1)],
      [forward, row(1, 'expanded')],
      ['ArrowDown', row(2)],
      ['Enter', row(2, 'expanded')],
      ['End', row(5)],
      ['PageUp', row(1, 'expanded')],
      ['PageDown', row(5)],
      ['Control+Home', row(1, 'expanded')],
      ['Control+End', row(5)],
      ['ArrowUp', row(4)],
      [forward, 'rowheader "A4"'],
      [forward, 'gridcell "B4"'],
      [forward, 'gridcell "B4"'],
      ['ArrowUp', 'gridcell "B3"'],
      ['Control+End', 'gridcell "B5"'],
      ['Control+Home', 'gridcell "B1"'],
      ['PageDown', 'gridcell "B5"'],
      ['PageUp', 'gridcell "B1"'],
      ['ArrowDown', 'gridcell "B2"'],
      ['Home', 'rowheader "A2"'],
      ['End', 'gridcell "B2"'],
      [back, 'rowheader "A2"'],
      [back, row(2, 'expanded')],
      ['Tab', 'button "After"'],
      ['Shift+Tab', row(2, 'expanded')],
    );
    await audit();
    await keys(['ArrowUp', row(1, 'expanded')], [back, row(1)]);
    expect(await tree('treegrid', 'rowheader')).toEqual([
      'treegrid "Data"',
      'rowheader "A1"',
      'rowheader "A5"',
    ]);
    expect(await toggles()).toEqual([
      { key: '1', expanded: true },
      { key: '2', expanded: true },
      { key: '1', expanded: false },
    ]);
  });

  test('Tab goes through the controls of the focused row only', async () => {
    const edit = column('B', (row) => button(`Edit ${row.key}`));
    const { keys } = await open(treegrid({ columns: [column('A'), edit] }));
    await keys(
      ['Tab', 'row "A1 Edit 1"'],
      ['Tab', 'button "Edit 1"'],
      ['Tab', 'button "After"'],
      ['Shift+Tab', 'button "Edit 1"'],
      ['ArrowDown', 'button "Edit 5"'],
      ['Shift+Tab', 'button "Before"'],
    );
  });

  test('a tap on the marker toggles, one elsewhere selects, and a range skips closed rows', async () => {
    const content = form(treegrid({ selection: 'multiple', selected: [4] }));
    const { page, tree, audit } = await open(content, { context: { hasTouch: true } });
    expect(await tree('rowheader')).toHaveLength(4);
    await page.getByText('B2').tap();
    await page.keyboard.press('Shift+PageDown');
    expect(await submitted(page)).toBe('2,4,5');
    await page.locator('.tgw-treegrid-toggle').first().tap();
    expect(await tree('rowheader')).toHaveLength(2);
    expect(await submitted(page)).toBe('2,4,5');
    await audit();
  });

  test('each row tells its level and its place among its siblings', () => {
    const places = render(treegrid()).match(/level="\d" aria-posinset="\d" aria-setsize="\d"/g)!;
    const digits = places.map((place) => place.replace(/\D/g, ''));
    expect(digits).toEqual(['112', '212', '311', '222', '122']);
  });
});

test('without JavaScript, all rows show and submit', async () => {
  const empty = [grid({ id: 'a', rows: [] }), treegrid({ id: 'b', columns: [] })];
  const { page, keys, tree, audit } = await open(form(treegrid({ selection: 'multiple' }), empty), {
    script: 'off',
  });
  expect(await tree('rowheader')).toHaveLength(5);
  await keys(
    ['Tab', 'treegrid "Data"'],
    ['Tab', 'checkbox "Select A1"'],
    ['Tab', 'checkbox "Select A2"'],
    ['Space', 'checkbox "Select A2" checked'],
  );
  expect(await submitted(page)).toBe('2');
  await audit();
});

test.each([
  [() => grid({ rows: [{ key: 1 }, { key: '1' }] }), 'duplicate key "1" in rows[0] and rows[1]'],
  [() => grid({ rows: [{}] }), 'Grid "g" needs a string or a number as the key of rows[0]'],
  [() => grid({ selected: 1 }), 'needs selection, as it has selected rows'],
  [() => grid({ selection: 'single', selected: [1, 2] }), "needs selection to be 'multiple'"],
  [
    () => treegrid({ rows: [{ key: 1, children: [{ key: 1 }] }] }),
    'in rows[0] and rows[0].children[0]',
  ],
])('bad input is refused: %#', (build, message) => {
  expect(build).toThrow(message);
});

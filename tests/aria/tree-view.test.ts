import { form } from 'tagwright';
import { Listbox, TreeView } from 'tagwright/aria';
import { describe, expect, test } from 'vitest';
import { DIRECTIONS, holdClock, named, resetForm, submitted } from './composite.js';
import { PATIENT, useBrowser } from './support.js';

const open = useBrowser();

const items = [
  {
    key: 'docs',
    label: 'Docs',
    items: [{ key: 'old', label: 'Old', items: named('Draft') }, ...named('Plan')],
  },
  { key: 'photos', label: 'Photos', items: named('Beach') },
  { key: 'locked', label: 'Locked', disabled: true },
  ...named('Notes'),
];
const sample = (props = {}) => TreeView({ id: 't', label: 'Files', items, ...props });

describe.each(DIRECTIONS)('keyboard, $dir', ({ dir, forward, back }) => {
  test('moving, folding and selecting one', async () => {
    const { page, keys, tree, audit, record } = await open(sample(), { dir });
    const [changes, toggles] = [
      await record('tagwright:treechange'),
      await record('tagwright:treetoggle'),
    ];
    await holdClock(page);
    await keys(
      ['Tab', 'treeitem "Docs"'],
      [back, 'treeitem "Docs"'],
      ['ArrowUp', 'treeitem "Docs"'],
      ['ArrowDown', 'treeitem "Photos"'],
      ['Home', 'treeitem "Docs"'],
      [forward, 'treeitem "Docs" expanded'],
      [forward, 'treeitem "Old"'],
      ['ArrowDown', 'treeitem "Plan"'],
      [forward, 'treeitem "Plan"'],
      [back, 'treeitem "Docs" expanded'],
      [back, 'treeitem "Docs"'],
      ['End', 'treeitem "Notes"'],
      ['ArrowDown', 'treeitem "Notes"'],
      ['Space', 'treeitem "Notes" selected'],
      ['ArrowUp', 'treeitem "Locked" disabled'],
      ['Enter', 'treeitem "Locked" disabled'],
      ['b', 'treeitem "Locked" disabled'],
      ['Home', 'treeitem "Docs"'],
      ['*', 'treeitem "Docs" expanded'],
      ['p', 'treeitem "Plan"'],
      ['h', 'treeitem "Photos" expanded'],
      ['Enter', 'treeitem "Photos" selected'],
      ['ArrowUp', 'treeitem "Plan"'],
      ['Tab', 'button "After"'],
      ['Shift+Tab', 'treeitem "Photos" selected'],
      ['Shift+Tab', 'button "Before"'],
    );
    expect(await tree('tree', 'treeitem')).toEqual([
      'tree "Files"',
      'treeitem "Docs" expanded',
      'treeitem "Old"',
      'treeitem "Plan"',
      'treeitem "Photos" selected',
      'treeitem "Locked" disabled',
      'treeitem "Notes"',
    ]);
    expect(await changes()).toEqual([{ keys: ['notes'] }, { keys: ['photos'] }]);
    expect((await toggles()).slice(0, 2)).toEqual(
      [true, false].map((expanded) => ({ key: 'docs', expanded })),
    );
    await audit();
  });

  test('selecting several, for a form', async () => {
    const props = { name: 'f', multiple: true, selected: ['plan'] };
    const { page, keys, tree, audit } = await open(form(sample(props)), { dir });
    await keys(
      ['Tab', 'treeitem "Plan" selected'],
      ['Shift+ArrowDown', 'treeitem "Photos" selected'],
      ['Shift+ArrowUp', 'treeitem "Plan"'],
      ['Home', 'treeitem "Docs" expanded'],
      ['Space', 'treeitem "Docs" selected expanded'],
      ['ArrowDown', 'treeitem "Old"'],
      ['Shift+Space', 'treeitem "Old" selected'],
      ['Control+Shift+End', 'treeitem "Notes" selected'],
    );
    expect(await submitted(page)).toEqual(['f=docs', 'f=old', 'f=plan', 'f=photos', 'f=notes']);
    await audit();
    await keys(['Control+a', 'treeitem "Notes" selected']);
    expect(await submitted(page)).toHaveLength(7);
    await keys(
      ['Control+a', 'treeitem "Notes"'],
      ['Control+Shift+Home', 'treeitem "Docs" selected expanded'],
    );
    await resetForm(page);
    await expect
      .poll(async () => (await tree('treeitem')).filter((line) => /selected/.test(line)), PATIENT)
      .toEqual(['treeitem "Plan" selected']);
  });
});

test('by touch and with links: a row is followed, and its arrow only folds', async () => {
  const links = [
    {
      key: 'guide',
      label: 'Guide',
      href: '#guide',
      items: [{ key: 'start', label: 'Start', href: '#start' }],
    },
  ];
  const props = { items: [...links, ...items], name: 'f' };
  const { page, keys, focused, audit } = await open(form(sample(props)), {
    context: { hasTouch: true },
  });
  await page.getByRole('treeitem', { name: 'Photos' }).tap();
  expect(await focused()).toBe('treeitem "Photos" selected expanded');
  await page.locator('#t--item-guide [data-toggle]').tap();
  expect([page.url().includes('#'), await submitted(page)]).toEqual([false, ['f=photos']]);
  await keys(['ArrowDown', 'treeitem "Start"'], ['Tab', 'button "After"']);
  await audit();
  await page.focus('#t--item-start');
  await page.keyboard.press('Enter');
  await page.waitForURL(/#start$/);
  expect(await submitted(page)).toEqual(['f=start']);
});

test.each(['off', 'none'] as const)('with script %s, it is open, or a select', async (script) => {
  const field = sample({ id: 'n', label: 'Pick', name: 'f', selected: 'draft' });
  const { page, tree, audit } = await open(form(sample(), field, sample({ id: 'e', items: [] })), {
    script,
  });
  expect(await tree('treeitem')).toHaveLength(8);
  expect(await tree('option')).toContain('option "Docs / Old / Draft" selected');
  expect(await submitted(page)).toEqual(['f=draft']);
  await audit();
});

test.each([
  [
    { items: [...items, ...named('Draft')] },
    'duplicate key "draft" in items[0].items[0].items[0] and items[4]',
  ],
  [{ selected: ['docs', 'notes'] }, 'TreeView "t" needs multiple'],
  [{ items: [{ key: 1, label: 'x', items: 'y' }] }, 'items[0].items to be an array'],
])('bad input is refused: %#', (props, message) => {
  expect(() => sample(props)).toThrow(message);
});

test('a long tree and a long listbox are crossed like short ones', async () => {
  const many = named(...Array.from({ length: 260 }, (_, index) => `Item ${index}`));
  const branch = (key: string) => ({ key, label: key, items: named(`In ${key}`) });
  const { page, keys, audit } = await open(
    form(
      Listbox({ id: 'l', label: 'Long', options: many, selected: 'item 120' }),
      sample({ items: [branch('First'), ...many, branch('Last')] }),
    ),
  );
  const isInSight = () =>
    page.locator(':focus').evaluate((item) => {
      const { x, y, width, height } = item.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) === item;
    });
  await keys(['Tab', 'option "Item 120" selected'], ['End', 'option "Item 259" selected']);
  await expect.poll(isInSight, PATIENT).toBe(true);
  expect(await submitted(page)).toEqual(['l=item 259']);
  await keys(
    ['Tab', 'treeitem "First"'],
    ['*', 'treeitem "First" expanded'],
    ['End', 'treeitem "In Last"'],
    ['ArrowLeft', 'treeitem "Last" expanded'],
  );
  await expect.poll(isInSight, PATIENT).toBe(true);
  await audit('#t [role=tree] > :last-child');
});

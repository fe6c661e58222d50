// Content that a pattern hides shows itself for a link and for a field in error.
import { a, button, div, form, input, p } from 'tagwright';
import { Combobox, Dialog, Tabs } from 'tagwright/aria';
import { expect, test } from 'vitest';
import { named } from '../aria/composite.js';
import { HIDING, treeHiding } from '../aria/hiding.js';
import { pageWith, runIn, scriptOf } from './support/libraries.js';
import { useEngine } from './support/open.js';

const open = useEngine();
const hiding = Object.entries(HIDING);
const field = (name: string) => input({ id: `${name}-field`, 'aria-label': name, required: true });
const send = (name: string) => button({ type: 'submit' }, `Send ${name}`);

test('a field in error is shown and focused, but not for checkValidity()', async () => {
  const page = await open(hiding.map(([name, hide]) => form(send(name), hide(name, field(name)))));
  await page.evaluate(async () => {
    for (const form of document.forms) form.checkValidity();
    await new Promise(requestAnimationFrame);
  });
  expect(await page.shown('input')).toEqual([]);
  for (const [name] of hiding) {
    await page.click(`button "Send ${name}"`);
    await expect.poll(page.focused).toBe(`textbox "${name}"`);
    await page.type('x');
    await expect.poll(() => page.shown(`#${name}-field`)).toEqual([`textbox "${name}" = x`]);
    expect((await page.box(`#${name}-field`)).width).toBeGreaterThan(0);
  }
});

test('of several fields in error the first is shown, also where a pattern stands in for it', async () => {
  const pick = Combobox({ id: 'pick', label: 'Pick', required: true, options: named('Apple') });
  const page = await open(form(HIDING.Tabs('tabs', [pick, field('late')], field('early'))));
  const submit = () => runIn(page, 'document.forms[0].requestSubmit()');
  await submit();
  await expect.poll(page.focused).toBe('textbox "early"');
  await page.type('x');
  await submit();
  await expect.poll(page.focused).toBe('combobox "Pick" = Choose…');
  expect(await page.shown('[role=tab][aria-selected=true]')).toEqual(['tab "Two" selected']);
});

test('a link shows its target, and does so again after it was hidden', async () => {
  const linked = hiding.map(([name, hide]) => [
    a({ href: `#${name}-é` }, `To ${name}`),
    hide(name, p({ id: `${name}-é` }, name)),
  ]);
  const tree = [a({ href: '#tree--item-3' }, 'To tree'), treeHiding('tree', 'Leaf')];
  const page = await open([linked, tree]);
  const hideAgain: Record<string, () => Promise<void>> = {
    Tabs: () => page.click('#Tabs--tab-1'),
    Accordion: () => page.click('#Accordion--heading-1'),
    Disclosure: () => page.click('#Disclosure > summary'),
    Carousel: () => page.click('#Carousel [data-steps="1"]'),
    Treegrid: () => page.click('#Treegrid [data-key="1"] > td'),
    WindowSplitter: () => page.doubleClick('#WindowSplitter > [role=separator]'),
    nested: () => page.click('#nested--tab-1'),
    tree: () => page.click('#tree--item-1'),
  };
  for (const [name, hide] of Object.entries(hideAgain)) {
    const target = () => page.shown(name === 'tree' ? '#tree--item-3' : `#${name}-é`);
    await page.click(`link "To ${name}"`);
    await expect.poll(target, { message: name }).toHaveLength(1);
    await hide();
    await expect.poll(target, { message: name }).toEqual([]);
    await page.click(`link "To ${name}"`);
    await expect.poll(target, { message: `${name} again` }).toHaveLength(1);
  }
});

test('an address shows its target, at a load and after a Turbo visit', async () => {
  const content = [div({ style: 'height: 150vh' }), HIDING.nested('n', p({ id: 'deep' }, 'Deep'))];
  const routes = {
    '/a': pageWith(content),
    '/b': pageWith([p({ id: 'b' }), content]),
    ...scriptOf('Turbo'),
  };
  const page = await open(null, { routes, path: '/a#deep' });
  const isInView = async () => {
    const { top, bottom } = await page.box('#deep');
    return top > -1 && bottom < 601;
  };
  await expect.poll(isInView).toBe(true);
  await runIn(page, `Turbo.visit('/b#deep')`);
  await expect.poll(() => page.shown('#b')).toHaveLength(1);
  await expect.poll(isInView).toBe(true);
  await page.goto('/a#100%');
  expect(await page.shown('#deep')).toEqual([]);
});

test.each(['ltr', 'rtl'] as const)('a selected tab starts in sight, %s', async (dir) => {
  const tabs = named(...Array.from({ length: 12 }, (_, at) => `Section ${at}`)).map((tab) => ({
    ...tab,
    panel: 'Text',
  }));
  const sample = (id: string) => Tabs({ id, label: id, tabs, selected: 'section 8' });
  const late = Dialog({ id: 'dialog', label: 'Late', trigger: 'Open', content: sample('late') });
  const content = [
    late,
    div({ style: 'height: 150vh' }),
    div({ style: 'width: 359px' }, sample('low')),
  ];
  const page = await open(content, { dir });
  const overhang = async (id: string) => {
    const list = await page.box(`#${id} [role=tablist]`);
    const tab = await page.box(`#${id} [aria-selected=true]`);
    return Math.max(list.left - tab.left, tab.right - list.right);
  };
  await expect.poll(() => overhang('low')).toBeLessThan(1.5);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.click('button "Open"');
  await expect.poll(() => overhang('late')).toBeLessThan(1.5);
});

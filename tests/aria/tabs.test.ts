import { buildSync } from 'esbuild';
import { button, div, p, render, script, unsafeHtml } from 'tagwright';
import { Tabs } from 'tagwright/aria';
import { describe, expect, test } from 'vitest';
import { root } from '../../harness/scratch.js';
import { documentOf, gate, nonce, PATIENT, useBrowser } from './support.js';

const open = useBrowser();

const tabsOf = (...names: string[]) =>
  names.map((name) => ({ key: name.toLowerCase(), label: name, panel: p(`About ${name}`) }));
const sample = (props = {}) =>
  Tabs({ id: 't', label: 'Numbers', tabs: tabsOf('One', 'Two', 'Three'), ...props });

describe('keyboard', () => {
  test.each([
    { script: 'head', styles: true },
    { script: 'end', styles: false },
  ] as const)('one tab stop, wrapping arrows, Home and End: %o', async (options) => {
    const { keys, tree, audit, record } = await open(sample(), options);
    const changes = await record('tagwright:tabchange');
    await keys(
      ['Tab', 'tab "One" selected'],
      ['ArrowRight', 'tab "Two" selected'],
      ['ArrowDown', 'tab "Two" selected'],
      ['Control+ArrowRight', 'tab "Two" selected'],
      ['End', 'tab "Three" selected'],
      ['ArrowRight', 'tab "One" selected'],
      ['ArrowLeft', 'tab "Three" selected'],
      ['Home', 'tab "One" selected'],
      ['ArrowRight', 'tab "Two" selected'],
      ['Tab', 'tabpanel "Two"'],
      ['Tab', 'button "After"'],
      ['Shift+Tab', 'tabpanel "Two"'],
      ['Shift+Tab', 'tab "Two" selected'],
      ['Shift+Tab', 'button "Before"'],
    );
    expect(await tree('tablist', 'tab', 'tabpanel')).toEqual([
      'tablist "Numbers"',
      'tab "One"',
      'tab "Two" selected',
      'tab "Three"',
      'tabpanel "Two"',
    ]);
    expect(await changes()).toEqual(
      ['two', 'three', 'one', 'three', 'one', 'two'].map((key) => ({ key })),
    );
    await audit();
  });

  test('arrows follow the screen on a right-to-left page', async () => {
    const { keys } = await open(sample(), { dir: 'rtl' });
    await keys(
      ['Tab', 'tab "One" selected'],
      ['ArrowLeft', 'tab "Two" selected'],
      ['ArrowRight', 'tab "One" selected'],
      ['End', 'tab "Three" selected'],
    );
  });

  test('vertical tabs with manual activation', async () => {
    const props = { orientation: 'vertical', activation: 'manual', selected: 'two' };
    const { keys, audit } = await open(sample(props));
    await keys(
      ['Tab', 'tab "Two" selected'],
      ['ArrowRight', 'tab "Two" selected'],
      ['ArrowUp', 'tab "One"'],
      ['Tab', 'tabpanel "Two"'],
      ['Shift+Tab', 'tab "Two" selected'],
      ['ArrowDown', 'tab "Three"'],
      ['Shift+Tab', 'button "Before"'],
      ['Tab', 'tab "Two" selected'],
      ['ArrowDown', 'tab "Three"'],
      ['Enter', 'tab "Three" selected'],
      ['ArrowDown', 'tab "One"'],
      ['Space', 'tab "One" selected'],
    );
    await audit();
  });

  test('keys skip a disabled tab, and a click on it does nothing', async () => {
    const tabs = tabsOf('One', 'Two', 'Three').map((tab, i) => ({ ...tab, disabled: i === 0 }));
    const { page, keys, tree, audit } = await open(sample({ tabs }));
    await keys(
      ['Tab', 'tab "Two" selected'],
      ['ArrowLeft', 'tab "Three" selected'],
      ['Home', 'tab "Two" selected'],
    );
    await page.getByRole('tab', { name: 'One' }).click({ force: true });
    expect(await tree('tab')).toEqual(['tab "One" disabled', 'tab "Two" selected', 'tab "Three"']);
    await audit();
  });

  test('nested tabs leave each other alone', async () => {
    const inner = Tabs({ id: 'in', label: 'Inner', tabs: tabsOf('A', 'B') });
    const tabs = [{ key: 'a', label: 'Outer', panel: inner }, ...tabsOf('B')];
    const { keys, tree, audit } = await open(sample({ tabs }));
    await keys(
      ['Tab', 'tab "Outer" selected'],
      ['Tab', 'tabpanel "Outer"'],
      ['Tab', 'tab "A" selected'],
      ['ArrowRight', 'tab "B" selected'],
    );
    expect(await tree('tabpanel')).toEqual(['tabpanel "Outer"', 'tabpanel "B"']);
    await audit();
  });
});

test.each(['off', 'none'] as const)('with script %s, tabs link to panels', async (script) => {
  const { keys, tree, audit } = await open(sample({ id: 'é%20#"' }), { script });
  expect(await tree('tabpanel')).toEqual(['tabpanel "One"', 'tabpanel "Two"', 'tabpanel "Three"']);
  await keys(['Tab', 'tab "One" selected'], ['Tab', 'tab "Two"'], ['Enter', 'tabpanel "Two"']);
  await audit();
});

test('any key works, a click leaves the address alone, and no tabs is valid', async () => {
  const names = ['a b', 'a_20_b', 'a-b', 'A B', '日本語', '"]#\\', '', '__proto__', '😀'];
  const tabs = names.map((key, index) => ({ key, label: `T${index}`, panel: 'x' }));
  const empty = Tabs({ id: 'none', label: 'None', tabs: [] });
  const { page, tree, audit, record } = await open([sample({ tabs, selected: '😀' }), empty]);
  const changes = await record('tagwright:tabchange');
  for (const { label } of tabs) {
    await page.getByRole('tab', { name: label }).click();
    expect(await tree('tabpanel')).toEqual([`tabpanel "${label}"`]);
  }
  expect(await changes()).toEqual(names.map((key) => ({ key })));
  expect(page.url()).not.toContain('#');
  await audit();
});

test('an address that points into a panel selects its tab', async () => {
  const tabs = [...tabsOf('One', 'Two'), { key: 3, label: 'Deep', panel: p({ id: 'deep' }, 'x') }];
  const { page, tree } = await open(sample({ tabs }), { hash: '#deep' });
  await expect.poll(() => tree('tabpanel'), PATIENT).toEqual(['tabpanel "Deep"']);
  await page.evaluate(() => (location.hash = '#t--panel-two'));
  await expect.poll(() => tree('tabpanel'), PATIENT).toEqual(['tabpanel "Two"']);
  await page.getByRole('tab', { name: 'One' }).click();
  await page.evaluate(() => document.querySelector('#deep')!.append('changed'));
  expect(await tree('tabpanel')).toEqual(['tabpanel "One"']);
});

describe('enhancing', () => {
  const bundle = (code: string) =>
    buildSync({ stdin: { contents: code, resolveDir: root }, bundle: true, write: false })
      .outputFiles[0]!.text;
  const client = (code: string) =>
    script(
      { nonce },
      unsafeHtml(bundle(`import { enhance } from 'tagwright/aria/client';${code}`)),
    );

  test('twice, and beside the inlined script, handles each key once', async () => {
    const { keys } = await open([sample(), client('enhance(); enhance(document.body)')]);
    await keys(['Tab', 'tab "One" selected'], ['ArrowRight', 'tab "Two" selected']);
  });

  test('covers only the scope that it is given, which may be a shadow root', async () => {
    const { keys, tree } = await open(
      [
        div({ id: 'host' }),
        sample({ id: 'out', tabs: tabsOf('A', 'B') }),
        client(`const shadow = host.attachShadow({ mode: 'open' });
          enhance(shadow);
          shadow.innerHTML = ${JSON.stringify(render(sample()))};`),
      ],
      { script: 'none' },
    );
    await keys(['Tab', 'tab "One" selected'], ['End', 'tab "Three" selected']);
    expect(await tree('tabpanel')).toEqual(['tabpanel "Three"', 'tabpanel "A"', 'tabpanel "B"']);
  });

  test('covers markup that is added, copied, changed or morphed later', async () => {
    const { page, keys, tree } = await open(div({ id: 'slot' }));
    await page
      .locator('#slot')
      .evaluate((slot, html) => (slot.innerHTML = html), render(div(sample())));
    await keys(['Tab', 'tab "One" selected'], ['ArrowRight', 'tab "Two" selected']);

    await page.locator('#t').evaluate((tabs) => tabs.replaceWith(tabs.cloneNode(true)));
    await page.focus('#before');
    await keys(['Tab', 'tab "Two" selected'], ['ArrowRight', 'tab "Three" selected']);

    await page.evaluate(() => document.querySelectorAll('[id$=three]').forEach((e) => e.remove()));
    expect(await tree('tabpanel')).toEqual(['tabpanel "One"']);

    await page.evaluate(() => {
      document.querySelector('#t [hidden]')!.removeAttribute('hidden');
      document.querySelector('#t')!.removeAttribute('data-tgw-ready');
    });
    expect(await tree('tabpanel')).toEqual(['tabpanel "One"']);
  });

  test('keeps the selection while the page is still arriving', async () => {
    const [first, second, third] = documentOf([sample({ selected: 'two' }), button('End')]).split(
      /(?=<a[^>]* id="t--tab-two")|(?=<div[^>]* id="t--panel-three")/,
    );
    const [afterFirst, afterSecond] = [gate(), gate()];
    async function* stream() {
      yield first!;
      await afterFirst.released;
      yield second!;
      await afterSecond.released;
      yield third!;
    }
    const { page, tree } = await open(null, { routes: { '/': stream } });
    await page.getByRole('tab', { name: 'One' }).waitFor();
    afterFirst.release();
    await expect.poll(() => tree('tabpanel'), PATIENT).toEqual(['tabpanel "Two"']);
    await page.getByRole('tab', { name: 'One' }).click();
    afterSecond.release();
    await page.waitForLoadState();
    expect(await tree('tabpanel')).toEqual(['tabpanel "One"']);
  });
});

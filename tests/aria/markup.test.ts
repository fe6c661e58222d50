import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { p, render } from 'tagwright';
import * as aria from 'tagwright/aria';
import { Accordion, Feed, patternScript, patternStyles, Slider, Tabs } from 'tagwright/aria';
import { renderAsync } from 'tagwright/server';
import { describe, expect, test } from 'vitest';
import { generate, output } from '../../codegen/patterns.js';
import { root } from '../../harness/scratch.js';

const tab = (key: string | number) => ({ key, label: 'Tab', panel: 'Panel' });
const tabs = (props = {}) => Tabs({ id: 't', label: 'T', tabs: [tab('a'), tab('b')], ...props });
const feed = (props = {}) => Feed({ id: 'f', label: 'F', articles: [], ...props });
const values = (html: string, name: string) =>
  [...html.matchAll(new RegExp(` (?:${name})="([^"]*)"`, 'g'))].map((match) => match[1]!);

describe('markup', () => {
  test('ids differ and references match, whatever the keys hold', () => {
    const key = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom('_', '20', ' ', '-', 'tab', '\ud800'), maxLength: 4 }),
    );
    fc.assert(
      fc.property(fc.uniqueArray(key), (keys) => {
        const html = render(tabs({ tabs: keys.map(tab) }));
        const ids = values(html, 'id');
        expect(new Set(ids).size).toBe(1 + 2 * keys.length);
        expect(ids.filter((id) => !/^[\w-]+$/.test(id))).toEqual([]);
        expect(ids).toEqual(expect.arrayContaining(values(html, 'aria-controls|aria-labelledby')));
      }),
    );
  });

  test('an unknown selection falls back to the first tab, and numbers match as text', () => {
    const selection = (props: object) => values(render(tabs(props)), 'aria-selected');
    expect(selection({ selected: 'gone' })).toEqual(['true', 'false']);
    expect(selection({ tabs: [tab(1), tab(0)], selected: '0' })).toEqual(['false', 'true']);
  });

  test('parts take classes and attributes, and keep their own', () => {
    const html = render(
      tabs({
        tabs: [{ ...tab('a'), attributes: { tab: { class: ['one', false], title: 'Own' } } }],
        attributes: { root: { 'data-x': 1, id: 'no' }, tab: { class: 'all', title: 'Shared' } },
      }),
    );
    expect(html).toContain('<div data-x="1" id="t" class="tgw-tabs"');
    expect(html).toContain('class="tgw-tabs-tab all one" title="Own"');
  });

  test('a description of your own joins the hint', () => {
    const attributes = { input: { 'aria-describedby': 'mine' } };
    const html = render(Slider({ id: 's', label: 'S', hint: 'H', attributes }));
    expect(values(html, 'aria-describedby')).toEqual(['s--hint mine']);
  });

  test('content may arrive later', async () => {
    async function* content() {
      yield p('Streamed');
    }
    const panel = Promise.resolve(
      feed({ articles: [{ key: 1, heading: 'H', content: content() }] }),
    );
    const html = await renderAsync(tabs({ tabs: [{ ...tab('a'), panel }] }));
    expect(html).toContain('id="f--content-1"><p>Streamed</p></div>');
  });

  test('a root names its pattern', () => {
    expect(values(render(tabs(), { sourceMap: true }), 'data-tagwright-component')).toEqual([
      'Tabs',
    ]);
  });

  const sections = ['a', 'b'].map((key) => ({ key, heading: key, panel: key }));
  test.each([
    [() => tabs({ tabs: [tab(1), tab(2), tab('1')] }), 'duplicate key "1" in tabs[0] and tabs[2]'],
    [
      () => tabs({ tabs: [{ label: 'x' }] }),
      'Tabs "t" needs a string or a number as the key of tabs[0]',
    ],
    [() => tabs({ tabs: undefined }), 'Tabs "t" needs tabs to be an array'],
    [() => tabs({ id: 'a b' }), 'Tabs needs an id that is not empty and has no white space'],
    [() => tabs({ label: ' ' }), 'Tabs "t" needs an accessible name, but its label is empty'],
    [() => tabs({ tabs: [{ ...tab(1), label: '' }] }), 'its tabs[0].label is empty'],
    [() => feed({ start: 0 }), 'Feed "f" needs a whole start of 1 or more'],
    [() => feed({ total: NaN }), 'Feed "f" needs a whole total, or -1'],
    [() => feed({ headingLevel: 7, articles: sections }), 'needs a headingLevel from 1 to 6'],
    [() => Accordion({ id: 'a', label: 'A', sections, open: ['a', 'b'] }), 'needs multiple'],
    [() => Slider({ id: 's', label: 'S', min: 200 }), 'Slider "s" has a min above its max'],
    [() => patternScript({ patterns: ['toString'] }), 'knows no pattern named "toString"'],
  ])('bad input is refused: %#', (build, message) => {
    expect(build).toThrow(message);
  });
});

describe('what a page pays', () => {
  const bundle = (contents: string) =>
    buildSync({
      stdin: { contents, resolveDir: root },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles[0]!.text;
  const size = (text: string) => gzipSync(text).length;

  test.each([
    ['enhanceTabs', ['Tabs'], 2000],
    ['enhanceFeed', ['Feed'], 2500],
    ['enhance', undefined, 19_000],
  ])('%s is within its budget, bundled and inlined', (name, patterns, budget) => {
    const bundled = bundle(`import { ${name} } from 'tagwright/aria/client'; ${name}();`);
    expect(size(bundled)).toBeLessThanOrEqual(budget);
    expect(size(patternScript({ patterns }).children[0].text)).toBeLessThanOrEqual(budget);
  });

  test('the markup of Tabs comes without scripts, styles or other patterns', () => {
    const text = bundle(`export { Tabs } from 'tagwright/aria';`);
    expect(text).toContain('tablist');
    expect(text).not.toMatch(/MutationObserver|--tgw-accent|tgw-feed|tgw-dialog/);
  });

  test('inlining takes only the patterns named, and shared code once', () => {
    const patterns = ['Tabs', 'Slider', 'Tabs', 'Switch'];
    const html = render([
      patternStyles({ nonce: 'n', patterns }),
      patternScript({ nonce: 'n', patterns }),
    ]);
    expect(html).toMatch(/^<style nonce="n">.*tgw-switch.*<script nonce="n">.*tablist/s);
    expect(html.match(/new MutationObserver/g)).toHaveLength(1);
    expect(html).not.toContain('feed');
  });

  test('each pattern can be inlined alone, with every helper that it takes', () => {
    for (const name of Object.keys(aria).filter((name) => /^[A-Z]/.test(name))) {
      const code = render(patternScript({ patterns: [name] }));
      const taken = [...code.matchAll(/let\{([^}]*)\}=\$\$/g)].flatMap(([, list]) =>
        list!.split(','),
      );
      for (const binding of taken) expect(code, name).toContain(`$$.${binding.split(':')[0]}=`);
    }
  });
});

test('src/generated/aria is what `npm run generate:patterns` writes', async () => {
  const committed = readdirSync(output).map((name) => [
    name,
    readFileSync(join(output, name), 'utf8'),
  ]);
  expect(Object.fromEntries(committed)).toEqual(await generate());
});

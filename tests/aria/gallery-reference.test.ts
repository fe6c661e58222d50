import { describe, expect, test } from 'vitest';
import { tablesIn } from '../../examples/gallery/docs.js';
import { referencesFrom } from '../../examples/gallery/reference.js';
import { buildSite } from '../../examples/gallery/site.js';

describe('the gallery', async () => {
  const site = await buildSite();
  const textOf = (name: string) => site.get(name)!.replace(/<[^>]*>/g, '');
  const pages = [...site.keys()].filter((name) => name.endsWith('.html') && name !== 'index.html');

  test('every page has props, and keys unless the pattern has none', () => {
    expect(pages.filter((name) => !textOf(name).includes('PropsPropMeaning'))).toEqual([]);
    expect(pages.filter((name) => !textOf(name).includes('KeysKey'))).toEqual([
      'alert.html',
      'field.html',
    ]);
  });

  test('a page has its own rows, the shared ones that apply, and those of its companion', () => {
    expect(textOf('tabs.html')).toContain('Home, EndThe first or last enabled tab.');
    expect(textOf('tabs.html')).toMatch(/tabs required.*id required.*activation.*labelledBy/s);
    expect(textOf('slider.html')).toContain('hintAdvice');
    expect(textOf('slider.html')).not.toContain('cannot be sent without a value');
    expect(textOf('toast.html')).toContain('Props of ToastMessage');
    expect(textOf('menu.html')).not.toContain('Props of');
  });
});

const declared = new Map([['Tabs', [{ name: 'id', required: true }]]]);
const table = (names: string, ...props: string[]) =>
  `<!-- gallery: ${names} -->\n\n| Prop | Meaning |\n| - | - |\n` +
  props.map((prop) => `| \`${prop}\` | Text. |\n`).join('');

test.each([
  ['', 'Tabs has the prop "id", but no table'],
  [table('Tabs', 'id', 'gone'), 'page.md lists "gone", which is no prop of Tabs'],
  [table('Tab', 'id'), 'page.md has a table for Tab, which is no pattern'],
  ['<!-- gallery: Tabs -->\n\nProse.\n', 'page.md has no table under "gallery: Tabs"'],
])('docs that differ from the declarations stop the build: %#', (markdown, message) => {
  expect(() => referencesFrom(declared, tablesIn('page.md', markdown))).toThrow(message);
});

import { button, h2, p, render } from 'tagwright';
import { Popover } from 'tagwright/aria';
import { expect, test } from 'vitest';
import { PATIENT, useBrowser } from './support.js';

const open = useBrowser();
const content = [p('Anyone with the link can read it.'), button({ type: 'button' }, 'Copy')];
const share = (props = {}) =>
  Popover({ id: 'share', label: 'Share this page', trigger: 'Share', content, ...props });

test.each([{}, { script: 'none' }, { styles: false }] as const)(
  'it is a named dialog that its button expands: %o',
  async (options) => {
    const { page, keys, tree, audit } = await open(share(), options);
    await keys(['Tab', 'button "Share"']);
    expect(await tree('dialog')).toEqual([]);
    await audit();
    await page.keyboard.press('Enter');
    expect(await tree('dialog')).toEqual(['dialog "Share this page"']);
    expect(await tree('button')).toContain('button "Share" expanded');
    await audit();
    await keys(['Tab', 'button "Copy"'], ['Escape', 'button "Share"']);
  },
);

test('a heading inside can name it', async () => {
  const named = { label: undefined, labelledBy: 'title', content: h2({ id: 'title' }, 'People') };
  const { keys, audit } = await open(share(named));
  await keys(['Tab', 'button "Share"'], ['Space', 'dialog "People"']);
  await audit();
});

test('opened by other code, it still goes to its button', async () => {
  const { page } = await open(share());
  await page.evaluate(() => document.getElementById('share')!.showPopover());
  const left = async (selector: string) => (await page.locator(selector).boundingBox())!.x;
  await expect.poll(() => left('#share'), PATIENT).toBe(await left('#share--trigger'));
});

test('a disabled one is passed by', async () => {
  const { keys } = await open(share({ disabled: true }));
  await keys(['Tab', 'button "After"']);
});

test('text stays text, and bad props are refused', () => {
  expect(render(share({ trigger: '<b>', label: '"' }))).toMatch(/&lt;b.*aria-label="&quot;"/);
  expect(() => share({ trigger: ' ' })).toThrow('Popover "share" needs an accessible name');
  expect(() => share({ label: '' })).toThrow('its label is empty');
  expect(() => share({ id: 'a b' })).toThrow('Popover needs an id');
});

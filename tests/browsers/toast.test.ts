import { a, button, div, render, type Children } from 'tagwright';
import { Dialog, Toast, ToastMessage } from 'tagwright/aria';
import { expect, test } from 'vitest';
import { useEngine } from './support/open.js';
import type { Page } from './support/page.js';

const open = useEngine();
const DISMISS = 'button "Dismiss"';

const toasts = (...texts: string[]) =>
  Toast({
    id: 'toasts',
    label: 'Notifications',
    duration: Infinity,
    messages: texts.map((text) => ({ id: text, content: text })),
  });
const dialog = Dialog({ id: 'edit', label: 'Edit', trigger: 'Edit…', content: button('Save') });

const add = (page: Page, message: Children, id = 'toasts') =>
  page.evaluate(
    (id, html) => document.getElementById(id)!.insertAdjacentHTML('beforeend', html),
    id,
    render(message),
  );

const said = (page: Page) => async () => (await page.text('#toasts')).replaceAll(' ×', '');

test('a message appears in the corner without taking the focus, and goes in time', async () => {
  const page = await open(toasts('Welcome'));
  const closed = await page.record('tagwright:toastclose');
  await expect.poll(said(page)).toBe('Welcome');
  expect(await page.box('#Welcome')).toMatchObject({ right: 784, bottom: 584 });
  await add(page, ToastMessage({ id: 'saved', content: 'Saved', duration: 100 }));
  await expect.poll(closed).toEqual([{ id: 'saved', reason: 'expired' }]);
  expect(await said(page)()).toBe('Welcome');
  expect(await page.focused()).toBe('button "Before"');
});

test.each([
  ['hovered', (page: Page) => page.hover('#Welcome'), (page: Page) => page.hover('h1')],
  ['focused', (page: Page) => page.press('Tab'), (page: Page) => page.press('Tab')],
])('messages wait while one is %s', async (_, hold, release) => {
  // A slower message in a second region shows that the time has passed.
  const attributes = { root: { style: 'inset: 0 auto auto 50%' } };
  const clock = Toast({ id: 'clock', label: 'Clock', attributes });
  const page = await open([toasts('Welcome'), clock]);
  const closed = await page.record('tagwright:toastclose');
  await expect.poll(said(page)).toBe('Welcome');
  await hold(page);
  await page.evaluate(
    (html) => document.getElementById('toasts')!.insertAdjacentHTML('afterbegin', html),
    render(ToastMessage({ id: 'quick', content: 'Quick', duration: 100 })),
  );
  await add(page, ToastMessage({ id: 'slow', content: 'Slow', duration: 400 }), 'clock');
  await expect.poll(closed).toEqual([{ id: 'slow', reason: 'expired' }]);
  await release(page);
  await expect.poll(closed).toContainEqual({ id: 'quick', reason: 'expired' });
});

test('keys dismiss: the focus goes to a neighbour, and at last to where it was', async () => {
  const page = await open(toasts('One', 'Two', 'Three'));
  await expect.poll(said(page)).toBe('One Two Three');
  await page.keys(['Tab', DISMISS], ['Tab', DISMISS], ['Enter', DISMISS]);
  expect(await said(page)()).toBe('One Three');
  expect(await page.shown('#Three :focus')).toEqual([DISMISS]);
  await page.keys(['Escape', DISMISS], ['Space', 'button "Before"']);
  expect(await said(page)()).toBe('');
});

test('a click dismisses, and hands the focus back', async () => {
  const page = await open(toasts('One', 'Two'));
  const closed = await page.record('tagwright:toastclose');
  await expect.poll(said(page)).toBe('One Two');
  await page.click('#One button');
  await expect.poll(closed).toEqual([{ id: 'One', reason: 'dismissed' }]);
  expect(await page.focused()).toBe('button "Before"');
});

test('the page can be clicked through an empty corner', async () => {
  const corner = button({ style: 'position: fixed; right: 0; bottom: 0' }, 'Help');
  const page = await open([corner, toasts()]);
  await page.click('button "Help"');
  await expect.poll(page.focused).toBe('button "Help"');
});

test('over a modal dialog, messages can be reached and dismissed, and outlast it', async () => {
  const page = await open([dialog, toasts('Early')]);
  await page.click('button "Edit…"');
  await add(page, ToastMessage({ id: 'Late', content: 'Late' }));
  await add(page, ToastMessage({ id: 'Last', content: 'Last' }));
  await expect.poll(said(page)).toBe('Early Late Last');
  await page.click('#Early button');
  await expect.poll(page.focused).toBe('button "Save"');
  await page.keys(['Tab', 'button "Close"'], ['Tab', DISMISS], ['Escape', DISMISS]);
  expect(await page.tree('dialog')).toEqual(['dialog "Edit"']);
  await page.keys(['Shift+Tab', 'button "Close"'], ['Escape', 'button "Edit…"']);
  await expect.poll(said(page)).toBe('Last');
  await page.keys(['Tab', DISMISS], ['Tab', 'button "After"']);
});

test('it survives the removal of an open dialog, and goes with its own place', async () => {
  const page = await open([div({ id: 'modal' }, dialog), div({ id: 'corner' }, toasts('Old'))]);
  const swap = (id: string, content: Children) =>
    page.evaluate(
      (id, html) => void (document.getElementById(id)!.innerHTML = html),
      id,
      render(content),
    );
  await page.click('button "Edit…"');
  await swap('modal', dialog);
  await expect.poll(() => page.shown('#corner button')).toEqual([DISMISS]);
  await page.click('button "Edit…"');
  await swap('corner', toasts('New'));
  await expect.poll(said(page)).toBe('New');
  await page.click(DISMISS);
  await expect.poll(said(page)).toBe('');
});

test('without the script, messages stay in the flow of the page', async () => {
  const messages = [{ content: a({ href: '/undo' }, 'Undo') }];
  const page = await open(Toast({ id: 'toasts', label: 'News', messages }), { script: 'none' });
  await page.keys(['Tab', 'link "Undo"'], ['Tab', 'button "After"']);
  expect((await page.box('#toasts')).bottom).toBeLessThanOrEqual((await page.box('#after')).top);
});

import type { Page } from 'playwright-core';
import { a, dialog, p, render, type Children } from 'tagwright';
import { Dialog, Toast, ToastMessage } from 'tagwright/aria';
import { expect, test } from 'vitest';
import { PATIENT, useBrowser, type PageOptions } from './support.js';

const open = useBrowser();
const toasts = (props = {}) => Toast({ id: 'toasts', label: 'Notifications', ...props });
const tones = (['info', 'success', 'warning', 'error'] as const).map((tone) => ({
  tone,
  content: tone,
  duration: Infinity,
}));

const add = (page: Page, ...messages: Children[]) =>
  page.evaluate(
    (html) => document.getElementById('toasts')!.insertAdjacentHTML('beforeend', html),
    render(messages),
  );

const shown = async (page: Page) =>
  (await page.locator('#toasts > :visible').allTextContents()).map((text) => text.replace('×', ''));

/** A page whose time passes only when the test says. */
async function openStopped(content: Children, options?: PageOptions) {
  const view = await open(content, options);
  await view.page.clock.install({ time: 0 });
  await view.page.clock.pauseAt(1e7);
  return view;
}

test.each([{}, { script: 'none' }, { styles: false }, { dir: 'rtl' }] as const)(
  'it is a named, polite region, in which only an error is an alert: %o',
  async (options) => {
    const { page, tree, audit } = await open(toasts({ messages: tones }), options);
    await expect.poll(() => shown(page), PATIENT).toHaveLength(4);
    expect(await tree('region', 'status', 'alert')).toEqual([
      'region "Notifications"',
      'status',
      'alert',
    ]);
    await audit();
  },
);

test('the empty region is in the accessibility tree, also under a modal dialog', async () => {
  const edit = Dialog({ id: 'edit', label: 'Edit', trigger: 'Edit…', content: p('Text') });
  const { page, tree, audit } = await open([edit, toasts()]);
  expect(await tree('status')).toEqual(['status']);
  await audit();
  await page.click('text=Edit…');
  await add(page, tones.map(ToastMessage));
  await expect.poll(() => shown(page), PATIENT).toHaveLength(4);
  expect(await tree('dialog', 'status', 'alert')).toEqual([
    'dialog "Edit" modal',
    'status',
    'alert',
  ]);
  await audit();
});

test('it follows the topmost of several dialogs, and a transform does not shift it', async () => {
  const { page } = await open([dialog({ id: 'second' }), dialog({ id: 'first' }), toasts()]);
  await add(page, ToastMessage(tones[0]!));
  const place = () => page.locator('#toasts > :visible').boundingBox();
  const corner = await place();
  const holders: string[] = [];
  for (const id of ['first', 'second', 'second', 'first']) {
    await page.locator(`#${id}`).evaluate((dialog: HTMLDialogElement) => {
      dialog.style.translate = '-50% -50%';
      if (dialog.open) dialog.close();
      else dialog.showModal();
    });
    const holder = await page.locator('.tgw-toast').evaluate((root) => root.parentElement!.id);
    holders.push(holder);
    expect(await place()).toEqual(corner);
  }
  expect(holders).toEqual(['first', 'second', 'first', '']);
});

test('a message appears a moment after it arrives, so that it is a change to speak', async () => {
  const { page } = await openStopped(toasts());
  await add(page, ToastMessage({ content: 'Saved' }));
  expect(await shown(page)).toEqual([]);
  await page.clock.runFor(100);
  expect(await shown(page)).toEqual(['Saved']);
});

test('a message stays eight seconds; an error or a link stays, unless it has a duration', async () => {
  const { page } = await openStopped(toasts());
  await add(
    page,
    ToastMessage({ content: 'Plain' }),
    p('Any element'),
    ToastMessage({ content: 'Error', tone: 'error' }),
    ToastMessage({ content: a({ href: '/' }, 'Link') }),
    ToastMessage({ content: 'Brief error', tone: 'error', duration: 1000 }),
  );
  await page.clock.runFor(7900);
  expect(await shown(page)).toEqual(['Plain', 'Any element', 'Error', 'Link']);
  await page.clock.runFor(300);
  expect(await shown(page)).toEqual(['Error', 'Link']);
});

test('time in a hidden page does not count', async () => {
  const { page } = await openStopped(toasts({ duration: 1000 }));
  const hide = (value: boolean) =>
    page.evaluate(
      (value) => void Object.defineProperty(document, 'hidden', { value, configurable: true }),
      value,
    );
  await hide(true);
  await add(page, ToastMessage({ content: 'Saved' }));
  await page.clock.runFor(5000);
  await hide(false);
  await page.clock.runFor(900);
  expect(await shown(page)).toEqual(['Saved']);
  await page.clock.runFor(300);
  expect(await shown(page)).toEqual([]);
});

test('of too many messages, the newest is on the screen', async () => {
  const { page } = await open(toasts({ duration: Infinity }));
  await add(
    page,
    Array.from({ length: 30 }, (_, index) => ToastMessage({ content: index })),
  );
  await expect.poll(() => shown(page), PATIENT).toHaveLength(30);
  const { y, height } = (await page.locator('#toasts > :last-child').boundingBox())!;
  expect(y + height).toBeCloseTo(584, 0);
});

test.each([
  ['reduce', '0s'],
  ['no-preference', '0.15s'],
] as const)('with the motion setting "%s", it enters in %s', async (reducedMotion, duration) => {
  const { page } = await open(toasts({ messages: tones }), { context: { reducedMotion } });
  const first = page.locator('#toasts > *').first();
  expect(await first.evaluate((each) => getComputedStyle(each).animationDuration)).toBe(duration);
});

test('the button takes its wording and attributes', async () => {
  const props = { wording: { dismiss: 'Schließen' }, attributes: { dismiss: { class: 'mine' } } };
  const { page, keys } = await open(toasts({ ...props, messages: [false, tones[0]] }));
  await page.waitForSelector('#toasts .mine');
  await keys(['Tab', 'button "Schließen"']);
});

test.each([
  [() => toasts({ label: '' }), 'Toast "toasts" needs an accessible name'],
  [() => toasts({ duration: 0 }), 'Toast "toasts" needs duration to be a number of milliseconds'],
  [() => toasts({ messages: 'Saved' }), 'Toast "toasts" needs messages to be an array'],
  [() => toasts({ messages: ['Saved'] }), 'needs messages[0] to be an object, such as { content'],
  [() => toasts({ messages: [null, { content: ' ' }] }), 'its messages[1].content is empty'],
  [() => toasts({ messages: [{ content: 'x', duration: NaN }] }), 'needs messages[0].duration'],
  [() => ToastMessage({ content: null }), 'ToastMessage needs something to say'],
])('bad input is refused: %#', (build, message) => {
  expect(build).toThrow(message);
});

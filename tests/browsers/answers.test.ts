// Popover, Toast and ErrorSummary, when a library puts the server's answer into the page.
import { button, customElement, div, form, input, render, template } from 'tagwright';
import type { Children } from 'tagwright';
import { Dialog, ErrorSummary, Field, Popover, Toast, ToastMessage } from 'tagwright/aria';
import { describe, expect, test } from 'vitest';
import { pageWith, runIn, scriptOf, WAYS, type Library } from './support/libraries.js';
import { useEngine } from './support/open.js';
import type { Page } from './support/page.js';

const open = useEngine();
const turboStream = customElement('turbo-stream');
const SUMMARY = 'group "Not sent"';
const DISMISS = 'button "Dismiss"';

const openWith = (library: Library, content: () => Children, routes = {}) =>
  open(null, { routes: { '/': () => pageWith(content()), ...scriptOf(library), ...routes } });

const order = (error?: string) =>
  form(
    { id: 'order' },
    ErrorSummary({
      id: 'problems',
      label: 'Not sent',
      errors: [{ field: 'name', message: error }],
    }),
    Field({ id: 'name', label: 'Name', error, control: (attributes) => input(attributes) }),
    button({ id: 'send' }, 'Send'),
  );

const toasts = (...texts: string[]) =>
  Toast({
    id: 'toasts',
    label: 'Notifications',
    duration: Infinity,
    messages: texts.map((content) => ({ content })),
  });

const said = (page: Page) => async () => (await page.text('#toasts')).replaceAll(' ×', '');

describe.each(WAYS)('$library, $how', ({ library, morphs, script }) => {
  test('a Popover stays at its button or goes, and a Toast says what the server says', async () => {
    let messages = ['Old'];
    const page = await openWith(library, () => [
      Popover({ id: 'share', label: 'Share', trigger: 'Share…', content: 'Text' }),
      Dialog({ id: 'edit', label: 'Edit', trigger: 'Edit…', content: 'Text' }),
      toasts(...messages),
    ]);
    await page.click('button "Share…"');
    const place = await page.box('#share');
    await runIn(page, script);
    if (!morphs) await page.click('button "Share…"');
    await expect.poll(() => page.box('#share')).toEqual(place);
    await page.keys(['Escape', 'button "Share…"']);

    // Under a modal dialog, the Toast is away from where the server has it.
    await page.click('button "Edit…"');
    messages = ['New', 'Newer'];
    await runIn(page, script);
    await expect.poll(said(page)).toBe('New Newer');
    expect(await page.shown(':modal')).toHaveLength(morphs ? 1 : 0);
    await page.click('#toasts > :first-child button');
    await expect.poll(said(page)).toBe('Newer');
    if (morphs) await page.click('button "Close"');
    await page.click(DISMISS);
    await expect.poll(said(page)).toBe('');
  });

  test('an ErrorSummary takes the focus at each failed try, and not at every morph', async () => {
    let error: string | undefined = undefined;
    const page = await openWith(library, () => order(error));
    await page.evaluate(() => addEventListener('submit', (event) => event.preventDefault(), true));
    error = 'Enter a name.';
    for (const attempt of ['first', 'second']) {
      await page.click('button "Send"');
      await runIn(page, script);
      await expect.poll(page.focused, { message: attempt }).toBe(SUMMARY);
    }
    await page.keys(['Tab', 'link "Enter a name."'], ['Enter', 'textbox "Name" invalid']);
    // A morph keeps a summary that has been read. htmx 4 itself focuses any `autofocus` in an answer.
    const stays = morphs && library !== 'htmx 4';
    await runIn(page, script);
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    await expect.poll(page.focused).toBe(stays ? 'textbox "Name" invalid' : SUMMARY);
  });
});

const saved = ToastMessage({ content: 'Saved' });

test.each(['htmx 2', 'htmx 4'] as const)(
  'one answer to %s can bring errors, and a message out of band',
  async (library) => {
    const answer = [
      order('Enter a name.'),
      div({ 'data-hx-swap-oob': 'beforeend:#toasts' }, saved),
    ];
    const page = await openWith(library, () => [order(), toasts('Old')], { '/a': render(answer) });
    await page.focus('#send');
    await runIn(page, `htmx.ajax('POST', '/a', { target: '#order', swap: 'outerHTML' })`);
    await expect.poll(said(page)).toBe('Old Saved');
    await expect.poll(page.focused).toBe(SUMMARY);
    expect(await page.shown('#toasts > .tgw-toast-message')).toHaveLength(2);
  },
);

test('Turbo streams can bring errors and a message', async () => {
  const page = await openWith('Turbo', () => [order(), toasts('Old')]);
  const streams = render([
    turboStream({ action: 'replace', target: 'order' }, template(order('Enter a name.'))),
    turboStream({ action: 'append', target: 'toasts' }, template(saved)),
  ]);
  await page.focus('#send');
  await runIn(page, `Turbo.renderStreamMessage(${JSON.stringify(streams)})`);
  await expect.poll(said(page)).toBe('Old Saved');
  await expect.poll(page.focused).toBe(SUMMARY);
});

import { button, form, input, render } from 'tagwright';
import { ErrorSummary, Field, patternScript } from 'tagwright/aria';
import { expect, test } from 'vitest';
import { nonce, PATIENT, useBrowser } from './support.js';

const open = useBrowser();
const errors = [{ field: 'email', message: 'Enter an address.' }, { message: 'Try again.' }];
const summary = (props = {}) =>
  ErrorSummary({ id: 'problems', label: 'Not sent', errors, ...props });
const order = (props = {}) =>
  form(
    summary(props),
    Field({
      id: 'email',
      label: 'Email',
      error: 'Enter an address.',
      control: (own) => input(own),
    }),
    button('Send'),
  );
const READ = 'group "Not sent" (Enter an address. Try again.)';

/** Resolves after any timer that the page has set with no delay. */
const settle = () => new Promise((resolve) => setTimeout(resolve));

test.each([{}, { script: 'off' }, { styles: false }] as const)(
  'at load it has the focus, and is read with its errors: %o',
  async (options) => {
    const { focused, keys, audit } = await open(order(), { ...options, hash: '?' });
    await expect.poll(focused, PATIENT).toBe(READ);
    await audit();
    await keys(
      ['Tab', 'link "Enter an address."'],
      ['Enter', 'textbox "Email" invalid (Enter an address.)'],
    );
  },
);

test('it takes the focus when the address has a hash, which stops `autofocus`', async () => {
  const { focused } = await open(order(), { hash: '#after' });
  await expect.poll(focused, PATIENT).toBe(READ);
});

test('with `autofocus: false`, a swap leaves the focus alone', async () => {
  const { page, focused } = await open(form());
  await page
    .locator('form')
    .evaluate((form, html) => void (form.outerHTML = html), render(order({ autofocus: false })));
  await page.evaluate(settle);
  expect(await focused()).toBe('button "Before"');
});

test('a script that loads late leaves the person in their field', async () => {
  const { page, focused } = await open(order(), { script: 'none', hash: '?' });
  await expect.poll(focused, PATIENT).toBe(READ);
  await page.click('#email');
  await page.evaluate(
    (html) => document.head.append(document.createRange().createContextualFragment(html)),
    render(patternScript({ nonce })),
  );
  await page.waitForSelector('#problems[data-tgw-ready]');
  await page.evaluate(settle);
  expect(await focused()).toMatch(/^textbox "Email"/);
});

test('with no message, it is nothing', () => {
  expect(summary({ errors: [] })).toBeNull();
  expect(
    summary({ errors: [false, { field: 'a', message: undefined }, { message: '' }] }),
  ).toBeNull();
});

test('text stays text, and any id makes a link', () => {
  const html = render(summary({ errors: [{ field: 'a["%"]', message: '<b>' }] }));
  expect(html).toMatch(/href="#a%5B%22%25%22%5D">&lt;b/);
});

test.each([
  [{ label: '', errors: [] }, 'ErrorSummary "problems" needs an accessible name'],
  [{ errors: { email: 'Missing' } }, 'ErrorSummary "problems" needs errors to be an array'],
  [{ errors: ['Missing'] }, 'needs errors[0] to be an object with a message'],
  [{ errors: [null, { field: 'a b', message: 'x' }] }, 'needs errors[1].field to be an id'],
  [{ errors: [{ message: ' ' }] }, 'its errors[0].message is empty'],
])('bad input is refused: %j', (props, message) => {
  expect(() => summary(props)).toThrow(message);
});

// What a form submits is what its patterns show, however the value came there.
import { a, fieldset, form, p } from 'tagwright';
import { Calendar, Combobox, DatePicker, Listbox, Slider, Spinbutton } from 'tagwright/aria';
import { expect, test } from 'vitest';
import { named } from '../aria/composite.js';
import { documentOf } from '../aria/support.js';
import { everyPattern } from './support/every-pattern.js';
import { pageWith, runIn, scriptOf } from './support/libraries.js';
import { useEngine } from './support/open.js';
import type { Page } from './support/page.js';

const open = useEngine();
const options = named('Apple', 'Banana', 'Cherry');
const fruit = (props = {}) =>
  Combobox({ id: 'fruit', label: 'Fruit', editable: true, options, keyName: 'key', ...props });

/** The values as the patterns draw them, and as their form would send them. */
const values = (page: Page) =>
  page.evaluate(() => {
    const data = new FormData(document.querySelector('form')!);
    const drawn = (selector: string, read = (each: HTMLElement) => each.dataset.key) =>
      [...document.querySelectorAll<HTMLElement>(selector)]
        .filter((each) => each.checkVisibility({ visibilityProperty: true }))
        .map(read)
        .join();
    const text = (each: HTMLElement) => each.textContent.toLowerCase();
    const all = document.querySelector<HTMLInputElement>('#boxes--all')!;
    const shown = {
      pick: drawn('#pick--input', text),
      key: document.querySelector<HTMLInputElement>('#type')!.value.toLowerCase(),
      list: drawn('#list--list [aria-selected=true]'),
      tree: drawn('#tree [aria-selected=true]'),
      visit: drawn('.tgw-calendar [aria-selected=true]', (day) =>
        new Date(`${day.ariaLabel} UTC`).toJSON().slice(0, 10),
      ),
      volume: drawn('.tgw-slider-value', text),
      price: drawn('.tgw-multi-slider-value', text).replace(' – ', ','),
      bold: drawn('#bold[aria-pressed=true]', () => 'on'),
      grid: drawn('#grid [aria-selected=true]'),
      rows: drawn('#rows [aria-selected=true]'),
      boxes: all.checked ? 'apple,banana,cherry' : all.indeterminate ? 'apple' : '',
    };
    const sent = Object.fromEntries(
      Object.keys(shown).map((name) => [name, data.getAll(name).join()]),
    );
    return { shown, sent };
  });

const CHANGED = {
  ...{ pick: 'cherry', key: 'apple', list: 'apple', tree: 'main', visit: '2028-01-31' },
  ...{ volume: '41', price: '60,90', bold: 'on', grid: 'banana', rows: 'child' },
  boxes: 'apple,banana,cherry',
};

/** In each of the ways that a script has, and with no event. */
const assign = (page: Page) =>
  runIn(
    page,
    `{
      const at = (selector) => document.querySelector(selector);
      at('#pick').value = 'cherry';
      at('#type').value = 'Apple';
      at('#list').selectedIndex = 0;
      at('#tree [value=main]').selected = true;
      at('#visit').valueAsDate = new Date('2028-01-31');
      at('#volume').stepUp();
      at('#price--thumb-to').valueAsNumber = 90;
      at('#price--thumb-from').value = 60;
      for (const box of ['#bold', '#grid [value=banana]', '#rows [value=child]', '#boxes [value=banana]', '#boxes [value=cherry]']) {
        at(box).checked = true;
      }
    }`,
  );

test('values that a script sets are shown, and a reset takes them back', async () => {
  const page = await open(everyPattern);
  const fresh = await values(page);
  expect(fresh.shown).toEqual(fresh.sent);
  await assign(page);
  await expect.poll(() => values(page)).toEqual({ shown: CHANGED, sent: CHANGED });
  await runIn(page, 'document.querySelector("form").reset()');
  await expect.poll(() => values(page)).toEqual(fresh);
});

test.each([
  ['from the cache', ''],
  // A page with this listener is not cached, and so has its controls filled in anew.
  ['loaded again', 'addEventListener("unload", () => {})'],
])('after Back, %s, and after a reload, what is sent is what is shown', async (_, script) => {
  const routes = { '/away': documentOf(p('Away')) };
  const page = await open([a({ href: '/away' }, 'Leave'), everyPattern], { routes });
  await assign(page);
  await page.click('#type');
  await page.press('Control+a', 'c', 'h', 'ArrowDown', 'Enter');
  await expect.poll(async () => (await values(page)).sent).toEqual({ ...CHANGED, key: 'cherry' });
  await runIn(page, script);
  const differences = async () => {
    const { shown, sent } = await values(page);
    return Object.entries(shown).filter(([name, value]) => sent[name] !== value);
  };
  await page.navigate(() => page.click('link "Leave"'));
  await page.back();
  await expect.poll(differences).toEqual([]);
  // Restored one by one, the first thumb must not stop at where the second used to be.
  expect(['60,90', '20,40']).toContain((await values(page)).sent.price);
  await page.reload();
  await expect.poll(differences).toEqual([]);
});

test('the steps of a slider count from 0, not from its value', async () => {
  const page = await open(form(Slider({ id: 'load', label: 'Load', value: 42, step: 5 })));
  await page.focus('#load');
  await page.press('Home');
  await expect.poll(page.submitted).toBe('load=0');
  await page.press('End');
  await expect.poll(page.submitted).toBe('load=100');
});

test('the key of a combobox follows its text before the next statement', async () => {
  const page = await open(form(fruit()));
  await page.keys(['Tab', 'combobox "Fruit"']);
  await page.press('ArrowUp', 'Enter');
  await expect.poll(page.submitted).toBe('fruit=Cherry&key=cherry');
  const keys = await page.evaluate(() =>
    ['Apple', 'Mango', ''].map((text) => {
      const field = document.querySelector('input')!;
      field.value = text;
      return new FormData(field.form!).get('key');
    }),
  );
  expect(keys).toEqual(['apple', '', '']);
});

test('autofill sets the key of a combobox, and opens no list', async () => {
  const page = await open(form(fruit()));
  await page.evaluate(() => {
    const field = document.querySelector('input')!;
    Reflect.set(HTMLInputElement.prototype, 'value', 'Banana', field);
    field.dispatchEvent(new Event('input', { bubbles: true }));
  });
  expect(await page.submitted()).toBe('fruit=Banana&key=banana');
  expect(await page.tree('listbox')).toEqual([]);
});

test('a picked key stays among equal labels, and when the source moves on', async () => {
  const twins = [1, 2].map((key) => ({ key, label: 'Paris' }));
  const answers = [twins, named('Other')];
  const content = form(fruit({ options: undefined, source: '/find.json' }));
  const page = await open(content, {
    routes: { '/find.json': () => JSON.stringify(answers.shift()) },
  });
  await page.focus('#fruit');
  await page.keys(
    ['ArrowUp', 'combobox "Fruit" expanded > option "Paris" selected'],
    ['Enter', 'combobox "Fruit" = Paris'],
    ['ArrowDown', 'combobox "Fruit" = Paris expanded > option "Other" selected'],
  );
  expect(await page.submitted()).toBe('fruit=Paris&key=2');
  await page.press('Backspace');
  await expect.poll(page.submitted).toBe('fruit=Pari&key=');
});

test.each(['htmx 2', 'htmx 4'] as const)('%s reads the key that is shown', async (library) => {
  let sent: string | undefined;
  const routes = {
    '/': pageWith(form({ id: 'form' }, fruit({ selected: 'cherry' }))),
    '/save': (request: { url?: string | undefined }) => ((sent = request.url), 204),
    ...scriptOf(library),
  };
  const page = await open(null, { routes });
  await runIn(page, `fruit.value = 'Apple'; htmx.ajax('GET', '/save', { source: '#form' })`);
  await expect.poll(() => sent).toBe('/save?fruit=Apple&key=apple');
});

test('patterns follow a fieldset or a control that is disabled, and enabled again', async () => {
  const page = await open(
    form(
      fieldset(
        { id: 'set' },
        fruit({ selected: 'cherry' }),
        Listbox({ id: 'list', label: 'List', options, selected: 'apple' }),
        Calendar({ id: 'day', label: 'Day', value: '2027-03-14' }),
      ),
      DatePicker({ id: 'date', label: 'Date' }),
      Spinbutton({ id: 'count', label: 'Count', value: 1 }),
    ),
  );
  const usable = () => page.shown('form :is(button:enabled, [tabindex="0"])');
  const [before, sent] = [await usable(), await page.submitted()];
  const disable = (state: boolean) =>
    runIn(page, `for (const id of ['set', 'date', 'count']) window[id].disabled = ${state}`);
  await disable(true);
  expect([await usable(), await page.submitted()]).toEqual([[], '']);
  await disable(false);
  expect([await usable(), await page.submitted()]).toEqual([before, sent]);
});

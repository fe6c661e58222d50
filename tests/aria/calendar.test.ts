import fc from 'fast-check';
import { button, div, fieldset, form, render } from 'tagwright';
import { Calendar, DatePicker, Dialog } from 'tagwright/aria';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { DAY, formatter, monthsIn } from '../../src/aria/calendar/days.js';
import { PATIENT, useBrowser } from './support.js';

const open = useBrowser();
afterEach(() => vi.unstubAllEnvs());

const calendar = (props = {}) => Calendar({ id: 'c', label: 'Day', value: '2024-01-31', ...props });
const picker = (props = {}) => DatePicker({ id: 'c', label: 'Day', value: '2024-01-31', ...props });
const day = (name: string, state = '') => `gridcell "${name}"${state && ` ${state}`}`;
const CHOSEN = day('Wednesday, January 31, 2024', 'selected');
const OPENER = 'button "Choose date Day"';
const submitted = (page) => page.$eval('form', (form) => [...new FormData(form)].join());

describe('Calendar', () => {
  test.each([
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ] as const)('keys move by day, week, month and year: %s', async (dir, forward, back) => {
    const { page, keys, tree, audit, record } = await open(form(calendar()), { dir });
    const changes = await record('tagwright:datechange');
    await keys(
      ['Tab', 'button "Previous year"'],
      ['Tab', 'button "Previous month"'],
      ['Tab', 'button "Next month"'],
      ['Tab', 'button "Next year"'],
      ['Tab', CHOSEN],
      [forward, day('Thursday, February 1, 2024')],
      [back, CHOSEN],
      ['PageDown', day('Thursday, February 29, 2024')],
      ['Shift+PageDown', day('Friday, February 28, 2025')],
      ['ArrowDown', day('Friday, March 7, 2025')],
      ['Home', day('Sunday, March 2, 2025')],
      ['ArrowUp', day('Sunday, February 23, 2025')],
      ['End', day('Saturday, March 1, 2025')],
      ['PageUp', day('Saturday, February 1, 2025')],
      ['Shift+PageUp', day('Thursday, February 1, 2024')],
      ['Enter', day('Thursday, February 1, 2024', 'selected')],
      [forward, day('Friday, February 2, 2024')],
      ['Space', day('Friday, February 2, 2024', 'selected')],
      ['Space', day('Friday, February 2, 2024', 'selected')],
      ['Tab', 'button "After"'],
    );
    expect(await tree('group', 'grid')).toEqual(['group "Day"', 'grid "February 2024"']);
    expect(await changes()).toEqual([{ value: '2024-02-01' }, { value: '2024-02-02' }]);
    expect(await submitted(page)).toBe('c,2024-02-02');
    await audit();
  });

  test('keys, buttons and clicks stop at the bounds', async () => {
    const { page, keys, audit } = await open(
      form(calendar({ min: '2024-01-10', max: '2024-02-20' })),
    );
    await page.getByLabel('January 9,').click({ force: true });
    await page.getByLabel('Next year').focus();
    await keys(
      ['Enter', 'button "Next year" disabled'],
      ['Tab', day('Tuesday, February 20, 2024')],
      ['ArrowRight', day('Tuesday, February 20, 2024')],
      ['Shift+PageUp', day('Wednesday, January 10, 2024')],
      ['Home', day('Wednesday, January 10, 2024')],
    );
    expect(await submitted(page)).toBe('c,2024-01-31');
    await audit();
  });

  test('a tap chooses, and it follows a reset and a change from code', async () => {
    const { page, tree } = await open(form(calendar(), button({ type: 'reset' }, 'Reset')), {
      context: { hasTouch: true },
      styles: false,
    });
    const chosen = async () => (await tree('gridcell')).filter((line) => /selected/.test(line));
    await page.getByLabel('Previous month').tap();
    await page.getByLabel('December 24,').tap();
    expect(await submitted(page)).toBe('c,2023-12-24');
    await page.getByText('Reset').click();
    await expect.poll(chosen, PATIENT).toEqual([CHOSEN]);
    await page.$eval('#c', (input: HTMLInputElement) => {
      input.value = '0099-12-31';
      input.dispatchEvent(new Event('change', { bubbles: true }));
    });
    expect(await chosen()).toEqual([day('Thursday, December 31, 99', 'selected')]);
  });

  test('a required one that is empty stops its form and says so', async () => {
    const content = form(calendar({ value: '', required: true }), button('Send'));
    const { page, audit } = await open(content);
    await page.getByText('Send').click();
    expect(await page.evaluate(() => document.activeElement!.id)).toBe('c');
    await audit();
  });

  test('a disabled one takes no focus and no click', async () => {
    const other = fieldset({ disabled: true }, calendar({ id: 'd' }));
    const { page, keys, record, audit } = await open([calendar({ disabled: true }), other]);
    const changes = await record('tagwright:datechange');
    await keys(['Tab', 'button "After"']);
    for (const cell of await page.getByLabel('January 9,').all()) await cell.click({ force: true });
    expect(await changes()).toEqual([]);
    await audit();
  });
});

describe('time zones', () => {
  // The instant is 2024-03-10 10:30 UTC. Each first date is a day when the clocks there jump.
  test.each([
    ['Pacific/Kiritimati', 'Pacific/Pago_Pago', '1994-12-31', 'Saturday, December 31, 1994', 11],
    ['Pacific/Pago_Pago', 'Pacific/Kiritimati', '2024-01-01', 'Monday, January 1, 2024', 9],
    ['Pacific/Apia', 'UTC', '2011-12-30', 'Friday, December 30, 2011', 10],
    ['America/Sao_Paulo', 'Asia/Tokyo', '2018-11-04', 'Sunday, November 4, 2018', 10],
    ['America/New_York', 'Australia/Lord_Howe', '2024-11-03', 'Sunday, November 3, 2024', 10],
  ])('a browser in %s and a server in %s agree on %s', async (zone, server, value, name, today) => {
    vi.stubEnv('TZ', server);
    const content = form(calendar({ value }), div({ id: 'slot' }));
    const { page, keys, record } = await open(content, { context: { timezoneId: zone } });
    const changes = await record('tagwright:datechange');
    await page.getByLabel('Next year').focus();
    await keys(['Tab', day(name, 'selected')]);
    for (const key of ['ArrowLeft', 'ArrowRight', 'ArrowRight']) {
      await page.keyboard.press(key);
      await page.keyboard.press('Enter');
    }
    const near = (days: number) => new Date(Date.parse(value) + days * DAY).toJSON().slice(0, 10);
    expect(await changes()).toEqual([-1, 0, 1].map((days) => ({ value: near(days) })));

    await page.clock.setFixedTime('2024-03-10T10:30:00Z');
    const empty = render(calendar({ id: 'e', value: undefined }));
    await page.$eval('#slot', (slot, html) => (slot.innerHTML = html), empty);
    await page.click('#slot [aria-current=date][tabindex="0"]');
    expect(await page.inputValue('#e')).toBe(`2024-03-${`${today}`.padStart(2, '0')}`);
  });
});

describe('locales', () => {
  test('names, digits, first weekday and calendar come from the locale or the page', async () => {
    const cases = [
      [{ locale: 'en-US' }, 'March 2024', 'Sunday', '20', 31],
      [{ locale: 'en-GB' }, 'March 2024', 'Monday', '20', 31],
      [{ locale: 'en-US', firstWeekday: 'saturday' }, 'March 2024', 'Saturday', '20', 31],
      [{ attributes: { root: { lang: 'de' } } }, 'März 2024', 'Montag', '20', 31],
      [{ attributes: { root: { lang: '' } } }, 'March 2024', 'Sunday', '20', 31],
      [{ locale: 'ja' }, '2024年3月', '日曜日', '20', 31],
      [{ locale: 'ar-EG' }, 'مارس ٢٠٢٤', 'السبت', '٢٠', 31],
      [{ locale: 'th' }, '2567', 'วันอาทิตย์', '20', 31],
      // The Persian year 1403 began on this day.
      [{ locale: 'fa' }, 'فروردین', 'شنبه', '۱', 31],
      [{ locale: 'fa-u-ca-gregory-nu-latn' }, '2024', 'شنبه', '20', 31],
      [{ locale: 'en-u-ca-hebrew' }, 'Adar II 5784', 'Sunday', '10', 29],
    ] as const;
    const value = '2024-03-20';
    const { page, audit } = await open(
      cases.map(([props], index) => calendar({ id: `c${index}`, value, ...props })),
      { context: { locale: 'en-US' } },
    );
    const found = await page.$$eval('.tgw-calendar', (roots) =>
      roots.map((root) => [
        root.querySelector('[aria-live]')!.textContent,
        root.querySelector('th')!.ariaLabel,
        root.querySelector('[aria-selected=true]')!.textContent,
        root.querySelectorAll('td:not(:empty)').length,
      ]),
    );
    expect(found).toEqual(
      cases.map(([, title, ...rest]) => [expect.stringContaining(title), ...rest]),
    );
    // Every day stands under its own weekday.
    const misplaced = await page.$$eval('td[aria-label]', (cells: HTMLTableCellElement[]) =>
      cells.filter((cell) => {
        const header = cell.closest('table')!.rows[0]!.cells[cell.cellIndex]!;
        return !cell.ariaLabel!.includes(header.ariaLabel!);
      }),
    );
    expect(misplaced).toEqual([]);

    await page.getByLabel('Next year').nth(8).focus();
    for (const key of ['Tab', 'PageUp', 'Enter']) await page.keyboard.press(key);
    expect(await page.inputValue('#c8')).toBe('2024-02-20');
    await audit('.tgw-calendar:has(#c5, #c6, #c8)');
  });

  test.each(['gregory', 'persian', 'hebrew', 'islamic-umalqura', 'ethiopic', 'japanese'])(
    'months of the %s calendar follow each other with no gap',
    (calendar) => {
      const [startOf, endOf, add] = monthsIn(calendar);
      const nameOf = formatter('en', { calendar, month: 'long' });
      fc.assert(
        fc.property(fc.integer({ min: -25_000, max: 45_000 }), (day) => {
          const [start, end] = [startOf(day), endOf(day)];
          expect([start, end].map(nameOf)).toEqual([day, day].map(nameOf));
          expect([start - 1, end + 1].map(nameOf)).not.toContain(nameOf(day));
          expect(add(day, 1)).toBe(Math.min(end + 1 + day - start, endOf(end + 1)));
          expect(add(add(start, 12), -12)).toBe(start);
        }),
      );
    },
  );
});

describe('DatePicker', () => {
  test.each([
    ['ltr', 'ArrowRight'],
    ['rtl', 'ArrowLeft'],
  ] as const)('opens at the date, keeps Tab, and closes: %s', async (dir, forward) => {
    const { page, keys, tree, audit, record } = await open(form(picker()), { dir });
    const changes = await record('tagwright:datechange');
    await audit();
    await page.focus('#after');
    await keys(['Shift+Tab', OPENER], ['Enter', CHOSEN]);
    expect(await tree('dialog', 'grid')).toEqual(['dialog "Day"', 'grid "January 2024"']);
    expect(await tree('button')).toContain(`${OPENER} expanded`);
    await audit();
    await keys(
      ['Tab', 'button "Previous year"'],
      ['Enter', 'button "Previous year"'],
      ['Shift+Tab', day('Tuesday, January 31, 2023')],
      ['Escape', OPENER],
      ['Space', CHOSEN],
      [forward, day('Thursday, February 1, 2024')],
      ['Enter', OPENER],
      ['Space', day('Thursday, February 1, 2024', 'selected')],
      ['ArrowDown', day('Thursday, February 8, 2024')],
      ['Space', OPENER],
    );
    expect(await tree('dialog')).toEqual([]);
    expect(await changes()).toEqual([{ value: '2024-02-01' }, { value: '2024-02-08' }]);
    expect(await submitted(page)).toBe('c,2024-02-08');
  });

  test('opens at what was typed, and Escape leaves a dialog around it open', async () => {
    const { page, keys, tree } = await open(
      Dialog({ id: 'd', label: 'Book', trigger: 'Open', content: picker() }),
    );
    await page.$eval('dialog', (dialog) => dialog.showModal());
    await page.fill('#c', '2030-06-15');
    await page.focus('#c');
    await keys(['Alt+ArrowDown', day('Saturday, June 15, 2030', 'selected')], ['Escape', OPENER]);
    expect(await tree('dialog')).toEqual(['dialog "Book" modal']);
  });

  test('stays inside a small screen, and taps open, close and choose', async () => {
    const viewport = { width: 280, height: 420 };
    const { page, tree } = await open(picker({ value: '2026-02-01' }), {
      context: { viewport, hasTouch: true },
    });
    const opener = page.getByRole('button', { name: 'Choose date' });
    await opener.tap();
    await opener.tap();
    expect(await tree('dialog')).toEqual([]);
    await opener.tap();
    await page.touchscreen.tap(275, 5);
    expect(await tree('dialog')).toEqual([]);
    await opener.tap();
    // From a month of four weeks to one of six.
    for (let taps = 0; taps < 3; taps++) await page.getByLabel('Next month').tap();
    const { x, y, width, height } = (await page.getByRole('dialog').boundingBox())!;
    expect(Math.min(x, y, 280 - x - width, 420 - y - height)).toBeGreaterThanOrEqual(0);
    await page.getByLabel('May 31,').tap();
    expect(await page.inputValue('#c')).toBe('2026-05-31');
  });
});

test('without JavaScript, both are date inputs', async () => {
  const { page, tree, audit } = await open(form(calendar(), picker({ id: 'p' })), {
    script: 'off',
  });
  expect(await tree('Date', 'grid', 'dialog')).toEqual(Array(2).fill('Date "Day" = 2024-01-31'));
  await page.fill('#c', '2025-05-06');
  expect(await submitted(page)).toBe('c,2025-05-06,p,2024-01-31');
  await audit();
});

test.each([
  [{ value: '2023-02-29' }, 'needs value to be a real day written as YYYY-MM-DD'],
  [{ min: '2023-13-01' }, 'needs min to be a real day written as YYYY-MM-DD, but got "2023-13-01"'],
  [{ max: '2024-01-01T00:00' }, 'needs max to be a real day'],
  [{ value: new Date(0) }, 'but got a Date'],
  [{ min: '2024-02-01', max: '2024-01-01' }, 'Calendar "c" has a min after its max'],
  [{ locale: 'en_US' }, 'needs locale to be a language tag, but got "en_US"'],
  [{ firstWeekday: 1 }, 'needs firstWeekday to be one of sunday, monday'],
  [{ label: '' }, 'needs an accessible name'],
])('%o is refused', (props, message) => {
  expect(() => calendar(props)).toThrow(message);
});

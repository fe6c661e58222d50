import type { Page } from 'playwright-core';

/** Each direction of writing, with the arrows that go along it and against it. */
export const DIRECTIONS = [
  { dir: 'ltr', forward: 'ArrowRight', back: 'ArrowLeft' },
  { dir: 'rtl', forward: 'ArrowLeft', back: 'ArrowRight' },
] as const;

/** Items whose keys are their labels in lower case. */
export const named = (...labels: string[]) =>
  labels.map((label) => ({ key: label.toLowerCase(), label }));

/** What the page's form would submit. */
export const submitted = (page: Page) =>
  page
    .locator('form')
    .evaluate((form: HTMLFormElement) => [...new FormData(form)].map((pair) => pair.join('=')));

export const resetForm = (page: Page) =>
  page.locator('form').evaluate((form: HTMLFormElement) => form.reset());

/** Stops the page's clock, so that typing is one search until the returned function is called. */
export async function holdClock(page: Page) {
  await page.evaluate(() => void (Date.now = () => 0));
  let now = 0;
  return () => page.evaluate((now) => void (Date.now = () => now), (now += 5000));
}

/** For each open popover, whether all of it is in the viewport. */
export const popupsFit = (page: Page) =>
  page.locator(':popover-open').evaluateAll((popups) =>
    popups.map((popup) => {
      const { left, top, right, bottom } = popup.getBoundingClientRect();
      return left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
    }),
  );

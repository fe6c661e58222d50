// What the other tests take for granted in each engine's driver.
import { a, button, div, form, input, label } from 'tagwright';
import { expect, test } from 'vitest';
import { documentOf } from '../aria/support.js';
import { useEngine } from './support/open.js';

const open = useEngine();
const field = form(label('Name', input({ name: 'name' })));

test('keys are real: they move the focus, type and edit', async () => {
  const page = await open(field);
  await page.keys(['Tab', 'textbox "Name"']);
  await page.type('Ada L+');
  await page.keys(
    ['Backspace', 'textbox "Name" = Ada L'],
    ['Tab', 'button "After"'],
    ['Shift+Tab', 'textbox "Name" = Ada L'],
  );
  expect(await page.submitted()).toBe('name=Ada+L');
  expect(await page.evaluate(() => document.hasFocus())).toBe(true);
});

test('the pointer is real: it hovers, clicks, drags and scrolls', async () => {
  const page = await open([
    label('Level', input({ type: 'range', value: 50 })),
    button({ type: 'button', id: 'target' }, 'Target'),
    div({ style: 'height: 200vh' }),
  ]);
  await page.evaluate(() => {
    const report = ({ type, isTrusted, shiftKey }: MouseEvent) => {
      const detail = [type, isTrusted && 'trusted', shiftKey && 'Shift'].filter(Boolean).join(' ');
      document.dispatchEvent(new CustomEvent('seen', { detail }));
    };
    const target = document.getElementById('target')!;
    target.onclick = target.ondblclick = report;
  });
  const seen = await page.record('seen');
  await page.hover('button "Target"');
  await expect.poll(() => page.shown('button:hover')).toEqual(['button "Target"']);
  await page.click('button "Target"', 'Shift');
  await expect.poll(seen).toEqual(['click trusted Shift']);
  await page.drag('slider "Level"', 'button "Target"');
  await expect.poll(page.focused).toBe('slider "Level" = 100');
  await page.doubleClick('button "Target"');
  await expect.poll(seen).toContain('dblclick trusted');
  await page.wheel({ x: 400, y: 300 }, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test('Back and a reload bring the page again', async () => {
  const page = await open([field, a({ href: '/next' }, 'Next')], {
    routes: { '/next': documentOf('Arrived') },
  });
  await page.click('textbox "Name"');
  await page.type('ada');
  await page.navigate(() => page.click('link "Next"'));
  expect(await page.text('main')).toContain('Arrived');
  await page.back();
  await expect.poll(page.submitted).toBe('name=ada');
  await page.reload();
  expect(await page.tree('link')).toEqual(['link "Next"']);
  await page.goto('/next');
  expect(await page.text('main')).toContain('Arrived');
});

test('the viewport has the size asked for, and motion is reduced', async () => {
  const page = await open(null, { viewport: [375, 500] });
  const png = await page.screenshot();
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([375, 500]);
  expect(await page.evaluate(() => matchMedia('(prefers-reduced-motion)').matches)).toBe(true);
});

test('an error in the page reaches the test', async () => {
  const page = await open(null);
  await expect(page.box('button "Nowhere"')).rejects.toThrow('Nothing that is shown matches');
  await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'missing()' }));
  });
  expect(await page.evaluate(() => sessionStorage.getItem('problems'))).toContain('missing');
  await page.evaluate(() => sessionStorage.clear());
});

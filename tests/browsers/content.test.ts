// The main paths through the patterns that show content, as the gallery has them.
import { div, render } from 'tagwright';
import { Alert } from 'tagwright/aria';
import { expect, test } from 'vitest';
import accordion from '../../examples/gallery/patterns/accordion.js';
import alertDialog from '../../examples/gallery/patterns/alert-dialog.js';
import breadcrumb from '../../examples/gallery/patterns/breadcrumb.js';
import carousel from '../../examples/gallery/patterns/carousel.js';
import dialog from '../../examples/gallery/patterns/dialog.js';
import disclosure from '../../examples/gallery/patterns/disclosure.js';
import feed, { pages as feedPages } from '../../examples/gallery/patterns/feed.js';
import table from '../../examples/gallery/patterns/table.js';
import tabs from '../../examples/gallery/patterns/tabs.js';
import tooltip from '../../examples/gallery/patterns/tooltip.js';
import splitter from '../../examples/gallery/patterns/window-splitter.js';
import { documentOf } from '../aria/support.js';
import { useEngine } from './support/open.js';

const open = useEngine();

test('Accordion: opening a section closes the other', async () => {
  const page = await open(accordion);
  await page.keys(
    ['Tab', 'button "When will it arrive?" expanded'],
    ['Tab', 'button "Can I send it back?"'],
    ['Enter', 'button "Can I send it back?" expanded'],
    ['Shift+Tab', 'button "When will it arrive?"'],
    ['Space', 'button "When will it arrive?" expanded'],
  );
  await page.click('button "Do you do repairs?"');
  await expect.poll(() => page.tree('p')).toEqual(['p "For five years, at no cost."']);
});

test('Disclosure: keys and clicks show and hide', async () => {
  const page = await open(disclosure);
  await page.keys(
    ['Tab', 'button "Where is my order number?"'],
    ['Enter', 'button "Where is my order number?" expanded'],
  );
  await page.click('button "Why we ask"');
  await expect.poll(() => page.tree('p')).toEqual(['p "At the top of your receipt."']);
});

test('Alert: an empty one takes no room, and shows the text that it gets', async () => {
  const page = await open(Alert({ id: 'status' }));
  expect((await page.box('#status')).height).toBe(0);
  await page.evaluate(() => document.getElementById('status')!.append('Saved.'));
  expect(await page.tree('alert')).toEqual(['alert "Saved."']);
  await page.keys(['Tab', 'button "After"']);
});

test('Breadcrumb: Tab and a click follow the trail', async () => {
  const page = await open(breadcrumb, { routes: { '/index.html': documentOf('Home') } });
  await page.keys(['Tab', 'link "Tagwright"'], ['Tab', 'link "Patterns"']);
  await page.navigate(() => page.click('link "Patterns"'));
  expect(await page.text('main')).toContain('Home');
});

test('Dialog: the focus goes in, and comes back with the answer', async () => {
  const page = await open(dialog);
  const closed = await page.record('tagwright:dialogclose');
  await page.keys(
    ['Tab', 'button "Rename…"'],
    ['Enter', 'textbox "Name" = Lighthouse'],
    ['Tab', 'button "Save"'],
    ['Tab', 'button "Close"'],
    ['Shift+Tab', 'button "Save"'],
    ['Enter', 'button "Rename…"'],
  );
  await expect.poll(closed).toEqual([{ value: 'save' }]);
  await page.keys(['Space', 'textbox "Name" = Lighthouse'], ['Escape', 'button "Rename…"']);
  await page.click('button "Rename…"');
  await page.click('button "Close"');
  await expect.poll(closed).toEqual([{ value: 'save' }, { value: '' }, { value: '' }]);
  expect(await page.focused()).toBe('button "Rename…"');
});

test('AlertDialog: the focus starts on Cancel', async () => {
  const page = await open(alertDialog);
  const closed = await page.record('tagwright:dialogclose');
  await page.keys(
    ['Tab', 'button "Discard draft"'],
    ['Enter', 'button "Cancel"'],
    ['Tab', 'button "Discard"'],
    ['Shift+Tab', 'button "Cancel"'],
    ['Enter', 'button "Discard draft"'],
  );
  await page.click('button "Discard draft"');
  await page.click('button "Discard"');
  await expect.poll(closed).toEqual([{ value: 'cancel' }, { value: 'confirm' }]);
});

test('Tooltip: it follows the focus and the pointer, and Escape hides it', async () => {
  const page = await open(tooltip);
  const tips = () => page.tree('tooltip');
  await page.keys(['Tab', 'button "Archive"']);
  await expect.poll(tips).toEqual(['tooltip "Moves it out of your inbox"']);
  await page.keys(['Escape', 'button "Archive"']);
  await expect.poll(tips).toEqual([]);
  await page.hover('button "Snooze"');
  await expect.poll(tips).toEqual(['tooltip "Brings it back tomorrow morning"']);
  const [tip, trigger] = [await page.box('[role=tooltip]'), await page.box('button "Snooze"')];
  expect(tip.top - trigger.bottom).toBeCloseTo(6, 0);
  await page.hover('h1');
  await expect.poll(tips).toEqual([]);
});

test('Table: a header sorts, and sorts back', async () => {
  const page = await open(table);
  const planets = async () => (await page.text('tbody')).match(/[A-Z]\w+/g)!.join(' ');
  await page.keys(
    ['Tab', 'group "The inner planets"'],
    ['Tab', 'button "Planet"'],
    ['Enter', 'button "Planet"'],
  );
  await expect.poll(planets).toBe('Earth Mars Mercury Venus');
  await page.press('Space');
  await expect.poll(planets).toBe('Venus Mercury Mars Earth');
  await page.click('button "Diameter"');
  await expect.poll(planets).toBe('Mercury Mars Venus Earth');
});

test('Tabs: arrows select or only move, Tab goes to the panel, and a click selects', async () => {
  const page = await open(tabs);
  await page.keys(
    ['Tab', 'tab "Profile" selected'],
    ['ArrowRight', 'tab "Billing" selected'],
    ['End', 'tab "Security" selected'],
    ['ArrowRight', 'tab "Profile" selected'],
    ['Tab', 'tabpanel "Profile"'],
    ['Tab', 'tab "This week" selected'],
    ['ArrowDown', 'tab "This year"'],
    ['Space', 'tab "This year" selected'],
    ['Home', 'tab "Today"'],
    ['Enter', 'tab "Today" selected'],
    ['Shift+Tab', 'tabpanel "Profile"'],
  );
  await page.click('tab "Billing"');
  await expect.poll(page.focused).toBe('tab "Billing" selected');
  expect(await page.tree('tabpanel')).toEqual(['tabpanel "Billing"', 'tabpanel "Today"']);
});

test('Carousel: its buttons and dots turn the slides', async () => {
  const page = await open(carousel);
  const turned = await page.record('tagwright:slidechange');
  await page.keys(
    ['Tab', 'button "Start rotation"'],
    ['Tab', 'button "Previous slide"'],
    ['Enter', 'button "Previous slide"'],
    ['Tab', 'tab "The river loop" selected'],
    ['ArrowLeft', 'tab "The high ridge" selected'],
    ['Tab', 'button "Next slide"'],
  );
  await page.click('button "Next slide"');
  await page.click('tab "The coast path"');
  await expect.poll(turned).toEqual(['river', 'ridge', 'river', 'coast'].map((key) => ({ key })));
  expect(await page.tree('tabpanel')).toEqual(['tabpanel "The coast path"']);
});

test('Feed: the wheel and Page Down load more, and Control+End leaves', async () => {
  const routes = Object.fromEntries(
    Object.entries(feedPages).map(([name, more]) => [`/${name}`, render(more)]),
  );
  const page = await open([div({ style: 'height: 800px' }), feed], { routes });
  const count = async () => (await page.tree('article')).length;
  expect(await count()).toBe(3);
  await page.wheel({ x: 400, y: 300 }, 500);
  await expect.poll(count).toBeGreaterThan(3);
  await page.keys(
    ['Tab', 'article "Mercury"'],
    ['PageDown', 'article "Venus"'],
    ['PageDown', 'article "Earth"'],
    ['PageDown', 'article "Mars"'],
    ['PageDown', 'article "Jupiter"'],
    ['PageUp', 'article "Mars"'],
  );
  await expect.poll(count).toBe(8);
  await page.keys(['Control+End', 'button "After"']);
});

test('WindowSplitter: keys, a drag and a double click move the bar', async () => {
  const page = await open(splitter);
  await page.keys(
    ['Tab', 'separator "Contents" = 35'],
    ['ArrowRight', 'separator "Contents" = 40'],
    ['Home', 'separator "Contents" = 20'],
    ['Enter', 'separator "Contents" = 0'],
    ['Enter', 'separator "Contents" = 20'],
    ['Tab', 'separator "Draft" = 60'],
    ['ArrowUp', 'separator "Draft" = 55'],
  );
  await page.drag('separator "Contents"', await page.pointOn('#book', 0.9));
  await expect.poll(page.focused).toBe('separator "Contents" = 70');
  await page.doubleClick('separator "Contents"');
  await expect.poll(page.focused).toBe('separator "Contents" = 0');
});

// Times key presses in a listbox and a tree of 5,000 items, in Chromium, with the default look.
// Figures are milliseconds of the page's main thread, so other work on the machine counts little.
// `handled` is script, style and layout; `frame` is all that the thread did until it had painted,
// the measuring included. A frame at 60 Hz is 16.7.
import { cpus, loadavg } from 'node:os';
import type { CDPSession, Page } from 'playwright-core';
import { body, form, head, html, render, title, type Children } from 'tagwright';
import { Listbox, patternScript, patternStyles, TreeView } from 'tagwright/aria';
import { launchBrowser } from '../harness/browser.js';

const COUNT = 5000;
const BRANCH = 50;
const ROUNDS = 10;

const item = (key: number) => ({ key, label: `${key < COUNT - 1 ? 'Item' : 'Zenith'} ${key}` });
const options = Array.from({ length: COUNT }, (_, key) => item(key));
const items = Array.from({ length: COUNT / BRANCH }, (_, branch) => ({
  ...item(branch * BRANCH),
  items: options.slice(branch * BRANCH + 1, (branch + 1) * BRANCH),
}));
const common = { id: 'w', label: 'Items', name: 'items' };

// Each round ends as it began. Z finds the last item, and so searches them all.
const MOVES = ['ArrowDown', 'PageDown', 'End', 'Home', 'z', 'Home'];
const FOLDS = ['ArrowLeft', 'ArrowRight'];
const SELECTS = ['Space', 'Space', 'Control+a', 'Control+a'];
const cases: [name: string, widget: Children, keys: string[]][] = [
  ['listbox', Listbox({ ...common, options }), MOVES],
  ['listbox, multiple', Listbox({ ...common, options, multiple: true }), SELECTS],
  ['tree', TreeView({ ...common, items, expanded: true }), [...MOVES, ...FOLDS]],
  ['tree, multiple', TreeView({ ...common, items, expanded: true, multiple: true }), SELECTS],
];

// Text, so that no helper of the compiler ends up in the page. It gives whether the key was taken.
const PROBE = `addEventListener('keydown', (event) => {
  window.painted = new Promise((resolve) =>
    requestAnimationFrame(() => setTimeout(resolve, 0, event.defaultPrevented)));
})`;

interface Timing {
  handled: number;
  frame: number;
}

async function spent(session: CDPSession): Promise<Timing> {
  const { metrics } = await session.send('Performance.getMetrics');
  const total = (names: RegExp) =>
    metrics.reduce((sum, { name, value }) => sum + (names.test(name) ? value * 1000 : 0), 0);
  return { handled: total(/^(Script|RecalcStyle|Layout)Duration/), frame: total(/^TaskDuration/) };
}

async function time(page: Page, session: CDPSession, key: string): Promise<Timing> {
  const before = await spent(session);
  await page.keyboard.press(key);
  if (!(await page.evaluate('painted'))) throw new Error(`The widget ignored ${key}`);
  const after = await spent(session);
  return { handled: after.handled - before.handled, frame: after.frame - before.frame };
}

function quantile(values: number[], share: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  return +sorted[Math.ceil(share * sorted.length) - 1]!.toFixed(1);
}

const browser = await launchBrowser();
const rows = [];
try {
  for (const [name, widget, keys] of cases) {
    const page = await browser.newPage();
    const top = head(title(name), patternStyles(), patternScript());
    await page.setContent(render(html({ lang: 'en' }, top, body(form(widget)))));
    await page.keyboard.press('Tab');
    await page.evaluate(PROBE);
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const timings = new Map(keys.map((key) => [key, [] as Timing[]]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const key of keys) timings.get(key)!.push(await time(page, session, key));
    }
    for (const [key, all] of timings) {
      const [handled, frame] = [all.map((each) => each.handled), all.map((each) => each.frame)];
      rows.push({
        widget: name,
        key,
        'handled, median': quantile(handled, 0.5),
        'handled, 90%': quantile(handled, 0.9),
        'frame, median': quantile(frame, 0.5),
      });
    }
    await page.close();
  }
  console.table(rows);
  const machine = `${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0]!.toFixed(1)}`;
  console.log(`Chromium ${browser.version()}, ${machine}`);
} finally {
  await browser.close();
}

import { expect, vi } from 'vitest';
import type { Driver, KeyStep, Point, PointerStep } from '../drivers/driver.js';
import { probe, type Probe } from './probe.js';

/** For `vi.waitFor`, on a machine that may be busy. The config gives `expect.poll` as long. */
export const PATIENT = { timeout: 20_000, interval: 20 };

/** `role "name"`, a CSS selector, or a point. Only what is shown counts, and it must be one. */
export type Target = string | Point;

const CLICK: PointerStep[] = [{ type: 'pointerDown' }, { type: 'pointerUp' }];
const moveTo = (point: Point): PointerStep => ({ type: 'pointerMove', ...point });
const down = (key: string): KeyStep => ({ type: 'keyDown', key });
const up = (key: string): KeyStep => ({ type: 'keyUp', key });

/** The steps of `a`, or of `Control+Shift+End`. */
function chord(keys: string): KeyStep[] {
  const held = keys.split(/\+(?=.)/);
  return [...held.map(down), ...held.toReversed().map(up)];
}

/** What a person can do with the page in a driver's tab, and see in it. */
export function pageOf(driver: Driver) {
  async function run<Result>(expression: string): Promise<Result> {
    const wrapped = `(async () => JSON.stringify({ value: await (${expression}) }))()`;
    return JSON.parse(await driver.evaluate(wrapped)).value;
  }

  /** Calls a function in the page. Its arguments and result go as JSON. */
  const evaluate = <Args extends unknown[], Result>(
    call: (...args: Args) => Result,
    ...args: Args
  ) => run<Awaited<Result>>(`(${call})(...${JSON.stringify(args)})`);

  const ask = <Name extends keyof Probe>(name: Name, ...args: Parameters<Probe[Name]>) =>
    run<Awaited<ReturnType<Probe[Name]>>>(`(${probe})().${name}(...${JSON.stringify(args)})`);

  /** Waits until the target can be hit, and gives a point in fractions of its box. */
  const pointOn = async (target: Target, across = 0.5, down = 0.5) =>
    typeof target === 'string'
      ? vi.waitFor(() => ask('aim', target, across, down), PATIENT)
      : target;

  const focused = () => ask('focused');
  const press = (...chords: string[]) => driver.keys(chords.flatMap(chord));

  /** Does something that leaves the page, and waits until the next one is shown. */
  async function navigate(action: () => Promise<unknown>) {
    // A page that comes back from the cache has the mark of an earlier call.
    const mark = crypto.randomUUID();
    await run(`window.leftAt = '${mark}'`);
    await action();
    // Between two pages, Firefox can have a blank one.
    const arrived = `window.leftAt !== '${mark}' && document.readyState === 'complete' && !!location.host`;
    await vi.waitFor(async () => expect(await run(arrived), 'a new page').toBe(true), PATIENT);
  }

  return {
    evaluate,
    pointOn,
    navigate,

    async screenshot() {
      // WebKit gives what it painted last, which may be the page before.
      await run('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
      return driver.screenshot();
    },

    async goto(path: string) {
      const from = await run<string>('location.href');
      const { href, hash } = new URL(path, from);
      const staysInPage = hash && href === from.replace(/#.*|$/, hash);
      await (staysInPage ? driver.goto(href) : navigate(() => driver.goto(href)));
    },
    // From a timer, so that the page answers before it goes.
    back: () => navigate(() => run('setTimeout(() => history.back())')),
    reload: () => navigate(() => run('setTimeout(() => location.reload())')),

    async resize(width: number, height: number) {
      const size = () => run<number[]>('[innerWidth, innerHeight]');
      if (String(await size()) === String([width, height])) return;
      await driver.resize(width, height);
      await vi.waitFor(async () => expect(await size()).toEqual([width, height]), PATIENT);
    },

    /** Such as `tab "One" selected`; an active descendant follows after `>`. */
    focused,
    /** Such lines for all that is shown and matches. */
    shown: (target: string) => ask('shown', target),
    /** Such lines for all that is shown and has one of these roles. */
    tree: (...roles: string[]) => ask('tree', roles),
    text: (target: string) => ask('text', target),
    box: (target: string) => ask('box', target),

    /** What the page's first form would submit, as a query string. */
    submitted: () =>
      run<string>('String(new URLSearchParams(new FormData(document.querySelector("form"))))'),

    /** Starts to collect an event's details, and returns a reader of them. */
    async record(type: string) {
      const log = `window[${JSON.stringify(`recorded ${type}`)}]`;
      await run(`${log} = []`);
      await run(`document.addEventListener('${type}', (event) => ${log}.push(event.detail))`);
      return () => run<unknown[]>(log);
    },

    /** Moves the focus by script, to start somewhere. */
    focus: (target: string) => ask('focus', target),
    press,
    type: (text: string) => press(...text),

    /** Presses each key in turn, and checks what has the focus after it. */
    async keys(...steps: [key: string, focus: string][]) {
      for (const [key, focus] of steps) {
        await press(key);
        await expect.poll(focused, { message: `after ${key}` }).toBe(focus);
      }
    },

    hover: async (target: Target) => driver.pointer([moveTo(await pointOn(target))]),

    /** `holding` is a key such as `Shift`. */
    async click(target: Target, holding?: string) {
      const point = await pointOn(target);
      if (holding) await driver.keys([down(holding)]);
      await driver.pointer([moveTo(point), ...CLICK]);
      if (holding) await driver.keys([up(holding)]);
    },

    doubleClick: async (target: Target) =>
      driver.pointer([moveTo(await pointOn(target)), ...CLICK, ...CLICK]),

    async drag(from: Target, to: Target) {
      const [start, end] = [await pointOn(from), await pointOn(to)];
      const halfway = { x: (start.x + end.x) >> 1, y: (start.y + end.y) >> 1 };
      await driver.pointer([
        moveTo(start),
        { type: 'pointerDown' },
        moveTo(halfway),
        moveTo(end),
        { type: 'pointerUp' },
      ]);
    },

    wheel: async (over: Target, pixels: number) => driver.wheel(await pointOn(over), pixels),
  };
}

export type Page = ReturnType<typeof pageOf>;

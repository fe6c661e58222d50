import { component, li, p, pre, unsafeHtml } from 'tagwright';
import { defer, eventStream } from 'tagwright/server';
import { expect, test, vi } from 'vitest';
import { each, endless, never, reading, turn, turns } from './support.js';

test('is a response with one event for each item', async () => {
  const response = eventStream(each(li('a'), null, [li('b'), defer(each(li('c')))]), {
    headers: { 'x-app': '1' },
  });
  expect(response.headers.get('content-type')).toBe('text/event-stream');
  expect(response.headers.get('cache-control')).toContain('no-cache');
  expect(response.headers.get('x-app')).toBe('1');
  expect(await response.text()).toBe('data: <li>a</li>\n\ndata: <li>b</li><li>c</li>\n\n');
});

test('frames every kind of line break, so that text cannot start a field', async () => {
  const response = eventStream([pre('a\n\nevent: x\n b'), unsafeHtml('a\rb\r\nc\n')]);
  expect(await response.text()).toBe(
    'data: <pre>a\ndata: \ndata: event: x\ndata:  b</pre>\n\ndata: a\ndata: b\ndata: c\ndata: \n\n',
  );
});

test('writes a type, an id and source attributes', async () => {
  const Row = component('Row', () => li());
  const events = new Set([
    { event: 'row', id: 0, data: Row() },
    { event: 'end', data: null },
  ]);
  expect(await eventStream(events, { sourceMap: true }).text()).toBe(
    'event: row\nid: 0\ndata: <li data-tagwright-component="Row"></li>\n\nevent: end\ndata: \n\n',
  );
});

test('refuses what is not a list of nodes, and a field with a line break', async () => {
  expect(() => eventStream(p())).toThrow(/takes an iterable of nodes/);
  expect(() => eventStream('text')).toThrow(/not a string/);
  await expect(eventStream(each({ id: '1\ndata: x', data: 'a' })).text()).rejects.toThrow(/The id/);
});

test('sends no part of an event that fails', async () => {
  const events = [turn().then(() => p('a')), p('b', Promise.reject(new Error('down')))];
  const reader = reading(eventStream(events).body);
  await expect(reader.all()).rejects.toThrow('down');
  expect(reader.text).toBe('data: <p>a</p>\n\n');
});

test('waits for the client, and stops when it leaves', async () => {
  const rows = endless(() => li('x'.repeat(100)));
  const reader = reading(eventStream(rows.items).body);
  await reader.step();
  await turns(10);
  expect(rows.made).toBeLessThan(300);
  await reader.cancel();
  expect(rows.running).toBe(false);
});

test('an abort stops the event that is being written', async () => {
  const controller = new AbortController();
  const inner = endless(() => 'x');
  const { body } = eventStream(each(p(never(), inner.items)), { signal: controller.signal });
  const result = reading(body).all();
  await vi.waitUntil(() => inner.running, { timeout: 60_000 });
  controller.abort(new Error('enough'));
  await expect(result).rejects.toThrow('enough');
  await turn();
  expect(inner.running).toBe(false);
});

test('keeps an idle connection open with comments, until the client leaves', async () => {
  vi.useFakeTimers();
  try {
    const reader = reading(eventStream(new ReadableStream()).body);
    const first = reader.step();
    await vi.advanceTimersByTimeAsync(0);
    await vi.advanceTimersByTimeAsync(15_000);
    await first;
    expect(reader.text).toBe(':\n\n');
    await reader.cancel();
    expect(vi.getTimerCount()).toBe(0);
  } finally {
    vi.useRealTimers();
  }
});

test.each([0, Infinity, 2 ** 31])('sends no comments with keepAlive: %d', async (keepAlive) => {
  const timer = vi.spyOn(globalThis, 'setInterval');
  const reader = reading(eventStream(each(p('a'), never()), { keepAlive }).body);
  expect(await reader.until('\n\n')).toBe('data: <p>a</p>\n\n');
  expect(timer).not.toHaveBeenCalled();
  timer.mockRestore();
  await reader.cancel();
});

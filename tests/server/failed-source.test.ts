// Vitest fails the run if a stream's error goes uncaught.
import { EventEmitter } from 'node:events';
import { createReadStream } from 'node:fs';
import { pre } from 'tagwright';
import { defer, eventStream, htmlResponse, renderAsync } from 'tagwright/server';
import { expect, test } from 'vitest';

function missingFile() {
  const stream = createReadStream(new URL('missing.log', import.meta.url), 'utf8');
  return { stream, closed: new Promise((resolve) => stream.on('close', resolve)) };
}

const responses = [
  ['a page', (stream, init?) => htmlResponse(pre(stream), init)],
  ['an event stream', eventStream],
];

test.each(responses)(
  'a Node stream that fails before %s is read fails the body',
  async (_, respond) => {
    const { stream, closed } = missingFile();
    const response = respond(stream);
    await closed;
    await expect(response.text()).rejects.toThrow('ENOENT');
  },
);

test.each(responses)('and does no harm when %s answers a HEAD request', async (_, respond) => {
  const { stream, closed } = missingFile();
  const response = respond(stream, { method: 'HEAD' });
  await closed;
  expect(await response.text()).toBe('');
});

test('one that fails before the render starts goes to onError', async () => {
  const { stream, closed } = missingFile();
  const page = pre(defer(stream, { onError: (error) => error.code }));
  await closed;
  expect(await renderAsync(page)).toBe('<pre>ENOENT</pre>');
});

test('a feed that many pages share gains no listener', async () => {
  const feed = Object.assign(new EventEmitter(), {
    async *[Symbol.asyncIterator]() {
      yield 'news';
    },
  });
  expect(await renderAsync(pre(feed))).toBe('<pre>news</pre>');
  expect(feed.listenerCount('error')).toBe(0);
});

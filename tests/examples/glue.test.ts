import { once } from 'node:events';
import { createServer } from 'node:http';
import { li, ul } from 'tagwright';
import { renderToStream } from 'tagwright/server';
import { expect, onTestFinished, test } from 'vitest';
import { closeSignal, pipe, sendEvents } from '../../examples/frameworks/glue.js';
import { liveActivity } from '../../examples/hono/activity.js';

/** Makes one request. `outcome` is the error that `handle` ended with, or 'quiet'. */
async function request(handle) {
  let outcome;
  const server = createServer((_request, response) => {
    outcome = handle(response).then(
      () => 'quiet',
      (error) => error,
    );
  });
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const response = await fetch(`http://127.0.0.1:${server.address().port}`);
  return { reader: response.body.getReader(), outcome };
}

test('a client that leaves while the page waits for data stops its source', async () => {
  let cancel;
  const cancelled = new Promise((resolve) => (cancel = resolve));
  const idle = new ReadableStream({ cancel });
  const { reader, outcome } = await request((response) => pipe(renderToStream(ul(idle)), response));
  await reader.cancel();
  await cancelled;
  expect(await outcome).toBe('quiet');
});

test('an event stream opens before its first event, and ends quietly', async () => {
  const { reader, outcome } = await request((response) =>
    sendEvents(liveActivity(undefined, closeSignal(response)), response),
  );
  await reader.cancel();
  expect(await outcome).toBe('quiet');
});

test('content that fails breaks the response, and is reported', async () => {
  let fail;
  const late = new Promise((_resolve, reject) => (fail = reject));
  const { reader, outcome } = await request((response) =>
    pipe(renderToStream(ul(li('First'), late)), response),
  );
  await reader.read();
  fail(new Error('No database'));
  await expect(reader.read()).rejects.toThrow();
  expect((await outcome).message).toBe('No database');
});

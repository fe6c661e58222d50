// What lies between web streams and Node's request and response.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream as WebStream } from 'node:stream/web';

/** Sends a stream as the body. A client that leaves cancels the stream, and is no error. */
export async function pipe(stream: ReadableStream<Uint8Array>, response: ServerResponse) {
  try {
    // Given the web stream itself, `pipeline` would not cancel it until its next chunk.
    await pipeline(Readable.fromWeb(stream as WebStream), response);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  }
}

/** Sends the result of `eventStream`. The headers go at once, as the first event may be far off. */
export function sendEvents(events: Response, response: ServerResponse) {
  response.writeHead(events.status, Object.fromEntries(events.headers)).flushHeaders();
  return pipe(events.body!, response);
}

/** Aborts when the response ends or the client leaves. */
export function closeSignal(response: ServerResponse): AbortSignal {
  const controller = new AbortController();
  response.once('close', () => controller.abort());
  return controller.signal;
}

/** Browsers let any site post a form, so the server must check where it came from. */
export const isSameOrigin = ({ headers }: IncomingMessage): boolean =>
  headers.origin === `http://${headers.host}`;

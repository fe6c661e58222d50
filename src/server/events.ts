import { toChildren } from '../tree/children.js';
import { fail, kindOf } from '../tree/errors.js';
import type { Child } from '../tree/nodes.js';
import { isAsync, isPlainObject } from '../tree/objects.js';
import type { Anything } from '../types/content.js';
import { Cursor } from './cursor.js';
import { Output, type Producer } from './output.js';
import { respond } from './response.js';
import { renderAsync } from './settle.js';

/** A fragment with the other fields of a server-sent event. */
export interface ServerEvent {
  readonly data: Anything;
  /** The event's type. The default is `message`. */
  readonly event?: string | undefined;
  /** Comes back in the `Last-Event-ID` header when the browser reconnects. */
  readonly id?: string | number | undefined;
}

export interface EventStreamInit extends ResponseInit {
  /** Stops the source, and ends the stream with the signal's reason as its error. */
  readonly signal?: AbortSignal | undefined;
  /** The request's method. For `HEAD` nothing is written, and the source is closed at once. */
  readonly method?: string | undefined;
  /** Writes `data-tagwright-source` and `data-tagwright-component` attributes. */
  readonly sourceMap?: boolean | undefined;
  /** Milliseconds between keep-alive comments: 15,000. With 0 or `Infinity` there are none. */
  readonly keepAlive?: number | undefined;
}

class Message {
  constructor(
    readonly fields: string,
    readonly roots: readonly Child[],
  ) {}
}

const PLACE = { name: 'eventStream', flags: 0 };

/**
 * A `Response` that sends each item as one server-sent event, whose data is the item's HTML.
 *
 * @example
 * async function* updates() {
 *   for await (const build of builds) yield { id: build.id, data: li(build.status) };
 * }
 * app.get('/live', () => eventStream(updates()));
 */
export function eventStream(
  nodes: AsyncIterable<Anything | ServerEvent> | Iterable<Anything | ServerEvent>,
  init?: EventStreamInit,
): Response {
  const cursor = new Cursor(toSource(nodes), 'eventStream()');
  const producer = eventProducer(cursor, init?.keepAlive ?? 15_000, init?.sourceMap);
  return respond(new Output(producer, init).stream, init, {
    'content-type': 'text/event-stream',
    'cache-control': 'no-cache, no-transform',
    // Without this, nginx holds events back until its buffer is full.
    'x-accel-buffering': 'no',
  });
}

/** A timer takes a longer delay than this for 1 ms. */
const LONGEST_DELAY = 2 ** 31 - 1;

function eventProducer(
  cursor: Cursor,
  keepAlive: number,
  sourceMap: boolean | undefined,
): Producer {
  const left = new AbortController();
  const options = { signal: left.signal, sourceMap };
  let timer: ReturnType<typeof setInterval> | undefined;
  const producer: Producer = {
    async run(output) {
      if (keepAlive > 0 && keepAlive <= LONGEST_DELAY) {
        timer = setInterval(() => output.full || output.write(':\n\n'), keepAlive);
      }
      try {
        for (let item = await cursor.next(); !item.done; item = await cursor.next()) {
          const { fields, roots } = toMessage(item.value);
          const html = await renderAsync(roots as never, options);
          if (fields || html) {
            output.write(`${fields}data: ${html.replace(/\r\n?|\n/g, '\ndata: ')}\n\n`);
          }
          await output.wanted();
        }
      } finally {
        producer.stop(undefined);
      }
    },
    stop(reason) {
      clearInterval(timer);
      left.abort(reason);
      void cursor.stop();
    },
  };
  return producer;
}

function toSource(nodes: unknown): AsyncIterable<unknown> {
  if (typeof nodes === 'object' && nodes) {
    if (Symbol.asyncIterator in nodes) return nodes as AsyncIterable<unknown>;
    // An array's promises are running already, and a rejection must not go unhandled meanwhile.
    if (Array.isArray(nodes)) return inTurn(nodes.map(toMessage));
    if (Symbol.iterator in nodes) return inTurn(nodes as Iterable<unknown>);
  }
  fail(`eventStream() takes an iterable of nodes, not ${kindOf(nodes)}`);
}

async function* inTurn(items: Iterable<unknown>): AsyncIterable<unknown> {
  yield* items;
}

function toMessage(item: unknown): Message {
  if (item instanceof Message) return item;
  if (!isPlainObject(item) || isAsync(item) || !('data' in item)) {
    return new Message('', toChildren(PLACE, [item]));
  }
  const { data, event, id } = item as ServerEvent;
  return new Message(field('event', event) + field('id', id), toChildren(PLACE, [data]));
}

function field(name: string, value: string | number | undefined): string {
  if (value === undefined) return '';
  if (/[\r\n\0]/.test(`${value}`)) fail(`The ${name} of an event cannot hold a line break or NUL`);
  return `${name}: ${value}\n`;
}

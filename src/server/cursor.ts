import { fail } from '../tree/errors.js';
import { nextTurn } from './turn.js';

/** A source that never really waits would otherwise keep timers and other clients from running. */
const ITEMS_PER_TURN = 2048;

const claimed = /* @__PURE__ */ new WeakSet<object>();

/** One pass over an async iterable, which can be stopped at any moment. */
export class Cursor<Item = unknown> {
  readonly #iterator: AsyncIterator<Item>;
  #count = 0;
  #ended = false;

  /** `place` names where the source stands, for an error. */
  constructor(source: AsyncIterable<Item>, place: string) {
    if (claimed.has(source)) {
      fail(`${place} was given an async iterator that is already used: make one for each use`);
    }
    this.#iterator = iteratorOf(source);
    if ('next' in source) claimed.add(source);
  }

  async next(): Promise<IteratorResult<Item>> {
    if (++this.#count % ITEMS_PER_TURN === 0) await nextTurn();
    if (this.#ended) return { done: true, value: undefined };
    const result = await this.#iterator.next();
    if (result.done) this.#ended = true;
    return result;
  }

  /** Does not wait: a generator only ends once the `await` that it is in has. */
  async stop(): Promise<void> {
    if (this.#ended) return;
    this.#ended = true;
    try {
      await this.#iterator.return?.();
    } catch {
      // The render is over, and has told its caller why.
    }
  }
}

/** The iterators of streams put `return` behind a read, which on an idle stream never ends. */
function iteratorOf<Item>(source: AsyncIterable<Item>): AsyncIterator<Item> {
  const stopped = { done: true, value: undefined } as const;
  if (source instanceof ReadableStream) {
    const reader = (source as ReadableStream<Item>).getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<Item>>,
      return: () => reader.cancel().then(() => stopped),
    };
  }
  const iterator = source[Symbol.asyncIterator]();
  if (!isNodeStream(source)) return iterator;
  // It may fail before its first read, which then reports the error.
  source.on?.('error', () => {});
  return {
    next: () => iterator.next(),
    return: async () => (source.destroy(), stopped),
  };
}

interface NodeStream {
  on?(event: 'error', listener: () => void): void;
  destroy(): void;
}

function isNodeStream(source: object): source is NodeStream {
  return 'pipe' in source && 'destroy' in source && typeof source.destroy === 'function';
}

import { onAbort } from './abort.js';
import { nextTurn } from './turn.js';
import { noteUsed, whenDropped } from './unread.js';

/** The most UTF-16 code units in a chunk, and how far writing runs ahead of the reader. */
export const CHUNK_SIZE = 16_384;

/** Where text goes. A writer that finds no `room` left waits for `drain` before it goes on. */
export interface Sink {
  write(text: string): void;
  readonly room: number;
  drain(): Promise<void>;
}

/** It must not refer to the request's signal, which would keep a dropped stream from collection. */
export interface Producer {
  /** Writes everything. It is called on the first read, so an unread stream holds nothing open. */
  run(output: Output): Promise<void>;
  /** The reader left or the signal aborted, perhaps before `run`. */
  readonly stop: (reason?: unknown) => void;
}

interface Request {
  readonly signal?: AbortSignal | undefined;
  readonly method?: string | undefined;
}

const encoder = /* @__PURE__ */ new TextEncoder();

/** A stream of UTF-8. Text goes out once it fills a chunk, or once its writer has to wait. */
export class Output implements Sink {
  readonly stream: ReadableStream<Uint8Array>;
  readonly #producer: Producer;
  readonly #unwatch: () => void;
  #controller!: ReadableStreamDefaultController<Uint8Array>;
  #buffer = '';
  #started = false;
  #reading = false;
  #scheduled = false;
  #awaitingRead: (() => void)[] = [];
  /** Set when the producer is done: how to end the stream after the last of the text. */
  #finish: (() => void) | undefined;
  #left: { readonly reason: unknown } | undefined;

  constructor(producer: Producer, request: Request | undefined) {
    this.#producer = producer;
    this.stream = new ReadableStream<Uint8Array>(
      {
        start: (controller) => void (this.#controller = controller),
        pull: () => this.#pull(),
        cancel: (reason) => {
          this.#unwatch();
          this.#leave(reason);
          // Gives `finally` blocks the time to run before the caller goes on.
          return nextTurn();
        },
      },
      { highWaterMark: 0 },
    );
    whenDropped(this.stream, producer.stop);
    const isHead = request?.method === 'HEAD';
    this.#unwatch = onAbort(isHead ? undefined : request?.signal, (reason) => {
      this.#leave(reason);
      this.#controller.error(reason);
    });
    if (isHead) {
      this.#leave(undefined);
      this.#controller.close();
    }
  }

  get room(): number {
    return this.#left ? 0 : CHUNK_SIZE - this.#buffer.length;
  }

  get full(): boolean {
    return this.room <= 0;
  }

  write(text: string): void {
    if (this.#left || this.#finish) return;
    this.#buffer += text;
    this.#offer();
  }

  async drain(): Promise<void> {
    while (this.full) await this.wanted();
  }

  /** Resolves when the reader asks for more, or is asking now. Rejects if it has left. */
  async wanted(): Promise<void> {
    if (!this.#reading && !this.#left) {
      await new Promise<void>((resolve) => this.#awaitingRead.push(resolve));
    }
    if (this.#left) throw this.#left.reason;
  }

  #pull(): void {
    this.#reading = true;
    this.#wake();
    if (this.#started) return this.#offer();
    this.#started = true;
    noteUsed(this.stream);
    this.#producer.run(this).then(
      () => this.#end(() => this.#controller.close()),
      (error: unknown) => this.#end(() => this.#controller.error(error)),
    );
  }

  #end(finish: () => void): void {
    this.#finish = finish;
    this.#offer();
  }

  #leave(reason: unknown): void {
    noteUsed(this.stream);
    this.#left = { reason };
    this.#reading = false;
    this.#buffer = '';
    this.#producer.stop(reason);
    this.#wake();
  }

  #wake(): void {
    for (const resolve of this.#awaitingRead.splice(0)) resolve();
  }

  #offer(): void {
    if (!this.#reading) return;
    if (this.#finish && !this.#buffer) {
      this.#unwatch();
      this.#finish();
    } else if (this.#finish || this.full) {
      this.#send();
    } else if (this.#buffer && !this.#scheduled) {
      this.#scheduled = true;
      void nextTurn().then(() => {
        this.#scheduled = false;
        if (this.#reading) this.#send();
      });
    }
  }

  #send(): void {
    let end = Math.min(this.#buffer.length, CHUNK_SIZE);
    const isLast = this.#finish && end === this.#buffer.length;
    // The first half of a surrogate pair waits for its second, which the next child may hold.
    if (!isLast && (this.#buffer.charCodeAt(end - 1) & 0xfc00) === 0xd800) end--;
    if (!end) return;
    const chunk = encoder.encode(this.#buffer.slice(0, end));
    this.#buffer = this.#buffer.slice(end);
    this.#reading = false;
    this.#controller.enqueue(chunk);
  }
}

/** Keeps text that must be sent whole. It takes a chunk's worth for each read of `output`. */
export class Draft implements Sink {
  text = '';
  #limit = CHUNK_SIZE;

  constructor(readonly output: Output) {}

  get room(): number {
    return this.#limit - this.text.length;
  }

  write(text: string): void {
    this.text += text;
  }

  drain(): Promise<void> {
    this.#limit = this.text.length + CHUNK_SIZE;
    return this.output.wanted();
  }
}

import { fork, type ChildProcess as Forked } from 'node:child_process';
import { FileError } from '../errors.js';
import type { Outcome } from '../jobs.js';
import { explainEnd } from './heap.js';
import type { Reply, Request } from './protocol.js';

// By default V8 lets a heap grow to four times what is alive before it collects, and then keeps the
// garbage that is made while it marks. Nothing here minds a pause.
const FLAGS = ['--heap-growing-percent=12', '--no-incremental-marking'];

/** The command's end of `child.ts`. */
export class ChildProcess {
  hasEnded = false;
  readonly #child: Forked;
  #stderr = '';
  #onEnd: ((ending: string) => void) | undefined;

  /** Nothing where no process can be started, as under Node's permission model. */
  static start(): ChildProcess | undefined {
    try {
      // It takes this process's options, and with them its limit on memory.
      const child = new ChildProcess(
        fork(new URL('./child.js', import.meta.url), {
          execArgv: [...FLAGS, ...process.execArgv],
          serialization: 'advanced',
          stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
        }),
      );
      return child.#child.pid === undefined ? undefined : child;
    } catch {
      return undefined;
    }
  }

  private constructor(child: Forked) {
    this.#child = child;
    const end = (ending: string): void => {
      this.hasEnded = true;
      this.#onEnd?.(ending);
    };
    this.#child.stderr?.on('data', (text) => (this.#stderr += text));
    this.#child.on('error', (error) => end(error.message));
    this.#child.on('close', (code, signal) => end(signal ?? `exit code ${code}`));
  }

  /** Gives all that comes of a file, or none of it. One request at a time. */
  ask(request: Request): Promise<Outcome<unknown>> {
    const received = { output: [] as Buffer[], messages: [] as Buffer[] };
    return new Promise<Outcome<unknown>>((resolve, reject) => {
      this.#onEnd = (ending) =>
        reject(new FileError(explainEnd(ending, this.#stderr, request.source.size)));
      this.#child.on('message', (reply: Reply) => {
        if (reply.kind === 'failed') reject(new FileError(reply.cause, reply.place));
        else if (reply.kind !== 'done') received[reply.kind].push(reply.bytes);
        else {
          const [output, messages] = [textOf(received.output), linesOf(received.messages)];
          resolve({ output, messages, summary: reply.summary });
        }
      });
      // It fails only if the child has ended, which is told with its cause.
      this.#child.send(request, () => {});
    }).finally(() => this.#child.removeAllListeners('message'));
  }

  close(): void {
    if (this.#child.connected) this.#child.disconnect();
  }
}

function* textOf(batches: readonly Buffer[]): Iterable<string> {
  for (const bytes of batches) yield bytes.toString();
}

function* linesOf(batches: readonly Buffer[]): Iterable<string> {
  let rest = '';
  for (const text of textOf(batches)) {
    const lines = (rest + text).split('\n');
    rest = lines.pop()!;
    yield* lines;
  }
}

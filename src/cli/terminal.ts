import { causeOf, EXIT } from './errors.js';

const COLOURS = { red: 31, yellow: 33, green: 32, bold: 1, dim: 2 } as const;

export type Paint = (colour: keyof typeof COLOURS, text: string) => string;

/** Colours for a terminal, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
export function painterFor(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv): Paint {
  const wanted =
    env.FORCE_COLOR === undefined
      ? stream.isTTY && env.TERM !== 'dumb'
      : !/^(0|false)$/.test(env.FORCE_COLOR);
  if (!wanted || env.NO_COLOR) return (_, text) => text;
  return (colour, text) => `\x1b[${COLOURS[colour]}m${text}\x1b[0m`;
}

/** Replaces what would drive a terminal or reorder a line, one character for one. */
export function printable(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (character) => {
    if (character === '\t') return ' ';
    return character < ' ' ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : '\ufffd';
  });
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** A run that ends sooner shows no progress. In a log, each report is a line, so they are rarer. */
const QUIET_MS = { terminal: 500, log: 5000 };
const REDRAW_MS = 100;
const BATCH_LENGTH = 2 ** 16;

type Stream = NodeJS.WritableStream & { isTTY?: boolean };

/** Results go to standard output; messages and progress to standard error. */
export class Terminal {
  #batch = '';
  #closed = false;
  #progressShown = false;
  #nextProgress: number;

  constructor(
    readonly stdout: Stream,
    readonly stderr: Stream,
    readonly now: () => number = () => performance.now(),
  ) {
    this.#nextProgress = now() + (stderr.isTTY ? QUIET_MS.terminal : QUIET_MS.log);
    // A failed write is handled where it is made. Without a listener it would also be thrown.
    for (const stream of [stdout, stderr]) stream.on('error', () => {});
  }

  /** Resolves once there is room for more, so a slow reader does not fill the memory. */
  async print(text: string): Promise<void> {
    this.#batch += text;
    if (this.stdout.isTTY || this.#batch.length >= BATCH_LENGTH) await this.flush();
  }

  async flush(): Promise<void> {
    const text = this.#batch;
    this.#batch = '';
    if (!text || this.#closed) return;
    this.clearProgress();
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
      this.stdout.write(text, resolve),
    );
    if (!error) return;
    this.#closed = true;
    // A reader that has seen enough, such as `head`, is no fault, and the exit code still counts.
    if (error.code === 'EPIPE' || error.code === 'ECONNRESET') return;
    this.say(`tagwright: cannot write to standard output: ${causeOf(error)}`);
    process.exitCode = EXIT.trouble;
  }

  say(line: string): void {
    this.clearProgress();
    this.stderr.write(`${printable(line)}\n`);
  }

  progress(verb: string, done: number, total: number): void {
    const now = this.now();
    if (now < this.#nextProgress) return;
    this.#nextProgress = now + (this.stderr.isTTY ? REDRAW_MS : QUIET_MS.log);
    const text = `${verb} ${done.toLocaleString('en-US')} of ${count(total, 'file')}`;
    this.#progressShown = this.stderr.isTTY === true;
    this.stderr.write(this.#progressShown ? `\r${text}\x1b[K` : `${text} so far\n`);
  }

  clearProgress(): void {
    if (this.#progressShown) this.stderr.write('\r\x1b[K');
    this.#progressShown = false;
  }
}

// The process that works on large files, one at a time. It only reads, so it may die at any point.
import { decode } from '../decode.js';
import { causeOf, FileError } from '../errors.js';
import { JOBS, type Job } from '../jobs.js';
import { bytesOf } from '../source.js';
import { printable } from '../terminal.js';
import type { Reply, Request } from './protocol.js';

const BATCH_LENGTH = 2 ** 16;

function send(reply: Reply): Promise<void> {
  // A reply fails only if the command has gone.
  return new Promise((resolve) => {
    process.send!(reply, (error: Error | null) => (error ? process.exit() : resolve()));
  });
}

/** Gathers small pieces and cuts large ones, never inside a surrogate pair. */
function* batchesOf(pieces: Iterable<string>): Iterable<Buffer> {
  let rest = '';
  for (const piece of pieces) {
    rest += piece;
    while (rest.length > BATCH_LENGTH) {
      const end = BATCH_LENGTH + (rest.codePointAt(BATCH_LENGTH - 1)! > 0xffff ? 1 : 0);
      yield Buffer.from(rest.slice(0, end));
      rest = rest.slice(end);
    }
  }
  if (rest) yield Buffer.from(rest);
}

function* linesOf(messages: Iterable<string>): Iterable<string> {
  for (const message of messages) yield `${printable(message)}\n`;
}

async function answer({ job, source, order }: Request): Promise<void> {
  try {
    const work = (await JOBS[job]()) as Job<unknown, unknown>;
    const { output, messages, summary } = work(await decode(bytesOf(source)), order);
    for (const bytes of batchesOf(output)) await send({ kind: 'output', bytes });
    for (const bytes of batchesOf(linesOf(messages))) await send({ kind: 'messages', bytes });
    await send({ kind: 'done', summary });
  } catch (error) {
    const place = error instanceof FileError ? error.place : undefined;
    await send({ kind: 'failed', cause: causeOf(error), place });
  }
}

process.on('message', answer);

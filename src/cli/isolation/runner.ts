import { decode } from '../decode.js';
import { JOBS, type Job, type JobName, type OrderOf, type OutcomeOf } from '../jobs.js';
import { bytesOf, type Source } from '../source.js';
import type { ChildProcess } from './child-process.js';
import { surelyFits } from './heap.js';

/**
 * Does a job on one file after another. A full heap cannot be caught, and can end the process even
 * from a worker thread, so a file that might fill it goes to a child process.
 */
export class Runner<Name extends JobName> {
  #work: Job<unknown, unknown> | undefined;
  #child: ChildProcess | undefined;

  constructor(readonly job: Name) {}

  async run(source: Source, order: OrderOf<Name>): Promise<OutcomeOf<Name>> {
    if (surelyFits(source.size)) {
      this.#work ??= (await JOBS[this.job]()) as Job<unknown, unknown>;
      return this.#work(await decode(bytesOf(source)), order) as OutcomeOf<Name>;
    }
    if (!this.#child || this.#child.hasEnded) {
      this.#child = new (await import('./child-process.js')).ChildProcess();
    }
    return (await this.#child.ask({ job: this.job, source, order })) as OutcomeOf<Name>;
  }

  close(): void {
    this.#child?.close();
  }
}

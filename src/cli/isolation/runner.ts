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
    const child = surelyFits(source.size) ? undefined : await this.#liveChild();
    if (child) return (await child.ask({ job: this.job, source, order })) as OutcomeOf<Name>;
    this.#work ??= (await JOBS[this.job]()) as Job<unknown, unknown>;
    return this.#work(await decode(bytesOf(source)), order) as OutcomeOf<Name>;
  }

  close(): void {
    this.#child?.close();
  }

  async #liveChild(): Promise<ChildProcess | undefined> {
    if (!this.#child || this.#child.hasEnded) {
      this.#child = (await import('./child-process.js')).ChildProcess.start();
    }
    return this.#child;
  }
}

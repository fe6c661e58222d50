// The work on one file, apart from any terminal or disk, so that another process can do it.
import type { Decoded } from './decode.js';

/** What comes of a file. Nothing of it has been shown or written yet. */
export interface Outcome<Summary> {
  /** The pieces of a report or a module. */
  readonly output: Iterable<string>;
  /** Lines for standard error. */
  readonly messages: Iterable<string>;
  readonly summary: Summary;
}

/** Its order and its summary are plain data, which `structuredClone` can copy. */
export type Job<Order, Summary> = (file: Decoded, order: Order) => Outcome<Summary>;

export const JOBS = {
  check: async () => (await import('./check-file.js')).checkFile,
  convert: async () => (await import('./convert-file.js')).convertFile,
};

export type JobName = keyof typeof JOBS;

type JobNamed<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type OrderOf<Name extends JobName> = Parameters<JobNamed<Name>>[1];
export type OutcomeOf<Name extends JobName> = ReturnType<JobNamed<Name>>;

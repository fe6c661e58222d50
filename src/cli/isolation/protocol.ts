// What the command and its child process say to each other.
import type { Place } from '../errors.js';
import type { JobName } from '../jobs.js';
import type { Source } from '../source.js';

export interface Request {
  readonly job: JobName;
  readonly source: Source;
  readonly order: unknown;
}

/** Text goes as UTF-8, which the command can hold outside its heap until all of it has come. */
export type Reply =
  | { readonly kind: 'output' | 'messages'; readonly bytes: Buffer }
  | { readonly kind: 'done'; readonly summary: unknown }
  | { readonly kind: 'failed'; readonly cause: string; readonly place: Place | undefined };

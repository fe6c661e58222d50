import type { Placed } from '../../config/disable.js';
import type { Related } from '../../lint/findings/finding.js';

/** A finding of `check` or `lint`. Lines and columns start at 1. */
export interface Entry extends Placed {
  /** Only `lint` has a trail. */
  readonly related?: readonly Related[];
}

export interface Totals {
  files: number;
  filesWithFindings: number;
  unread: number;
  error: number;
  warning: number;
}

/** Turns findings into output piece by piece, so that none of it has to be held. */
export interface Reporter {
  file(name: string, text: string, findings: readonly Entry[]): Iterable<string>;
  end(totals: Totals): string;
}

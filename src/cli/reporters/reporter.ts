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
  readonly unread: { readonly name: string; readonly cause: string }[];
  error: number;
  warning: number;
  readonly byCode: Map<string, number>;
}

/**
 * Turns findings into output piece by piece, so that none of it has to be held. It keeps no state,
 * since the files of one run may be reported on in different processes.
 */
export interface Reporter {
  /** For a file with findings. `isFirst` says that none before it had any. */
  file(name: string, text: string, findings: readonly Entry[], isFirst: boolean): Iterable<string>;
  end(totals: Totals): string;
}

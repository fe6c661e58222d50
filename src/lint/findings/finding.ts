import type { Placed } from '../../config/disable.js';

/** A place in the source, with what is there. Lines and columns start at 1. */
export interface Related {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

export interface LintFinding extends Placed {
  /** The trail from this place to each element. */
  readonly related: readonly Related[];
}

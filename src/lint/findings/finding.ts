import type { Code } from '../../validate/codes.js';

/** A place in the source, with what is there. Lines and columns start at 1. */
export interface Related {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

export interface LintFinding {
  readonly line: number;
  readonly column: number;
  readonly severity: 'error' | 'warning';
  readonly code: Code;
  readonly message: string;
  /** The trail from this place to each element. */
  readonly related: readonly Related[];
}

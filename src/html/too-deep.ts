import { shown } from '../model/quoting.js';
import { MAX_DEPTH } from '../tree/errors.js';

/** Refuses text whose elements nest past the limit. */
export class TooDeepError extends RangeError {
  constructor(
    element: string,
    readonly line: number,
    readonly column: number,
    reason = `the limit is ${MAX_DEPTH} levels`,
  ) {
    super(`<${shown(element)}> at line ${line}, column ${column} is nested too deep: ${reason}`);
  }
}

import { p } from '../../index.js';
import type { IdOf } from './ids.js';
import type { Inline } from './name.js';
import { part, type Parts } from './parts.js';

export interface Notes {
  /** Advice that is shown with the control and read after its name. */
  readonly hint?: Inline;
  /** What is wrong with the value. It marks the control as invalid. */
  readonly error?: Inline;
}

/** A control's hint and error, and the attributes that tie them to it. */
export function notesFor(idOf: IdOf, { hint, error }: Notes, parts?: Parts<'hint' | 'error'>) {
  const ids = [hint && idOf('hint'), error && idOf('error')].filter(Boolean);
  return {
    hint: hint ? p({ ...part('tgw-hint', parts?.hint), id: idOf('hint') }, hint) : null,
    error: error ? p({ ...part('tgw-error', parts?.error), id: idOf('error') }, error) : null,
    describedBy: ids.join(' ') || undefined,
    invalid: error ? true : undefined,
  };
}

import { p } from '../../index.js';
import type { IdOf } from './ids.js';
import type { ControlLabel, Inline } from './name.js';
import { part, type Part, type Parts } from './parts.js';

export interface Notes {
  /** Advice that is shown with the control and read after its name. */
  readonly hint?: Inline;
  /** What is wrong with the value. It marks the control as invalid. */
  readonly error?: Inline;
}

/** A labelled control that a form submits. */
export interface ControlProps extends Notes {
  readonly id: string;
  readonly label: ControlLabel;
  /** The name that a form submits. The id by default. */
  readonly name?: string | undefined;
  readonly disabled?: boolean | undefined;
}

/** A control that is on or off. */
export interface OnOffProps {
  readonly id?: string | undefined;
  /** With a name, a form submits `value` while the control is on. */
  readonly name?: string | undefined;
  readonly value?: string | undefined;
  readonly disabled?: boolean | undefined;
  readonly attributes?: Parts<'root' | 'input'> | undefined;
}

/** A control's hint and error, and the attributes that tie them to it. */
export function notesFor(
  idOf: IdOf,
  { hint, error }: Notes,
  parts: Parts<'hint' | 'error'> | undefined,
  control?: Part,
) {
  const given = control?.['aria-describedby'];
  const ids = [hint && idOf('hint'), error && idOf('error'), given].flat().filter(Boolean);
  return {
    hint: hint ? p({ ...part('tgw-hint', parts?.hint), id: idOf('hint') }, hint) : null,
    error: error ? p({ ...part('tgw-error', parts?.error), id: idOf('error') }, error) : null,
    describedBy: ids.join(' ') || undefined,
    invalid: error ? true : undefined,
  };
}

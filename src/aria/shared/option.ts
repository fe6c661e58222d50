import type { Key } from './ids.js';
import type { Label } from './name.js';
import type { Parts } from './parts.js';

/** One checkbox or radio button of a group. */
export interface Option<K extends Key = Key> {
  /** The value that the form submits. */
  readonly key: K;
  readonly label: Label;
  readonly disabled?: boolean | undefined;
  readonly attributes?: Parts<'option' | 'input'> | undefined;
}

// The rules on which the Nu checker, `validate` and the types differ. A difference that no entry
// explains fails the run. So does one that is not among the entry's cases in pins.tsv.
import type { Entry } from './compare.js';
import { NOT_NU } from './disagreements/nu-accepts.js';
import { ONLY_NU } from './disagreements/nu-refuses.js';
import { OUR_GAPS } from './disagreements/our-gaps.js';
import { NOT_TYPES, ONLY_TYPES } from './disagreements/types.js';

export const DISAGREEMENTS: readonly Entry[] = [
  ...ONLY_NU,
  ...NOT_NU,
  ...OUR_GAPS,
  ...ONLY_TYPES,
  ...NOT_TYPES,
];

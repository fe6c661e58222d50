import type { Facts } from '../facts.js';
import type { Inputs } from '../read/inputs.js';
import type { Dispute } from './disputes.js';
import type { ParseSelector } from './selectors.js';

/** What every step of building the model reads. `facts` has the patches applied. */
export interface Context extends Inputs {
  readonly facts: Facts;
  readonly parse: ParseSelector;
  /** Each step adds those that it finds. */
  readonly disputes: Dispute[];
}

import type { Value } from '../evaluate/values.js';
import type { Branch } from './branch.js';
import { Drawing, type Subject } from './drawing.js';
import { Facts } from './facts.js';

const MOST_STATES = 256;

/** Draws states of some markup until each side of each choice has been in one. */
export function* statesOf(subject: Subject, value: Value, trunk: Branch): Generator<Drawing> {
  for (let count = 0; count === 0 || (count < MOST_STATES && subject.budget > 0); count++) {
    const facts = new Facts();
    let isNew = count === 0;
    // One state takes in as many of the waiting sides as do not contradict each other.
    for (const branch of trunk.waiting) {
      subject.budget--;
      const fits = facts.assume(branch.outcomes);
      // One that contradicts only itself is never reached.
      if (fits || !isNew) trunk.waiting.delete(branch);
      isNew ||= fits;
    }
    if (!isNew) return;
    yield new Drawing(subject, { facts, undecided: 'decide', isGenerous: false }, value, trunk);
  }
}

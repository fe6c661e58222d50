import { truthOf } from '../evaluate/choices.js';
import type { Primitive, Unknown, Value } from '../evaluate/values.js';

/** One attempt to make a condition hold gives up after this many steps. */
const MOST_STEPS = 2000;

/** What is taken to be true of the unknowns, in one state of a function. */
export class Facts {
  readonly #truths = new Map<Unknown, boolean>();
  readonly #values = new Map<Unknown, Primitive>();
  /** The unknowns that have been settled, in order. */
  readonly #trail: Unknown[] = [];
  #steps = 0;

  /** With `spreadsAreEmpty`, a prop that a spread may have brought is taken to be missing. */
  constructor(readonly spreadsAreEmpty = false) {}

  /** Whether a value is truthy, if that follows from what has been assumed. */
  truthOf(value: Value): boolean | undefined {
    this.#steps = 0;
    return this.#read(value);
  }

  /** Assumes what makes each test come out so. If that cannot be, nothing is assumed. */
  assume(outcomes: readonly (readonly [test: Value, outcome: boolean])[]): boolean {
    this.#steps = 0;
    return this.#attempt(() => outcomes.every(([test, outcome]) => this.#settle(test, outcome)));
  }

  #read(value: Value): boolean | undefined {
    const known = truthOf(value);
    if (known !== undefined || ++this.#steps > MOST_STEPS) return known;
    if (value.kind === 'unknown') return this.#ofUnknown(value);
    if (value.kind !== 'choice') return undefined;
    const test = this.#read(value.test);
    if (test !== undefined)
      return test && value.yes === value.test ? true : this.#read(test ? value.yes : value.no);
    const yes = value.yes === value.test || this.#read(value.yes);
    return yes !== undefined && yes === this.#read(value.no) ? yes : undefined;
  }

  #ofUnknown(value: Unknown): boolean | undefined {
    if (this.spreadsAreEmpty && value.isGuess)
      return !!value.comparison && value.comparison.to === undefined;
    if (this.#truths.has(value)) return this.#truths.get(value);
    if (this.#values.has(value)) return !!this.#values.get(value);
    if (!value.comparison) return undefined;
    const { subject, to } = value.comparison;
    if (this.#values.has(subject)) return this.#values.get(subject) === to;
    return this.#ofUnknown(subject) === !to ? false : undefined;
  }

  #settle(value: Value, outcome: boolean): boolean {
    const known =
      value.kind === 'unknown' ? (truthOf(value) ?? this.#ofUnknown(value)) : truthOf(value);
    if (known !== undefined) return known === outcome;
    if (++this.#steps > MOST_STEPS) return false;
    if (value.kind === 'choice') {
      const { test, yes, no } = value;
      return (
        this.#attempt(
          () =>
            (yes === test ? outcome : truthOf(yes) !== !outcome) &&
            this.#settle(test, true) &&
            (yes === test || this.#settle(yes, outcome)),
        ) ||
        this.#attempt(
          () => truthOf(no) !== !outcome && this.#settle(test, false) && this.#settle(no, outcome),
        )
      );
    }
    const settled = value as Unknown;
    this.#trail.push(settled);
    this.#truths.set(settled, outcome);
    if (outcome && settled.comparison)
      this.#values.set(settled.comparison.subject, settled.comparison.to);
    return true;
  }

  #attempt(settle: () => boolean): boolean {
    const length = this.#trail.length;
    if (settle()) return true;
    for (const undone of this.#trail.splice(length)) {
      if (this.#truths.get(undone) && undone.comparison)
        this.#values.delete(undone.comparison.subject);
      this.#truths.delete(undone);
    }
    return false;
  }
}

import type { Node } from 'oxc-parser';
import { both, not } from './choices.js';
import { TRUE, type Value } from './values.js';

interface Step {
  readonly time: number;
  readonly condition: Value;
  /** Set if the step is into a loop. */
  readonly loop?: object;
  /** Set if the step is past a `return`, `break` or `continue`: what that would have left. */
  readonly target?: Node;
}

/**
 * The conditions under which the code that is being read would run. Both sides of an `if` are read
 * in turn, and an assignment there makes a choice between the new value and the old.
 */
export class Path {
  /** Counts steps, so that a variable knows which of them came after it. */
  time = 0;
  #steps: Step[] = [];

  /** Reads code that runs only if `condition` holds. */
  given<Result>(condition: Value, read: () => Result, loop?: object): Result {
    const step: Step = { time: ++this.time, condition, ...(loop && { loop }) };
    this.#steps.push(step);
    const result = read();
    this.#steps.splice(this.#steps.lastIndexOf(step), 1);
    return result;
  }

  /** Reads code that runs any number of times. */
  repeatedly<Result>(read: () => Result): Result {
    return this.given(TRUE, read, {});
  }

  /** Notes a jump out of `target`, which was entered at `since`: the rest of it runs only otherwise. */
  jump(target: Node, since: number): void {
    const condition = not(this.conditionSince(since, target));
    this.#steps.push({ time: ++this.time, condition, target });
  }

  /** Notes the end of `target`, where jumps out of it arrive. */
  land(target: Node, since: number): void {
    if (this.#steps.some((step) => step.target === target)) {
      this.#steps = this.#steps.filter((step) => step.target !== target || step.time <= since);
    }
  }

  /** Whether the code runs, given that it was running at `time`. Jumps out of `except` are left out. */
  conditionSince(time: number, except?: Node): Value {
    let condition: Value = TRUE;
    for (let i = this.#steps.length - 1; i >= 0 && this.#steps[i]!.time > time; i--) {
      const step = this.#steps[i]!;
      if (!except || step.target !== except) condition = both(step.condition, condition);
    }
    return condition;
  }

  /** The outermost loop that was entered after `time`. */
  loopSince(time: number): object | undefined {
    return this.#steps.find((step) => step.loop && step.time > time)?.loop;
  }
}

import type { Value } from '../evaluate/values.js';

/** One side of a choice, as it is reached through the choices around it. */
export class Branch {
  #forks: Map<Value, readonly [Branch, Branch]> | undefined;

  /** With no more arguments, it is the trunk, which no choice leads to. */
  constructor(
    /** The branches that have been met and not drawn, shared by all of one trunk. */
    readonly waiting: Set<Branch> = new Set(),
    readonly parent?: Branch,
    readonly outcome?: readonly [test: Value, outcome: boolean],
  ) {}

  /** Goes into one side of a choice, and leaves the other for a later state. */
  take(test: Value, outcome: boolean): Branch {
    this.#forks ??= new Map();
    let fork = this.#forks.get(test);
    if (!fork) {
      fork = [
        new Branch(this.waiting, this, [test, false]),
        new Branch(this.waiting, this, [test, true]),
      ];
      this.#forks.set(test, fork);
      for (const side of fork) this.waiting.add(side);
    }
    const taken = fork[+outcome]!;
    this.waiting.delete(taken);
    return taken;
  }

  get hasForks(): boolean {
    return !!this.#forks;
  }

  /** How the choices on the way here came out, outermost first. */
  get outcomes(): (readonly [Value, boolean])[] {
    return this.parent ? [...this.parent.outcomes, this.outcome!] : [];
  }

  isWithin(other: Branch): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false);
  }
}

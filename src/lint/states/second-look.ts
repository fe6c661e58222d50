import type { Element } from '../../html/items.js';
import type { Made, Value } from '../evaluate/values.js';
import { Branch } from './branch.js';
import { isInDoubt } from './doubt.js';
import { Drawing, type Manner, type Subject } from './drawing.js';
import { Facts } from './facts.js';
import type { Fault } from './faults.js';
import type { Sketch } from './sketch.js';

/** How many choices near a fault are tried, one at a time, to see if one of them alone causes it. */
const MOST_TRIED = 12;

export const isNested = (inner: Element, outer: Element | undefined): boolean =>
  !!inner.parent && (inner.parent === outer || isNested(inner.parent, outer));

/** Draws markup again with less decided, or with unknown attributes taken the other way. */
export class SecondLook {
  readonly #found = new Map<Branch | Facts, Map<string, ReadonlyMap<Made, readonly Fault[]>>>();

  constructor(
    readonly subject: Subject,
    readonly value: Value,
    readonly trunk: Branch,
    readonly faultsIn: (drawing: Drawing) => Fault[],
  ) {}

  /**
   * Two conditions that look unrelated may not be, as with `isOpen` and `isClosed`. So a fault
   * between siblings counts only if one chain of choices is enough to cause it.
   */
  confirms(fault: Fault, drawing: Drawing): boolean {
    const { code, element, other } = fault;
    const isNesting = code !== 'child-order' && other && isNested(element, other);
    if (isNesting || !this.trunk.hasForks) {
      const { facts } = drawing.manner;
      return (
        !drawing.unknownAttributes.size ||
        this.#has(fault, facts, { facts, undecided: 'decide', isGenerous: true })
      );
    }
    const nearby = [
      other?.branch ?? [],
      element.decisions,
      (element.parent as Sketch | undefined)?.decisions ?? [],
      other?.decisions ?? [],
    ];
    const branches = new Set([
      element.branch,
      ...nearby.flat().filter((each) => each.isWithin(element.branch)),
    ]);
    return [...branches].slice(0, MOST_TRIED).some((branch) => {
      const facts = new Facts();
      // The target of a reference may be on either side of a choice.
      const undecided = code === 'dangling-reference' ? 'both' : 'unknown';
      return (
        facts.assume(branch.outcomes) &&
        [false, true].every((isGenerous) =>
          this.#has(fault, branch, { facts, undecided, isGenerous }),
        )
      );
    });
  }

  #has(fault: Fault, origin: Branch | Facts, manner: Manner): boolean {
    if (!this.#found.has(origin)) this.#found.set(origin, new Map());
    const known = this.#found.get(origin)!;
    const key = `${manner.undecided} ${manner.isGenerous}`;
    if (!known.has(key)) {
      const subject = { ...this.subject, settled: new Map() };
      const drawing = new Drawing(subject, manner, this.value, new Branch());
      this.subject.budget = subject.budget;
      const byElement = new Map<Made, Fault[]>();
      for (const each of this.faultsIn(drawing)) {
        if (!manner.isGenerous && isInDoubt(each, drawing)) continue;
        const { made } = each.element;
        byElement.set(made, [...(byElement.get(made) ?? []), each]);
      }
      known.set(key, byElement);
    }
    const faults = known.get(key)!.get(fault.element.made) ?? [];
    return faults.some(
      ({ code, attribute }) => code === fault.code && attribute === fault.attribute,
    );
  }
}

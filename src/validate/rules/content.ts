// Content models: which children an element takes, and in what order.
import { cached } from '../../html/cached.js';
import type { Element, Text } from '../../html/items.js';
import { isBlank, strip } from '../../html/text.js';
import { toAutomaton } from '../../model/automaton.js';
import { missingWords } from '../../model/missing.js';
import { quote } from '../../model/quoting.js';
import type { ContentCase } from '../../model/types.js';
import { conditionWords } from '../../model/words.js';
import type { Report } from '../report.js';
import { isDocumentation } from './scripts.js';
import { applies, mentions, testOf, type Test } from './selectors.js';

/** The part of a content model that took an element, which a transparent one hands on. */
export interface Slot {
  readonly test: Test;
  /** The element that imposes it. A root has none. */
  readonly owner?: Element;
  readonly says: string;
}

/** What an element learns from its parent. */
export interface Position {
  readonly slot: Slot;
  /** The `within` of the parent's own case. */
  readonly within?: readonly string[] | undefined;
}

interface Fault {
  readonly code: 'invalid-child' | 'child-order' | 'missing-child';
  readonly message: string;
  readonly item: Element | Text;
  /** The element whose content model refuses the item. */
  readonly owner?: Element;
}

const ANYTHING: Slot = { test: () => true, says: 'anything' };
const FLOW: Slot = { test: testOf({ kind: 'category', name: 'flow' }), says: 'flow content' };

const automatonOf = cached(({ grammar }: ContentCase) => {
  const { steps, accepting } = toAutomaton(grammar);
  return {
    accepting,
    steps: steps.map(({ from, to, selector }) => ({
      from,
      to,
      selector,
      test: testOf(selector),
      isTransparent: mentions(selector, 'transparent'),
    })),
  };
});

/** Checks the children of an element, and notes in `positions` what each transparent one needs. */
export function checkContent(
  element: Element,
  positions: Map<Element, Position>,
  report: Report,
): void {
  const position = positions.get(element);
  positions.delete(element);
  if (!element.model || element.model.apart) return;
  const cases = element.model.content;
  const { parent } = element;
  const own = cases.find(({ when, within }) =>
    within
      ? parent && (within.includes(parent.key) || within.join() === position?.within?.join())
      : applies(when, element),
  )!;
  const isFree = parent || element.namespace !== 'html' || element.tree.kind === 'template';
  const slot = position?.slot ?? (isFree ? ANYTHING : FLOW);
  const faults = match(element, own, slot, positions);
  if (!faults.length) return;
  if (!parent) {
    // The root of a fragment may be meant for a parent that gives it another content model.
    if (cases.some((each) => each.within && !match(element, each, slot, positions).length)) return;
    match(element, own, slot, positions);
  }
  for (const { code, message, item, owner: other } of faults) {
    if (item.kind === 'element') report.add('error', code, message, item.place, item, { other });
    else report.add('error', code, message, item.place, element, { other, text: item });
  }
}

function match(
  element: Element,
  content: ContentCase,
  slot: Slot,
  positions: Map<Element, Position>,
): Fault[] {
  const { steps, accepting } = automatonOf(content);
  const { says, when, within, intermixed } = content;
  const faults: Fault[] = [];
  let states = [0];
  let isCertain = true;
  for (const item of element.children) {
    if (item.kind === 'pending') {
      states = [0, ...steps.map((step) => step.to)];
    } else if (item.kind === 'element' && !item.model) {
      // It has a finding of its own.
      isCertain = false;
    } else if (!isIgnored(element, item)) {
      const taken: typeof steps = [];
      /** The states after which it could have come. */
      const places: number[] = [];
      for (const step of steps) {
        if (!step.test(item) && !(step.isTransparent && slot.test(item))) continue;
        places.push(...step.from);
        if (states.some((state) => step.from.includes(state))) taken.push(step);
      }
      if (taken.length) {
        states = taken.map((step) => step.to);
      } else if (!intermixed || !testOf(intermixed)(item)) {
        const imposed = steps.some((step) => step.isTransparent) ? slot : { owner: element, says };
        faults.push(
          places.length
            ? outOfOrder(element, item, says, missingWords(steps, states, places))
            : refusal(element, item, imposed),
        );
      }
      if (item.kind === 'element' && needsPosition(item.model!.content)) {
        const test: Test = (inner) => taken.some((step) => step.test(inner));
        const isHandedOn = taken.some((step) => step.isTransparent);
        const own = taken.length ? { test, owner: element, says } : ANYTHING;
        positions.set(item, { slot: isHandedOn ? slot : own, within });
      }
    }
  }
  const isComplete = states.some((state) => accepting.includes(state));
  // The title of a srcdoc document is that of its iframe.
  const isExcused = element.key === 'head' && element.tree.kind === 'srcdoc';
  if (!isComplete && isCertain && !faults.length && !isExcused) {
    const why = when ? `, which it needs when ${conditionWords(when)}` : '';
    const message = `${element.tag} is missing ${missingWords(steps, states, accepting)}${why}`;
    faults.push({ code: 'missing-child', message, item: element });
  }
  return faults;
}

const needsPosition = cached((cases: readonly ContentCase[]) =>
  cases.some((each) => each.within || automatonOf(each).steps.some((step) => step.isTransparent)),
);

function isIgnored(parent: Element, item: Element | Text): boolean {
  if (item.kind !== 'text') return false;
  return (
    isBlank(item.text) ||
    (parent.key === 'script' && parent.has('src') && isDocumentation(item.text))
  );
}

function nameOf(item: Element | Text, parent: Element): string {
  if (item.kind === 'text') return `the text ${quote(strip(item.text))}`;
  const role = item.get('role');
  const tag =
    item.namespace === parent.namespace
      ? item.tag
      : `the ${NAMESPACES[item.namespace]} element ${item.tag}`;
  return role === undefined ? tag : `${tag} with role=${quote(role)}`;
}

const NAMESPACES = { html: 'HTML', svg: 'SVG', mathml: 'MathML' } as const;

function outOfOrder(
  parent: Element,
  item: Element | Text,
  says: string,
  missing: string | undefined,
): Fault {
  const message = missing
    ? `${parent.tag} is missing ${missing} before ${nameOf(item, parent)}`
    : `${parent.tag} takes ${says}, so ${nameOf(item, parent)} cannot come at this point`;
  return { code: 'child-order', message, item, owner: parent };
}

function refusal(
  parent: Element,
  item: Element | Text,
  { owner = parent, says }: Omit<Slot, 'test'>,
): Fault {
  const through = owner === parent ? '' : `, even through the transparent ${parent.tag}`;
  const message = `${owner.tag} takes ${says}, so ${nameOf(item, parent)} is not allowed in it${through}`;
  return { code: 'invalid-child', message, item, owner };
}

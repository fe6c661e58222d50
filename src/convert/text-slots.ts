// HTML allows white space between any two children, but to the types it is text like any other.
import { model } from '../generated/model/index.js';
import { cached } from '../html/cached.js';
import { isUnordered, toAutomaton, type Automaton, type Step } from '../model/automaton.js';
import type { ContentCase, Selector } from '../model/types.js';
import { applies } from '../validate/toolkit.js';
import {
  isBlankText,
  isElement,
  isText,
  keyOf,
  toItem,
  type Child,
  type Element,
} from './nodes.js';

/** What an element's children may be, which can hang on its ancestors. */
export interface Content {
  readonly key: string;
  /** An unknown element has none, and takes anything. */
  readonly rule: ContentCase | undefined;
  /** Whether text may come anywhere at all among them. */
  readonly takesText: boolean;
}

const automatonOf = cached(({ grammar }: ContentCase) => toAutomaton(grammar));

export function contentModelOf(element: Element, parent: Content | undefined): Content {
  const item = toItem(element);
  const around = [parent?.key, ...(parent?.rule?.within ?? [])];
  const rule = item.model?.content.find(({ when, within }) =>
    within ? within.some((name) => around.includes(name)) : applies(when, item),
  );
  const inherited = parent?.takesText ?? true;
  const takesText = rule
    ? automatonOf(rule).steps.some(({ selector }) => isOpen(selector, inherited))
    : true;
  return { key: item.key, rule, takesText };
}

/** Whether a term takes text. Those that do also take most elements. */
function isOpen(selector: Selector, inherited: boolean): boolean {
  switch (selector.kind) {
    case 'transparent':
      return inherited;
    case 'category':
      return model.categories[selector.name]!.some(({ kind }) => kind === 'text');
    case 'some':
      return selector.of.some((part) => isOpen(part, inherited));
    case 'all':
      return selector.of.every((part) => isOpen(part, inherited));
    default:
      return selector.kind === 'text' || selector.kind === 'any' || selector.kind === 'not';
  }
}

function names(selector: Selector, key: string): boolean {
  if (selector.kind === 'some') return selector.of.some((part) => names(part, key));
  return selector.kind === 'element' && selector.name === key;
}

/** The blank texts among these children that a builder would refuse where they stand. */
export function refusedBlanks(
  { rule, takesText }: Content,
  children: readonly Child[],
): Set<Child> {
  const blanks = new Set(children.filter(isBlankText));
  if (!takesText || !blanks.size) return blanks;
  if (!rule || isFree(rule)) return new Set();
  const ordered = children.filter((node) => isElement(node) || isText(node));
  return outOfOrder(automatonOf(rule), ordered, blanks);
}

const isFree = cached((rule: ContentCase) => isUnordered(automatonOf(rule)));

/** None, if the children are out of order even without the blanks. */
function outOfOrder(
  { steps, accepting }: Automaton,
  children: readonly Child[],
  blanks: ReadonlySet<Child>,
): Set<Child> {
  const open = steps.filter(({ selector }) => isOpen(selector, true));
  const stepsFor = (child: Child): readonly Step[] => {
    const named = isElement(child)
      ? steps.filter((step) => names(step.selector, keyOf(child)))
      : [];
    return named.length ? named : open;
  };

  // Backward first: the states, after each child, from which the rest can still be accepted.
  const viable: (readonly number[])[] = [];
  let states = accepting;
  for (const child of children.toReversed()) {
    viable.push(states);
    if (blanks.has(child)) continue;
    const arriving = stepsFor(child).filter(({ to }) => states.includes(to));
    states = [...new Set(arriving.flatMap(({ from }) => from))];
  }
  if (!states.includes(0)) return new Set();

  const refused = new Set<Child>();
  states = [0];
  for (const child of children) {
    const wanted = viable.pop()!;
    const next = stepsFor(child)
      .filter(({ from, to }) => wanted.includes(to) && from.some((at) => states.includes(at)))
      .map(({ to }) => to);
    if (next.length) states = next;
    else refused.add(child);
  }
  return refused;
}

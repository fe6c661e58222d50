// In JSX, a fault is an error if it breaks the page. Much that is invalid does not.
import type { Element, Item, Text } from '../../html/items.js';
import type { Code } from '../../model/codes.js';
import { firstMisparsed, readingFor, testOf } from '../../validate/toolkit.js';
import type { Drawing } from '../states/drawing.js';
import type { Fault } from '../states/faults.js';
import type { Sketch } from '../states/sketch.js';

/** The parser changes a tree only where one of these is found. */
const ABOUT_PLACE: readonly Code[] = [
  'invalid-child',
  'invalid-descendant',
  'child-order',
  'unknown-element',
  'obsolete-element',
];

/** How far up the cause is looked for. */
const LONGEST_CHAIN = 48;

export interface Judged extends Fault {
  /** Set if the HTML parser would not keep `element`, or `text`, inside `other`. */
  readonly rebuilding?: string;
}

const isInteractive = testOf({ kind: 'category', name: 'interactive' });

/** Adds to a fault in JSX what the parser would do. That may be about an ancestor further out. */
export function judge(fault: Fault, isStrict: boolean): Judged {
  const { code, element, other, text } = fault;
  if (element.made.syntax === 'builder') return fault;
  const culprit = ABOUT_PLACE.includes(code) && rebuiltBy(element, text);
  if (culprit) {
    const rebuilding =
      'The HTML parser would not keep it there, so the page would differ from the JSX';
    const isParent = culprit === (text ? element : element.parent);
    const isBan = code === 'invalid-descendant' && culprit === other;
    const own = isParent && !isBan ? 'invalid-child' : 'invalid-descendant';
    return {
      ...fault,
      code: own,
      severity: 'error',
      other: culprit,
      attribute: undefined,
      rebuilding,
    };
  }
  const isControl = (each: Element | undefined): boolean =>
    !!each && (each.key === 'a' || isInteractive(each));
  const nestsControls =
    code === 'invalid-descendant' &&
    isControl(element) &&
    isControl(other) &&
    other!.key !== 'label';
  return isStrict || nestsControls ? fault : { ...fault, severity: 'warning' };
}

/** The parser puts a `tbody` around bare rows. React does not expect it, and fails to hydrate. */
export function bareRowsIn({ trees }: Drawing): Judged[] {
  return (trees.flatMap(({ elements }) => elements) as Sketch[])
    .filter(
      ({ key, parent, made }) => key === 'tr' && parent?.key === 'table' && made.syntax === 'react',
    )
    .map((element) => ({
      code: 'invalid-child',
      severity: 'error',
      message: '',
      element,
      other: element.parent as Sketch,
      rebuilding: 'The HTML parser would put a <tbody> between them, which React does not expect',
    }));
}

/** By the start tags of a chain of elements: whether the parser moves the last, another or none. */
const verdicts = new Map<string, 'last' | 'another' | 'none'>();
const MOST_VERDICTS = 20_000;

/** The nearest ancestor inside which the parser would not keep an element, or a text in it. */
function rebuiltBy(element: Sketch, text: Text | undefined): Sketch | undefined {
  const last: Item = text ?? element;
  const childOf = new Map<Element, Item>();
  let key = text ? '#text' : startTagOf(element);
  let inner: Item = last;
  let outer: Element | undefined = text ? element : element.parent;
  for (; outer && childOf.size < LONGEST_CHAIN; [inner, outer] = [outer, outer.parent]) {
    childOf.set(outer, inner);
    key = startTagOf(outer) + key;
    if (!verdicts.has(key)) {
      if (verdicts.size > MOST_VERDICTS) verdicts.clear();
      const moved = firstMisparsed([outer], readingFor(outer), (each) =>
        childOf.has(each) ? [childOf.get(each)!] : [],
      );
      verdicts.set(key, moved === last ? 'last' : moved ? 'another' : 'none');
    }
    if (verdicts.get(key) !== 'none')
      return verdicts.get(key) === 'last' ? (outer as Sketch) : undefined;
  }
  return undefined;
}

const startTagOf = (element: Element): string =>
  `<${element.key} ${element.key === 'input' ? element.get('type') : element.get('encoding')}>`;

// Which attributes an element takes, and with which values.
import { pairs, type Draft } from '../case.js';
import {
  ATTRIBUTES,
  GLOBAL_HANDLERS,
  WINDOW_HANDLERS,
  KEYWORDS,
  OWNERS,
  RELATED,
  sampleFor,
  STANDARD_NAMES,
} from '../tables/attributes.js';
import { ELEMENTS, INPUTS, MODES, placed, VARIANTS, type Specimen } from '../tables/elements.js';
import { elementsOf, having, isElement, read, words, write } from '../tree.js';
import type { Attributes, Element, Value } from '../tree.js';
import { labelOf } from './nesting.js';

export const adding = (specimen: Specimen, attributes: Attributes): Draft => [
  `${labelOf(specimen)} +${write({ name: '', attributes, children: [] })}`,
  () => placed(specimen, having(specimen.whole, attributes)),
];

const withSample = (specimen: Specimen, name: string): Draft =>
  adding(specimen, { [name]: sampleFor(specimen.whole, name) });

const HTML = ELEMENTS.filter(({ open }) => !open.name.includes(':'));

export const attributes = (): Draft[] => pairs(HTML, Object.keys(ATTRIBUTES), withSample);

/** Every element takes all the global ones, so they are tried together, and singly on two. */
export const handlers = (): Draft[] => [
  ...HTML.map((specimen): Draft => {
    const all = Object.fromEntries(GLOBAL_HANDLERS.map((name) => [name, 'x']));
    return [`${labelOf(specimen)} +[on*]`, adding(specimen, all)[1]];
  }),
  ...pairs(
    HTML.filter(({ open }) => /^(body|div)$/.test(open.name)),
    [...GLOBAL_HANDLERS, ...WINDOW_HANDLERS],
    (specimen, name) => adding(specimen, { [name]: 'x' }),
  ),
];

export const inputs = (): Draft[] => pairs(INPUTS, STANDARD_NAMES, withSample);

export const combinations = (): Draft[] => [
  ...[...VARIANTS, ...MODES].flatMap((specimen) =>
    words(RELATED[specimen.open.name] ?? 'id').map((name) => withSample(specimen, name)),
  ),
  ...[...ELEMENTS, ...VARIANTS, ...INPUTS, ...MODES].flatMap((specimen) =>
    Object.keys(specimen.whole.attributes).map((name): Draft => {
      const { [name]: _dropped, ...rest } = specimen.whole.attributes;
      return [
        `${labelOf(specimen)} -[${name}]`,
        () => placed(specimen, { ...specimen.whole, attributes: rest }),
      ];
    }),
  ),
];

export const NUMBERS = [-2, -1, 0, 1, 1.5, 9, 1001, 65535];

/** Sets attributes on the innermost element that is not there only to complete its parent. */
function atHeart(tree: Element, added: Attributes): Element {
  const heart = elementsOf(tree).findLast(({ name }) => name !== 'summary');
  const visit = (element: Element): Element =>
    element === heart
      ? having(element, added)
      : { ...element, children: element.children.map((c) => (isElement(c) ? visit(c) : c)) };
  return visit(tree);
}

export const values = (): Draft[] =>
  Object.entries(OWNERS).flatMap(([owner, names]) =>
    words(names).flatMap((name) => {
      const tree = read(owner);
      const sample = sampleFor(elementsOf(tree).at(-1)!, name);
      const tried: Value[] =
        typeof sample === 'number' ? NUMBERS : KEYWORDS[name] ? words(KEYWORDS[name]) : [sample];
      return [...tried, '', 'bogus'].map((value): Draft => {
        const changed = atHeart(tree, { [name]: value });
        return [write(changed), () => changed];
      });
    }),
  );

// The types must say of a page in a generic component, or without `strict`, what they say of the
// plain call. docs/types.md lists where they do not.
import { beforeAll, describe, expect, test } from 'vitest';
import { toSource } from '../../differential/judges/source.js';
import { typeErrors, type Manner } from '../../differential/judges/types.js';
import { randomFrom } from '../../differential/random.js';
import { casesOf, SUITES } from '../../differential/suites.js';
import { elementsOf, write, type Element } from '../../differential/tree.js';

const SEED = Number(process.env['SEED'] ?? 1);
const SAMPLE = Number(process.env['SAMPLE'] ?? 15);

const pages = Object.keys(SUITES)
  .filter((suite) => suite !== 'listed')
  .flatMap((suite) => casesOf(suite, { seed: SEED, sample: SAMPLE }))
  .map(({ page }) => page as Element);

const hasAttributes = (element: Element) => Object.keys(element.attributes).length > 0;

/** Every call ends in a spread of the component's children, and it is given none. */
function besideChildren(root: Element): string {
  const markup = toSource(root, (_, given) => [...given, '...rest']);
  return `H.render((<C extends H.Children<never>[]>(...rest: C) => ${markup})())`;
}

/** One argument, drawn from those that `places` gives, comes in through a type parameter. */
function passing(places: (element: Element) => number[], suffix = '') {
  const random = randomFrom(SEED);
  return (root: Element): string => {
    const all = elementsOf(root).flatMap((each) => places(each).map((at) => [each, at] as const));
    if (!all.length) return toSource(root);
    const [owner, place] = all[Math.floor(random() * all.length)]!;
    let value = '';
    const markup = toSource(root, (element, given) => {
      if (element !== owner) return given;
      value = given[place]!;
      return given.with(place, 'given');
    });
    return `{ const value = ${value}${suffix}; H.render((<T extends typeof value>(given: T) => ${markup})(value)) }`;
  };
}

const childPlaces = (element: Element) =>
  element.children.map((_, index) => index + Number(hasAttributes(element)));

describe('a seeded sample of the differential cases', () => {
  let plain: string[][];

  beforeAll(() => {
    plain = typeErrors(pages);
  });

  test('has many that compile and many that do not', () => {
    const refused = plain.filter((errors) => errors.length).length;
    expect(Math.min(refused, pages.length - refused)).toBeGreaterThan(pages.length / 4);
  });

  test.each<[string, Manner]>([
    ['beside the children of a generic component', { source: besideChildren }],
    ['with a child of a generic type', { source: passing(childPlaces) }],
    [
      'with attributes of a generic type',
      { source: passing((each) => (hasAttributes(each) ? [0] : []), ' as const') },
    ],
    ['without strict', { strict: false }],
  ])('gets the same verdicts %s', (_, manner) => {
    const differences = typeErrors(pages, manner).flatMap((errors, index) =>
      !errors.length === !plain[index]!.length
        ? []
        : `${write(pages[index]!)}: ${errors[0] ?? `misses ${plain[index]![0]}`}`,
    );
    expect(differences).toEqual([]);
  });
});

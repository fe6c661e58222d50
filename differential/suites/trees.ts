// Random trees. Most steps are likely ones, since a tree full of faults proves nothing.
import type { Draft } from '../case.js';
import { randomFrom } from '../random.js';
import { ELEMENTS, placed, VARIANTS, type Specimen } from '../tables/elements.js';
import { fill, isElement, write, type Element, type Tree } from '../tree.js';

const COUNT = 2000;
const DEEPEST = 6;
const CHANCE_OF_ANY = 0.04;

const POOL = [...ELEMENTS, ...VARIANTS].filter(
  ({ open, context }) => !/^(html|body)$/.test((context ?? open).name),
);
const PHRASING = POOL.filter(({ isPhrasing }) => isPhrasing);

const depthOf = (tree: Tree): number =>
  isElement(tree) ? 1 + Math.max(0, ...tree.children.map(depthOf)) : 0;

export function trees(seed: number): Draft[] {
  const random = randomFrom(seed);
  const pick = (list: readonly Specimen[]): Specimen => list[Math.floor(random() * list.length)]!;

  function grow(levels: number, inPhrasing: boolean): Element {
    const isWild = random() < CHANCE_OF_ANY;
    const specimen = pick(inPhrasing && !isWild ? PHRASING : POOL);
    const { open, whole, takes, route, isPhrasing } = specimen;
    const narrow = takes === 'phrasing' || (inPhrasing && isPhrasing);
    const count = levels > 1 && (takes !== 'parts' || route) ? 1 + Math.floor(random() * 1.5) : 0;
    const inner = Array.from({ length: count }, () => grow(levels - 1, narrow));
    const element = count ? fill(open, route ? [fill(route, inner)] : inner) : whole;
    return isWild ? element : placed(specimen, element);
  }

  const found = new Map<string, Element>();
  while (found.size < COUNT) {
    const tree = grow(DEEPEST, false);
    if (depthOf(tree) >= 3 && depthOf(tree) <= DEEPEST) found.set(write(tree), tree);
  }
  return [...found].map(([subject, tree]) => [subject, () => tree]);
}

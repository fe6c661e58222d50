import { TARGETS } from './tables/elements.js';
import { elementsOf, fill, read, type Element } from './tree.js';

/** One page to be judged. */
export interface Case {
  readonly suite: string;
  /** What is tried, such as `ul > div`. */
  readonly subject: string;
  /** The page as a tree, or, for what only a text can hold, as its source. */
  readonly page: Element | string;
}

/** A case whose page is made only if it is drawn. */
export type Draft = readonly [subject: string, make: () => Element | string];

const PAGE = read("html[lang=en](head(title('x')) *)");
const BODY = read('body(*)');

/** Makes a page of an element, with whatever its references name. */
export function toPage(root: Element): Element {
  const page =
    root.name === 'html' ? root : fill(PAGE, [root.name === 'body' ? root : fill(BODY, [root])]);
  const values = elementsOf(page).flatMap(({ attributes }) => Object.values(attributes));
  const targets = TARGETS.filter(({ attributes: { id, name } }) =>
    values.includes(id ?? `#${name}`),
  );
  const body = page.children.find((child) => (child as Element).name === 'body') as Element;
  const children = page.children.map((child) =>
    child === body ? { ...body, children: [...body.children, ...targets] } : child,
  );
  return { ...page, children };
}

export function pairs<A, B>(
  first: readonly A[],
  second: readonly B[],
  draft: (a: A, b: B) => Draft,
): Draft[] {
  return first.flatMap((a) => second.map((b) => draft(a, b)));
}

// Searches that remember their results, so that depth does not multiply the time.
import { cached } from './cached.js';
import type { Element } from './items.js';

type Search = (element: Element) => Element | undefined;

/** Makes a search for the nearest ancestor that passes `test`. */
export function ancestorSearch(test: (element: Element) => boolean): Search {
  const closest: Search = cached((element) => (test(element) ? element : above(element)));
  const above: Search = ({ parent }) => parent && closest(parent);
  return above;
}

/** Makes a search for the first descendant that passes `test`. */
export function descendantSearch(test: (element: Element) => boolean): Search {
  const below: Search = cached((element) => {
    for (const child of element.children) {
      const found = child.kind === 'element' && (test(child) ? child : below(child));
      if (found) return found;
    }
    return undefined;
  });
  return below;
}

export const ancestorNamed = (...keys: string[]): Search =>
  ancestorSearch((element) => keys.includes(element.key));

const pageAround = ancestorNamed('body', 'html');

/** Whether the ancestors of an element are all known. A fragment may be put inside anything. */
export const isRooted = (element: Element): boolean => pageAround(element) !== undefined;

import type { Element } from '../../html/items.js';

/** One element of each loop that `next` leads into. Iterative, as references can chain without end. */
export function findLoops(
  starts: readonly Element[],
  next: (element: Element) => Element[],
): Set<Element> {
  const members = new Set<Element>();
  const isOpen = new Map<Element, boolean>();
  const stack: { element?: Element; left: Element[] }[] = [{ left: [...starts].reverse() }];
  for (let top; (top = stack.at(-1));) {
    const element = top.left.pop();
    if (!element) {
      stack.pop();
      if (top.element) isOpen.set(top.element, false);
    } else if (!isOpen.has(element)) {
      isOpen.set(element, true);
      stack.push({ element, left: next(element) });
    } else if (isOpen.get(element)) {
      members.add(element);
    }
  }
  return members;
}

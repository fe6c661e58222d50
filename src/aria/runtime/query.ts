/** The elements that match `selector` from `root` down. Start it with `>` to skip nested patterns. */
export function all<Found extends Element = HTMLElement>(
  root: Element | undefined,
  selector: string,
): Found[] {
  return root ? [...root.querySelectorAll<Found>(`:scope ${selector}`)] : [];
}

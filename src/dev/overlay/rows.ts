/** A line of the tree: a component with its root elements, or one element. */
export interface Row {
  /** The same for the same thing each time that the page is read. */
  readonly id: string;
  readonly label: string;
  readonly isComponent: boolean;
  readonly elements: HTMLElement[];
  readonly parent: Row | undefined;
  readonly children: Row[];
}

const numbers = new WeakMap<Element, number>();
let count = 0;

export const sourceOf = (element: HTMLElement): string | undefined =>
  element.dataset?.tagwrightSource;

const componentsOf = (element: HTMLElement): string[] =>
  element.dataset?.tagwrightComponent?.split(' ') ?? [];

export const isTraced = (element: HTMLElement): boolean =>
  !!sourceOf(element) || componentsOf(element).length > 0;

/** Reads the page. Elements that were not traced are left out, but not those inside them. */
export function readRows(): Row[] {
  const rows: Row[] = [];
  addChildren(document, undefined, rows);
  return rows;
}

export function flatten(rows: Row[], enter: (row: Row) => boolean = () => true): Row[] {
  return rows.flatMap((row) => (enter(row) ? [row, ...flatten(row.children, enter)] : [row]));
}

function addChildren(container: ParentNode, outer: Row | undefined, siblings: Row[]): void {
  // The components of the previous element, outermost first.
  let open: Row[] = [];
  for (const element of container.children as Iterable<HTMLElement>) {
    if (!isTraced(element)) {
      addChildren(element, outer, siblings);
      continue;
    }
    if (!numbers.has(element)) numbers.set(element, ++count);
    const add = (label: string, isComponent: boolean): Row => {
      const parent = open.at(-1) ?? outer;
      const id = `row-${numbers.get(element)}-${open.length}`;
      const row = { id, label, isComponent, elements: [element], parent, children: [] };
      (parent?.children ?? siblings).push(row);
      return row;
    };
    const names = componentsOf(element);
    open = open.slice(0, continued(open, names, element));
    for (const row of open) row.elements.push(element);
    for (const name of names.slice(open.length)) open.push(add(name, true));
    const row = add(describe(element), false);
    addChildren(element, row, row.children);
  }
}

/**
 * How many of the previous element's components go on with this one. The attributes do not say
 * where one call ends, so the next is taken to start where its first root comes round again.
 */
function continued(open: Row[], names: string[], element: HTMLElement): number {
  const ended = open.findIndex(({ label, elements: [first] }, depth) => {
    const inner = (root: HTMLElement) => componentsOf(root).slice(depth).join(' ');
    const repeats =
      first!.localName === element.localName &&
      sourceOf(first!) === sourceOf(element) &&
      inner(first!) === inner(element);
    return label !== names[depth] || repeats;
  });
  return ended < 0 ? open.length : ended;
}

function describe(element: Element): string {
  const id = element.getAttribute('id');
  const [firstClass] = element.classList;
  return element.localName + (id ? `#${id}` : firstClass ? `.${firstClass}` : '');
}

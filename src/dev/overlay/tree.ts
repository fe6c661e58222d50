import { create } from './create.js';
import { flatten, readRows, sourceOf, type Row } from './rows.js';

interface TreeEvents {
  select(row: Row | undefined): void;
  hover(row: Row | undefined): void;
  activate(): void;
}

/** The tree widget. Focus stays on the tree itself, so that rows can be redrawn at any time. */
export function createTree(events: TreeEvents) {
  const element = create('div', { role: 'tree', tabindex: 0, 'aria-label': 'Components' });
  const toggled = new Map<string, boolean>();
  let roots: Row[] = [];
  let visible: Row[] = [];
  let selected: Row | undefined;

  const leadsToComponent = (row: Row): boolean =>
    row.children.some((child) => child.isComponent || leadsToComponent(child));
  const isOpen = (row: Row) => toggled.get(row.id) ?? (!row.parent || leadsToComponent(row));
  const rowAt = ({ target }: Event) => {
    const id = (target as Element).closest('[role=treeitem]')?.id;
    return visible.find((row) => row.id === id);
  };

  function drawRow(row: Row, level: number, index: number, siblings: Row[]): HTMLElement[] {
    const open = row.children.length ? isOpen(row) : undefined;
    const item = create(
      'div',
      {
        id: row.id,
        role: 'treeitem',
        class: row.isComponent ? 'component' : 'element',
        'aria-level': level,
        'aria-posinset': index + 1,
        'aria-setsize': siblings.length,
        'aria-expanded': open,
        'aria-selected': row === selected,
      },
      create('span', { class: 'twisty', 'aria-hidden': true }),
      create('span', { class: 'label' }, row.label),
      ' ',
      create('span', { class: 'source' }, sourceOf(row.elements[0]!)?.replace(/.*\//, '') ?? ''),
    );
    item.style.setProperty('--level', `${level - 1}`);
    return [item, ...(open ? drawRows(row.children, level + 1) : [])];
  }

  const drawRows = (rows: Row[], level: number) =>
    rows.flatMap((row, index) => drawRow(row, level, index, rows));

  function draw(): void {
    visible = flatten(roots, isOpen);
    element.replaceChildren(...drawRows(roots, 1));
  }

  function select(row: Row | undefined, scroll = true): void {
    selected = row;
    element.querySelector('[aria-selected=true]')?.setAttribute('aria-selected', 'false');
    const item = row && element.querySelector(`#${row.id}`);
    item?.setAttribute('aria-selected', 'true');
    if (row) element.setAttribute('aria-activedescendant', row.id);
    else element.removeAttribute('aria-activedescendant');
    if (scroll) item?.scrollIntoView({ block: 'nearest' });
    events.select(row);
  }

  function setOpen(row: Row, open: boolean): Row {
    toggled.set(row.id, open);
    draw();
    return row;
  }

  /** The row that a key leads to. Nothing for a key that the tree does not use. */
  function move(key: string, row: Row): Row | undefined {
    const index = visible.indexOf(row);
    const expanded = row.children.length > 0 && isOpen(row);
    if (key === 'ArrowDown') return visible[index + 1] ?? row;
    if (key === 'ArrowUp') return visible[index - 1] ?? row;
    if (key === 'Home') return visible[0];
    if (key === 'End') return visible.at(-1);
    if (key === 'ArrowRight') return expanded ? row.children[0] : setOpen(row, true);
    if (key === 'ArrowLeft') return expanded ? setOpen(row, false) : (row.parent ?? row);
    if (key.length > 1) return undefined;
    const following = [...visible.slice(index + 1), ...visible];
    return following.find(({ label }) => label.toLowerCase().startsWith(key.toLowerCase())) ?? row;
  }

  element.addEventListener('keydown', (event) => {
    if (!selected || event.altKey || event.ctrlKey || event.metaKey) return;
    const next = move(event.key, selected);
    if (next) select(next);
    else if (event.key === 'Enter') events.activate();
    else return;
    event.preventDefault();
  });
  element.addEventListener('click', (event) => {
    const row = rowAt(event);
    if (row)
      select((event.target as Element).matches('.twisty') ? setOpen(row, !isOpen(row)) : row);
  });
  element.addEventListener('dblclick', (event) => {
    if (rowAt(event) && !(event.target as Element).matches('.twisty')) events.activate();
  });
  element.addEventListener('pointermove', (event) => events.hover(rowAt(event)));
  element.addEventListener('pointerleave', () => events.hover(undefined));

  return {
    element,
    /** Reads the page again, and keeps what was selected and expanded. */
    refresh(): void {
      roots = readRows();
      draw();
      element.hidden = !roots.length;
      select(visible.find((row) => row.id === selected?.id) ?? visible[0], false);
    },
    rowOf: (target: Element): Row | undefined =>
      flatten(roots).find((row) => !row.isComponent && row.elements[0] === target),
    reveal(row: Row): void {
      for (let outer = row.parent; outer; outer = outer.parent) toggled.set(outer.id, true);
      draw();
      select(row);
    },
  };
}

/** Milliseconds of quiet that end a search. */
const PAUSE = 600;

let typed = '';
let typedAt = 0;
let typedIn: EventTarget | null;

/** Text as it is searched: with no case, accents or white space around it. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .trimStart();
}

/** What an item is called. `data-label` stands in for content that is more than its name. */
export function labelOf(item: HTMLElement): string {
  return item.getAttribute('data-label') ?? item.textContent;
}

/**
 * The item whose label starts with what is being typed. One letter, repeated, goes through the
 * items that start with it. Give it every key: any other ends the search. A space counts only
 * where it goes on with a label, and so is otherwise free to select.
 */
export function typeAhead(
  event: KeyboardEvent,
  items: readonly HTMLElement[],
  current: HTMLElement | undefined,
  label = labelOf,
): HTMLElement | undefined {
  const { key, currentTarget } = event;
  if (/^(Shift|Dead|AltGraph)$/.test(key)) return;
  // Control with Alt is how Windows reports AltGr.
  const isText = /^.$/u.test(key) && !event.metaKey && event.ctrlKey === event.altKey;
  if (!isText || Date.now() - typedAt > PAUSE || currentTarget !== typedIn) typed = '';
  if (!isText || !(typed = fold(typed + key))) return;
  typedAt = Date.now();
  typedIn = currentTarget;

  const find = (prefix: string, skip: number) => {
    const start = Math.max(0, items.indexOf(current!) + skip);
    return [...items.slice(start), ...items.slice(0, start)].find((item) =>
      fold(label(item)).startsWith(prefix),
    );
  };
  const isRepeat = !typed.replaceAll(fold(key), '');
  const found = (typed !== fold(key) && find(typed, 0)) || (isRepeat && find(fold(key), 1));
  if (!found && key === ' ') typed = '';
  return found || undefined;
}

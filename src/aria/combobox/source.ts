/** Milliseconds without typing before the server is asked. */
const PAUSE = 150;

interface Loaded {
  key?: unknown;
  label?: unknown;
  disabled?: unknown;
}

/** Asks the combobox's source for the options that match `text`, and makes their elements. */
export async function loadOptions(
  root: HTMLElement,
  list: HTMLElement,
  text: string,
  signal: AbortSignal,
): Promise<HTMLElement[]> {
  await new Promise((resolve) => setTimeout(resolve, PAUSE));
  const url = new URL(root.dataset.source!, root.baseURI);
  url.searchParams.set('q', text);
  const response = await fetch(url, { signal, headers: { accept: 'application/json' } });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  const loaded: (Loaded | null)[] = await response.json();
  if (!Array.isArray(loaded) || loaded.some((each) => each?.key == null || !each.label)) {
    throw new Error(`${url} must answer [{ key, label }]`);
  }
  const blank = root.querySelector('template')!.content.firstElementChild!;
  return loaded.map((each, index) => {
    const option = Object.assign(blank.cloneNode() as HTMLElement, {
      id: `${list.id}-${index}`,
      role: 'option',
      ariaDisabled: each!.disabled ? 'true' : null,
      textContent: each!.label,
    });
    option.dataset.key = `${each!.key}`;
    return option;
  });
}

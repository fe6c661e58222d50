/** Runs `sync` when `disabled`, or one of `others`, changes in `root` or on a `fieldset` around it. */
export function onDisabled(root: HTMLElement, sync: () => void, ...others: string[]): void {
  const observer = new MutationObserver(sync);
  for (let up: Element | null | undefined = root; up; up = up.parentElement?.closest('fieldset')) {
    observer.observe(up, { attributeFilter: ['disabled', ...others], subtree: up === root });
  }
}

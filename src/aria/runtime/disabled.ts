import { resync } from './resync.js';

/** Syncs `root` when `disabled`, or one of `others`, changes in it or on a `fieldset` around it. */
export function followDisabled(root: HTMLElement, ...others: string[]): void {
  const observer = new MutationObserver(() => resync(root));
  for (let up: Element | null | undefined = root; up; up = up.parentElement?.closest('fieldset')) {
    observer.observe(up, { attributeFilter: ['disabled', ...others], subtree: up === root });
  }
}

/** Asks for a sync of `root` before the next paint. Any change to a root's attributes brings one. */
export function resync(root: Element): void {
  root.setAttribute('data-tgw-ready', '');
}

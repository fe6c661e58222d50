const MODAL = 'dialog:modal';

/**
 * Keeps `root` inside the topmost modal dialog while one is open. Anywhere else it would be inert:
 * neither spoken nor in reach. Call the result in each sync.
 */
export function keepAboveModals(root: HTMLElement): () => void {
  /** Marks the root's own place while it is in `host`. */
  const home = new Comment();
  let host: Element | undefined;
  let tree: Document | ShadowRoot;

  /** In the top layer, a dialog's transform cannot shift it. With no look it stays in the flow. */
  function raise() {
    if (getComputedStyle(root).position !== 'fixed') return;
    root.popover ||= 'manual';
    root.togglePopover(true);
  }

  function move() {
    // A swap has taken its place away, and would have taken the root with it.
    if (!home.isConnected && root.parentNode === host) root.remove();
    if (!home.isConnected && !root.isConnected) return observer.disconnect();

    const modal =
      tree.activeElement?.closest(MODAL) ??
      (host?.matches(MODAL) ? host : [...tree.querySelectorAll(MODAL)].pop());
    if (modal ? modal.contains(root) : !host) return;
    if (home.isConnected) home.replaceWith(root);
    host = modal;
    if (modal) root.replaceWith(home);
    modal?.append(root);
    raise();
  }

  const observer = new MutationObserver(move);
  return () => {
    if (root.isConnected) tree = root.getRootNode() as typeof tree;
    if (!tree) return;
    observer.observe(tree, { subtree: true, childList: true, attributeFilter: ['open'] });
    move();
    raise();
  };
}

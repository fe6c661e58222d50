/** Where to look for patterns: a document, a shadow root, or an element and all inside it. */
export type Scope = Document | DocumentFragment | Element;

/**
 * Brings a root in line with its markup. It runs after set-up, after anything inside the root is
 * added or removed, and after a form reset, a change of hash or a page show. It must cope with
 * a root that the parser has not finished, and add or remove nodes only when some are amiss.
 */
export type Sync = () => void;

/** Adds a root's listeners. It runs once a root, perhaps before the root has any children. */
export type Setup = (root: HTMLElement) => Sync | void;

// Registered, so that an inlined script and a bundle never both take the same root.
const SYNC: unique symbol = /* @__PURE__ */ Symbol.for('tagwright');
type Root = HTMLElement & { [SYNC]?: Sync };

const ROOTS = '[data-tgw]';
const READY = 'data-tgw-ready';
const watched = /* @__PURE__ */ new WeakMap<Scope, Record<string, Setup>>();

function resync({ target }: Event): void {
  const tree = ((target as Node).getRootNode?.() ?? document) as Scope;
  // A form resets its controls only after the event.
  setTimeout(() => tree.querySelectorAll<Root>(ROOTS).forEach((root) => root[SYNC]?.()));
}

/** Runs `setup` on each element of `scope` whose `data-tgw` is `name`, now and as they appear. */
export function watch(scope: Scope, name: string, setup: Setup): void {
  const setups = watched.get(scope) ?? {};
  const visit = (node: Node) => {
    const root = node as Root;
    const found = setups[root.dataset?.tgw as string];
    if (!found) return;
    root.toggleAttribute(READY, true);
    (root[SYNC] ??= found(root) || (() => {}))();
  };
  const within = (node: Node) => [node, ...((node as Scope).querySelectorAll?.(ROOTS) ?? [])];

  if (!watched.has(scope)) {
    watched.set(scope, setups);
    new MutationObserver((records) => {
      const touched = new Set<Node>();
      for (const record of records) {
        for (let up: Node | null = record.target; up; up = up.parentNode) touched.add(up);
        for (const added of record.addedNodes) for (const node of within(added)) touched.add(node);
      }
      touched.forEach(visit);
      // The mark is watched because a library that morphs the DOM puts back the server's attributes.
    }).observe(scope, { childList: true, subtree: true, attributeFilter: [READY] });
    scope.getRootNode().addEventListener('reset', resync);
    addEventListener('hashchange', resync);
    addEventListener('pageshow', resync);
  }
  setups[name] = setup;
  within(scope).forEach(visit);
}

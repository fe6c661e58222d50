/** Where to look for patterns: a document, a shadow root, or an element and all inside it. */
export type Scope = Document | DocumentFragment | Element;

/**
 * Brings a root in line with its markup. It runs after set-up, after anything inside the root is
 * added or removed, and after a swap or a morph puts back the server's attributes. It must cope
 * with a root that the parser has not finished, and add or remove nodes only when some are amiss.
 */
export type Sync = () => void;

/** Adds a root's listeners. It runs once a root, perhaps before the root has any children. */
export type Setup = (root: HTMLElement) => Sync | void;

type Root = HTMLElement & Record<symbol, Sync | undefined>;

const watched = /* @__PURE__ */ new WeakMap<Scope, Record<string, Setup>>();

/**
 * Where a root keeps its sync. Registered, so that an inlined script and a bundle never both take
 * the same root. Named, because a morph can turn one pattern's root into another's.
 */
const slotOf = (root: HTMLElement) => Symbol.for(`tagwright:${root.dataset.tgw}`);

/** Follows changes to the nodes in `node`, and to their attributes: all, or those that are named. */
function observe(
  node: Node,
  callback: MutationCallback,
  attributeFilter?: string[],
): MutationObserver {
  const observer = new MutationObserver(callback);
  observer.observe(node, {
    subtree: true,
    childList: true,
    attributes: true,
    attributeFilter,
  } as MutationObserverInit);
  return observer;
}

/**
 * Whether a change calls for a sync. Every move of the focus sets `tabindex` and ARIA states, and
 * a long list cannot afford a sync for each.
 */
function needsSync({ target, attributeName }: MutationRecord): boolean {
  const element = target as Element;
  return (
    !attributeName ||
    !element.hasAttribute(attributeName) ||
    (!/^(tabindex|aria-)/.test(attributeName) && element.matches('[class^=tgw-]'))
  );
}

function start(root: Root, setup: Setup): Sync {
  const sync = setup(root);
  const run = () => {
    root.setAttribute('data-tgw-ready', '');
    sync?.();
    // For helpers, which keep their own parts in step.
    root.dispatchEvent(new Event('tagwright:sync'));
    // What a sync writes is no reason for another.
    changes.takeRecords();
  };
  const changes = observe(root, (records) => {
    if (root[slotOf(root)] === run && records.some(needsSync)) run();
  });
  return run;
}

/** Runs `setup` on each element of `scope` whose `data-tgw` is `name`, now and as they appear. */
export function watch(scope: Scope, name: string, setup: Setup): void {
  const setups = watched.get(scope) ?? {};
  const visit = (node: Node) => {
    const root = node as Root;
    const found = setups[root.dataset?.tgw as string];
    if (found) (root[slotOf(root)] ??= start(root, found))();
  };
  const within = (node: Node) => [
    node,
    ...((node as Scope).querySelectorAll?.('[data-tgw]') ?? []),
  ];

  if (!watched.has(scope)) {
    const onChange = (records: MutationRecord[]) => {
      const arrived = records.flatMap((record) =>
        record.attributeName ? record.target : [...record.addedNodes],
      );
      new Set(arrived.flatMap(within)).forEach(visit);
    };
    observe(scope, onChange, ['data-tgw']);
  }
  setups[name] = setup;
  watched.set(scope, setups);
  within(scope).forEach(visit);
}

import { on } from './events.js';
import { all } from './query.js';
import { resync } from './resync.js';
import type { Scope } from './watch.js';

/** The ways in which a script changes a control. None of them raises an event. */
const CHANGERS = [
  'value',
  'valueAsNumber',
  'valueAsDate',
  'stepUp',
  'stepDown',
  'checked',
  'selected',
  'selectedIndex',
];

const reporting = /* @__PURE__ */ new WeakSet<Element>();

/** Has this one control raise `tagwright:assign`. No prototype is touched. */
function reportAssignments(control: Element): void {
  reporting.add(control);
  const report = () => control.dispatchEvent(new Event('tagwright:assign', { bubbles: true }));
  for (const name of CHANGERS) {
    // A framework may have put its own in front of the browser's.
    const inner =
      Object.getOwnPropertyDescriptor(control, name) ??
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), name);
    if (!inner) continue;
    const kind = inner.set ? 'set' : 'value';
    const wrapped = (...values: unknown[]) => {
      inner[kind].apply(control, values);
      report();
    };
    Object.defineProperty(control, name, { ...inner, [kind]: wrapped });
  }
}

function resyncAll({ target }: Event): void {
  const tree = ((target as Node).getRootNode?.() ?? document) as Scope;
  // A form resets its controls only after the event.
  setTimeout(() => tree.querySelectorAll('[data-tgw-ready]').forEach(resync));
}

/**
 * Syncs `root` when the controls that match `selector` change with no event: by a script, a form's
 * reset, or the browser's restoring of a page. `atOnce` runs before the script's next statement.
 */
export function followControls(root: HTMLElement, selector: string, atOnce?: () => void): void {
  on(root, 'tagwright:assign', () => {
    atOnce?.();
    resync(root);
  });
  on(root, 'tagwright:sync', () => {
    root.getRootNode().addEventListener('reset', resyncAll, true);
    addEventListener('pageshow', resyncAll);
    for (const control of all(root, selector)) {
      if (!reporting.has(control)) reportAssignments(control);
    }
  });
}

// What a component renders: for the props of one use, or for any.
import { call, DEEPEST_CALL, enter } from './calls.js';
import type { Modules } from './modules.js';
import { Run } from './run.js';
import { partsOf, type Closure, type Use, type Value } from './values.js';

/** A run whose first frame is one that nothing is made in, so that it keeps no lists. */
const runApart = (modules: Modules): Run => new Run(modules, { parent: undefined, depth: 0 });

export function expand(use: Use, modules: Modules): Value {
  if (!use.result) {
    const run = runApart(modules);
    run.frame = use.frame;
    use.result = call(run, use.component, [use.props], use.site, true);
  }
  return use.result;
}

const known = new WeakMap<Closure, ReadonlySet<string>>();

/** The names of the elements that a component may render, at any depth and with any props. */
export function namesRenderedBy(
  component: Closure,
  modules: Modules,
  depth = 0,
): ReadonlySet<string> {
  if (known.has(component) || depth > DEEPEST_CALL) return known.get(component) ?? new Set();
  const names = new Set<string>();
  known.set(component, names);
  const values = new Set([
    enter(runApart(modules), component, undefined, { parent: undefined, depth: 0 }),
  ]);
  for (const value of values) {
    for (const part of partsOf(value)) values.add(part);
    if (value.kind === 'made') names.add(value.name);
    if (value.kind !== 'use') continue;
    if (value.component.kind === 'native') values.add(expand(value, modules));
    else for (const name of namesRenderedBy(value.component, modules, depth + 1)) names.add(name);
  }
  return names;
}

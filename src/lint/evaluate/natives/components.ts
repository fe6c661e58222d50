// What React, its kin and Solid have in common. A portal is not here: what it holds is checked on its own.
import type { Site } from '../../project/source-file.js';
import { propertyOf } from '../bags.js';
import { call } from '../calls.js';
import { mapOutcomes, oneOf } from '../choices.js';
import { fragmentOf } from '../jsx.js';
import type { Run } from '../run.js';
import { isCallable, native, UNDEFINED, unknown, type Native, type Value } from '../values.js';

export type Functions = Record<string, Native['call']>;

/** A component, by what it renders for its props. */
export const component =
  (render: (prop: (name: string) => Value, run: Run, site: Site) => Value): Native['call'] =>
  (run, [props = UNDEFINED], site) =>
    render((name) => propertyOf(props, name), run, site);

/** Children may be a function that gives them. */
export const invoked = (run: Run, children: Value, args: Value[], site: Site): Value =>
  mapOutcomes(children, (each) => (isCallable(each) ? call(run, each, args, site) : each));

export function shared(): Functions {
  const passing = component((prop) => fragmentOf(prop('children')));
  const withFallback = component((prop, run, site) => {
    const fallback = invoked(run, prop('fallback'), [unknown(), unknown()], site);
    return fallback === UNDEFINED
      ? fragmentOf(prop('children'))
      : oneOf([prop('children'), fallback]);
  });
  return {
    Fragment: passing,
    StrictMode: passing,
    Profiler: passing,
    Activity: passing,
    ViewTransition: passing,
    SuspenseList: passing,
    Suspense: withFallback,
    ErrorBoundary: withFallback,
    createContext: () => ({
      ...native(passing),
      statics: new Map([['Provider', native(passing)]]),
    }),
    lazy,
  };
}

export const lazy: Native['call'] = (run, [load = UNDEFINED], site) =>
  mapOutcomes(call(run, load, [], site), (loaded) =>
    isCallable(loaded) ? loaded : propertyOf(loaded, 'default'),
  );

export const computed: Native['call'] = (run, [compute = UNDEFINED], site) =>
  call(run, compute, [], site);

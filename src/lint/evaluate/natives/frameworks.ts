// React and its kin, and Solid. A portal is not here: what it holds is checked on its own.
import type { Site } from '../../project/source-file.js';
import { propertyOf, restOf, spreadInto } from '../bags.js';
import { call, MORE } from '../calls.js';
import { choose, mapOutcomes, oneOf } from '../choices.js';
import { elementOf, fragmentOf, slot } from '../jsx.js';
import { entriesOf, forEachItem } from '../lists.js';
import type { Run } from '../run.js';
import {
  bagOf,
  constant,
  derive,
  isCallable,
  listOf,
  native,
  UNDEFINED,
  unknown,
  type Entry,
  type Native,
  type Value,
} from '../values.js';
import { identity } from './language.js';

type Functions = Record<string, Native['call']>;

const REACT_LIKE = [
  'react',
  'preact',
  'preact/compat',
  'preact/hooks',
  'hono/jsx',
  'hono/jsx/dom',
  'hono/jsx/streaming',
  '@kitajs/html',
  '@kitajs/html/suspense',
  '@kitajs/html/error-boundary',
];

/** A component, by what it renders for its props. */
const component =
  (render: (prop: (name: string) => Value, run: Run, site: Site) => Value): Native['call'] =>
  (run, [props = UNDEFINED], site) =>
    render((name) => propertyOf(props, name), run, site);

/** Children may be a function that gives them. */
const invoked = (run: Run, children: Value, args: Value[], site: Site): Value =>
  mapOutcomes(children, (each) => (isCallable(each) ? call(run, each, args, site) : each));

function shared(): Functions {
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

const lazy: Native['call'] = (run, [load = UNDEFINED], site) =>
  mapOutcomes(call(run, load, [], site), (loaded) =>
    isCallable(loaded) ? loaded : propertyOf(loaded, 'default'),
  );

const computed: Native['call'] = (run, [compute = UNDEFINED], site) => call(run, compute, [], site);

const createElement: Native['call'] = (
  run,
  [type = UNDEFINED, given = UNDEFINED, ...children],
  site,
) => {
  const props = bagOf([]);
  spreadInto(props, given);
  const known = children.filter((child) => child !== MORE);
  if (known.length) props.properties.set('children', known.length > 1 ? listOf(known) : known[0]!);
  return elementOf(run, type, props, site);
};

/** Children one by one, without those that render nothing. Of what is not plain, nothing is known. */
function childrenIn(children: Value): readonly Entry[] {
  const isOne = ({ value }: Entry): boolean =>
    value.kind === 'made' || value.kind === 'use' || (value.kind === 'constant' && !!value.value);
  // A list of one is a fragment.
  const entries = entriesOf(
    children.kind === 'list' && children.entries.length > 1 ? children : listOf([children]),
  );
  return entries.every(isOne)
    ? entries
    : entriesOf(unknown({ isOpaque: children.kind !== 'unknown' }));
}

function react(): Functions {
  return {
    ...shared(),
    memo: identity,
    forwardRef: identity,
    useCallback: identity,
    useMemo: computed,
    createElement,
    h: createElement,
    isValidElement: (_, [value = UNDEFINED]) =>
      mapOutcomes(value, (each) => {
        if (each.kind === 'unknown' && !each.type)
          return derive(each, 'is an element', { type: 'boolean' });
        // A list of one is a fragment.
        return each.kind === 'list' && each.entries.length === 1
          ? unknown()
          : constant(each.kind === 'made' || each.kind === 'use');
      }),
    cloneElement: (_, [element = UNDEFINED, props, ...children]) => {
      // New props may change what a component renders, but not the tag of an element.
      const mayChange = (name: string): boolean =>
        props?.kind !== 'bag' || !!props.rest || props.properties.has(name);
      return children.length || mayChange('children') || mayChange('as') || mayChange('asChild')
        ? unknown()
        : slot(element);
    },
    'Children.only': identity,
    'Children.toArray': (run, [children = UNDEFINED]) => ({
      kind: 'list',
      entries: childrenIn(children),
      ...run.ownership,
    }),
    'Children.map': (run, [children = UNDEFINED, map = UNDEFINED], site) => ({
      kind: 'list',
      entries: forEachItem(run, { kind: 'list', entries: childrenIn(children) }, (child) =>
        call(run, map, [child, unknown()], site),
      ),
    }),
  };
}

function solid(): Functions {
  const accessor = (value: Value): Native => native(() => value);
  const each = (wrap: (item: Value, index: Value) => Value[]): Native['call'] =>
    component((prop, run, site) => {
      const entries = forEachItem(run, prop('each'), (item, index) =>
        call(run, prop('children'), wrap(item, index), site),
      );
      const fallback = prop('fallback');
      return fallback === UNDEFINED
        ? { kind: 'list', entries }
        : oneOf([{ kind: 'list', entries }, fallback]);
    });
  return {
    ...shared(),
    Show: component((prop, run, site) =>
      choose(prop('when'), invoked(run, prop('children'), [unknown()], site), prop('fallback')),
    ),
    For: each((item, index) => [item, accessor(index)]),
    Index: each((item, index) => [accessor(item), index]),
    Switch: component((prop, run, site) => {
      const children = prop('children');
      const matches =
        children.kind === 'list' ? entriesOf(children).map(({ value }) => value) : [children];
      return matches.reduceRight((otherwise, match) => {
        if (match.kind !== 'use') return oneOf([match, otherwise]);
        const shown = invoked(run, propertyOf(match.props, 'children'), [unknown()], site);
        return choose(propertyOf(match.props, 'when'), shown, otherwise);
      }, prop('fallback'));
    }),
    Match: () => unknown(),
    Dynamic: (run, [props = UNDEFINED], site) =>
      elementOf(run, propertyOf(props, 'component'), restOf(props, ['component']), site),
    createMemo: (run, args, site) => accessor(computed(run, args, site)),
    children: (run, args, site) => accessor(computed(run, args, site)),
    mergeProps: (_, sources) => {
      const merged = bagOf([]);
      for (const source of sources) spreadInto(merged, source);
      return merged;
    },
    splitProps: (_, [props = UNDEFINED, ...groups]) => {
      const keys = groups.map((group) => entriesOf(group).map(({ value }) => value));
      if (keys.flat().some(({ kind }) => kind !== 'constant')) return unknown();
      const names = keys.map((group) =>
        group.map((key) => `${key.kind === 'constant' && key.value}`),
      );
      const picked = names.map((group) =>
        bagOf(group.map((name) => [name, propertyOf(props, name)])),
      );
      return listOf([...picked, restOf(props, names.flat())]);
    },
  };
}

export function frameworkFunctions(): [string, Native][] {
  const modules: [readonly string[], Functions][] = [
    [REACT_LIKE, react()],
    [['solid-js', 'solid-js/web'], solid()],
    [['next/dynamic'], { default: lazy }],
    [['mobx-react', 'mobx-react-lite'], { observer: identity }],
  ];
  return modules.flatMap(([sources, functions]) =>
    Object.entries(functions).flatMap(([name, each]): [string, Native][] => [
      ...sources.map((source): [string, Native] => [`${source}#${name}`, native(each)]),
      // Older code has React as a global.
      ...(sources === REACT_LIKE ? [[`#React.${name}`, native(each)] as [string, Native]] : []),
    ]),
  );
}

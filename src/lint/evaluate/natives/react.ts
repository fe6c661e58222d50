// React, and the frameworks that follow its interface.
import { spreadInto } from '../bags.js';
import { call, MORE } from '../calls.js';
import { mapOutcomes } from '../choices.js';
import { elementOf, slot } from '../jsx.js';
import { entriesOf, forEachItem } from '../lists.js';
import {
  bagOf,
  constant,
  derive,
  listOf,
  UNDEFINED,
  unknown,
  type Entry,
  type Native,
  type Value,
} from '../values.js';
import { identity } from './language.js';
import { computed, shared, type Functions } from './components.js';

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

export function react(): Functions {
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

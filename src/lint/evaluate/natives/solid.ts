import { propertyOf, restOf, spreadInto } from '../bags.js';
import { call } from '../calls.js';
import { choose, oneOf } from '../choices.js';
import { elementOf } from '../jsx.js';
import { entriesOf, forEachItem } from '../lists.js';
import { bagOf, listOf, native, UNDEFINED, unknown, type Native, type Value } from '../values.js';
import { component, computed, invoked, shared, type Functions } from './components.js';

export function solid(): Functions {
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

// Builders, and the rest of Tagwright that makes or holds nodes.
import { model } from '../../../generated/model/index.js';
import { builderName, ENTRIES } from '../../../model/lookup.js';
import type { Namespace } from '../../../tree/tag.js';
import { propertyOf } from '../bags.js';
import { MORE } from '../calls.js';
import { mapOutcomes, oneOf, outcomesOf } from '../choices.js';
import { isExact, snapshot } from '../lists.js';
import {
  bagOf,
  constant,
  listOf,
  native,
  UNDEFINED,
  unknown,
  type Native,
  type Value,
} from '../values.js';

function builder(name: string, namespace: Namespace): Native {
  return native((run, given, site) => {
    const args = given.filter((each) => each !== MORE).map(snapshot);
    const make = (attributes: Value, children: readonly Value[]): Value =>
      run.made({
        kind: 'made',
        name,
        namespace,
        syntax: 'builder',
        attributes:
          attributes.kind === 'bag'
            ? attributes
            : bagOf([], attributes.kind === 'unknown' ? attributes : undefined),
        children: listOf(children),
        site,
        frame: run.frame,
      });
    const [first = UNDEFINED, ...rest] = args;
    const startsWithSpread = given[1] === MORE;
    // What is unknown in first place may be attributes, or a child.
    const isEither = (value: Value): boolean => value.kind === 'unknown' && !value.type;
    if (outcomesOf(first).some(({ kind }) => kind === 'bag')) {
      return mapOutcomes(first, (each) =>
        each.kind === 'bag' ? make(each, rest) : make(each, [each, ...rest]),
      );
    }
    return make(startsWithSpread || outcomesOf(first).some(isEither) ? unknown() : UNDEFINED, args);
  });
}

/** A `js` or `css` literal. Its text is known if it has no values. */
const literal: Native['call'] = (_, [strings, ...values]) =>
  strings?.kind === 'list' && !values.length
    ? propertyOf(strings, '0')
    : unknown({ type: 'string' });

/** The data that a value is, if all of it is known. */
function dataOf(value: Value, depth: number): unknown {
  if (value.kind === 'constant' && typeof value.value !== 'bigint') return value.value;
  if (depth > DEEPEST_DATA) return NOT_DATA;
  if (value.kind === 'list' && isExact(value)) {
    const items = value.entries.map((entry) => dataOf(entry.value, depth + 1));
    return items.includes(NOT_DATA) ? NOT_DATA : items;
  }
  if (value.kind !== 'bag' || value.rest) return NOT_DATA;
  const entries = [...value.properties].map(([key, each]) => [key, dataOf(each, depth + 1)]);
  return entries.some(([, each]) => each === NOT_DATA) ? NOT_DATA : Object.fromEntries(entries);
}

const NOT_DATA = Symbol('not data');
const DEEPEST_DATA = 6;

const FUNCTIONS: Readonly<Record<string, Native['call']>> = {
  'tagwright#fragment': (_, args) => listOf(args.filter((each) => each !== MORE).map(snapshot)),
  'tagwright#component': (_, [, body = UNDEFINED]) => body,
  'tagwright#comment': () => listOf([]),
  'tagwright#customElement': (_, [name]) =>
    name?.kind === 'constant' ? builder(`${name.value}`, 'html') : unknown(),
  // What it is given is checked on its own, as the types do.
  'tagwright#unchecked': (_, [value]) => (value?.kind === 'bag' ? bagOf([], unknown()) : unknown()),
  'tagwright#js': literal,
  'tagwright#css': literal,
  'tagwright#json': (_, [value = UNDEFINED]) => {
    const data = dataOf(value, 0);
    return data === NOT_DATA ? unknown({ type: 'string' }) : constant(JSON.stringify(data ?? null));
  },
  'tagwright/server#defer': (_, [content = UNDEFINED, options = UNDEFINED]) => {
    const fallback = propertyOf(options, 'fallback');
    // A fallback stands in for the content's place, not for all that the page needs of it.
    return fallback === UNDEFINED ? content : oneOf([content, listOf([fallback, unknown()])]);
  },
};

let builders: Map<string, () => Native> | undefined;

/** Nothing for an export that makes no markup, or whose markup is not checked. */
export function tagwrightExport(entry: string, name: string): Value | undefined {
  builders ??= new Map(
    Object.values(model.elements).map((element) => [
      `${ENTRIES[element.namespace]}#${builderName(element.name)}`,
      () => builder(element.name, element.namespace),
    ]),
  );
  const known = FUNCTIONS[`${entry}#${name}`];
  return known ? native(known) : builders.get(`${entry}#${name}`)?.();
}

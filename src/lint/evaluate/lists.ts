// Arrays, and the methods with which markup is built from them.
import type { Site } from '../project/source-file.js';
import { call } from './calls.js';
import { both, either, mapOutcomes, not, oneOf, outcomesOf, truthOf } from './choices.js';
import { strictlyEqual } from './operators.js';
import type { Run } from './run.js';
import {
  constant,
  derive,
  FALSE,
  isCallable,
  TRUE,
  UNDEFINED,
  unknown,
  type Entry,
  type List,
  type Value,
} from './values.js';

/** A callback is read for each item of a list up to this long, and otherwise once. */
const LONGEST_UNROLLED = 32;

/** Of a longer list only a sample is copied, so that doubling one many times stays cheap. */
const LONGEST_COPIED = 2000;

/** Whether the number and order of its items are known. */
export const isExact = ({ entries }: List): boolean =>
  entries.every(({ when, loop }) => when === TRUE && !loop);

const ownList = (run: Run, entries: readonly Entry[]): List => ({
  kind: 'list',
  entries,
  ...run.ownership,
});

const anyNumberOf = (value: Value): Entry[] => [{ value, when: TRUE, loop: {} }];

/** The items of anything that is spread or looped over. */
export function entriesOf(value: Value): readonly Entry[] {
  if (value.kind === 'list')
    return value.entries.length > LONGEST_COPIED ? shuffled(value.entries) : value.entries;
  if (value.kind === 'unknown') return anyNumberOf(derive(value, entriesOf));
  if (value.kind === 'constant' && (value.value ?? undefined) === undefined) return [];
  if (value.kind !== 'choice' || outcomesOf(value).length === 1) return anyNumberOf(unknown());
  const given = (test: Value, side: Value): Entry[] =>
    entriesOf(side).map((entry) => ({ ...entry, when: both(test, entry.when) }));
  return [...given(value.test, value.yes), ...given(not(value.test), value.no)];
}

/** Reads `body` for each item of `source`, and gives what came of each. */
export function forEachItem(
  run: Run,
  source: Value,
  body: (item: Value, index: Value) => Value,
): Entry[] {
  let entries = entriesOf(source);
  if (entries.length > LONGEST_UNROLLED) {
    const first = entries.slice(0, LONGEST_UNROLLED).map(({ value }) => value);
    entries = anyNumberOf(oneOf(first));
  }
  let isCounted = true;
  return entries.map((entry, index) => {
    isCounted &&= entry.when === TRUE && !entry.loop;
    const read = (): Value =>
      body(entry.value, isCounted ? constant(index) : unknown({ type: 'number' }));
    return { ...entry, value: run.path.given(entry.when, read, entry.loop && {}) };
  });
}

/** `receiver.name(...args)`, if that is a method of arrays whose effect is known. */
export function callListMethod(
  run: Run,
  receiver: Value,
  name: string,
  args: readonly Value[],
  site: Site,
): Value | undefined {
  const [callback] = args;
  const isList = outcomesOf(receiver).some(({ kind }) => kind === 'list');
  const mayBeList = isList || outcomesOf(receiver).some(({ kind }) => kind === 'unknown');
  const apply = (item: Value, index: Value): Value =>
    call(run, callback!, [item, index, receiver], site);
  if (mayBeList && isCallable(callback)) {
    if (name === 'map' || name === 'flatMap')
      return ownList(run, forEachItem(run, receiver, apply));
    if (name === 'forEach') return forEachItem(run, receiver, apply) && UNDEFINED;
  }
  if (!isList) return undefined;
  const entries = entriesOf(receiver);
  switch (name) {
    case 'push':
    case 'unshift':
      return mapOutcomes(receiver, (list) =>
        change(run, list, (old, since) => {
          const added = args.map((value) => ({
            value,
            when: receiver === list ? run.path.conditionSince(since) : unknown(),
            loop: run.path.loopSince(since),
          }));
          return name === 'push' ? [...old, ...added] : [...added, ...old];
        }),
      );
    case 'concat':
      return ownList(run, [
        ...entries,
        ...args.flatMap((value) => (value.kind === 'list' ? value.entries : { value, when: TRUE })),
      ]);
    case 'flat':
      return entries.every(({ value }) => value.kind === 'list' || value.kind === 'made') ||
        !entries.length
        ? ownList(
            run,
            entries.flatMap((entry) =>
              entry.value.kind === 'list' && entry.when === TRUE && !entry.loop
                ? entry.value.entries
                : entry,
            ),
          )
        : ownList(run, shuffled(entries));
    case 'filter':
      return ownList(
        run,
        entries
          .map((entry) => {
            const isKept =
              entries.length > LONGEST_UNROLLED ? unknown() : apply(entry.value, unknown());
            return { ...entry, when: truthOf(isKept) === false ? FALSE : both(entry.when, isKept) };
          })
          .filter(({ when }) => when !== FALSE),
      );
    case 'includes':
      return entries.length > LONGEST_UNROLLED || entries.some(({ loop }) => loop)
        ? undefined
        : entries.reduce<Value>(
            (any, { value, when }) =>
              either(any, both(when, strictlyEqual(args[0] ?? UNDEFINED, value))),
            FALSE,
          );
    case 'toReversed':
      return ownList(run, entries.toReversed());
    case 'reverse':
      change(run, receiver, (old) => old.toReversed());
      return receiver.kind === 'list' && receiver.owner === run.path
        ? receiver
        : ownList(run, entries.toReversed());
    case 'slice':
    case 'toSorted':
      return ownList(run, name === 'slice' && !args.length ? entries : shuffled(entries));
    case 'sort':
    case 'splice':
    case 'pop':
    case 'shift':
    case 'fill':
      change(run, receiver, shuffled);
      return name === 'sort' ? ownList(run, shuffled(entries)) : unknown();
  }
  return undefined;
}

/** Some of these, in no known order. */
function shuffled(entries: readonly Entry[]): Entry[] {
  return anyNumberOf(
    oneOf([...entries.slice(0, LONGEST_UNROLLED).map(({ value }) => value), unknown()]),
  );
}

function change(
  run: Run,
  list: Value,
  edit: (entries: readonly Entry[], since: number) => readonly Entry[],
): Value {
  if (list.kind === 'list' && list.owner === run.path)
    list.entries = edit(list.entries, list.since!);
  return unknown();
}

/** A value as it is now, whatever is done to it later. */
export function snapshot(value: Value): Value {
  if (value.kind === 'list' && value.owner) return { kind: 'list', entries: value.entries };
  if (value.kind !== 'bag' || !value.owner) return value;
  return {
    kind: 'bag',
    properties: new Map(value.properties),
    rest: value.rest,
    without: value.without,
  };
}

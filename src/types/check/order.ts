// Walks the children through an element's automaton. Several states are live at once, since a
// child may be conditional and an array may have any length.
import type { Fragment, IsBlank, KindsAmong, KindsOf, Markup, Nothing, Text } from '../content.js';
import type { IsNever } from './conditions.js';
import type { Order } from './spec.js';

declare const unsure: unique symbol;

/** Stands for any number of nodes, of these kinds and maybe of others. */
export interface Unsure<out Is extends string, out Holds extends string> extends Fragment<
  Is,
  Holds
> {
  readonly [unsure]: true;
}

/** No state follows. */
export type Dead = -1;

export type Follow<Steps, States, Kinds> = Steps extends readonly [
  infer From,
  infer Accepted,
  infer To,
]
  ? true extends IsNever<States & From> | IsNever<Kinds & Accepted>
    ? never
    : To
  : never;

/** As a plain union it would keep this name and its arguments, and so every step before it. */
export type Step<O extends Order, States, Kinds> = O extends unknown
  ? Follow<O['steps'], States, Kinds> | (IsNever<Kinds & O['free']> extends true ? never : States)
  : never;

export type StepOrDie<O extends Order, States, Kinds> =
  IsNever<Step<O, States, Kinds>> extends true ? Dead : Step<O, States, Kinds>;

/** The states after any number of children of these kinds. */
export type Repeat<O extends Order, States, Kinds> = [Step<O, States, Kinds>] extends [States]
  ? States
  : Repeat<O, States | Step<O, States, Kinds>, Kinds>;

/** An unchecked node has no kind, and may stand for whatever is needed. So may an `Unsure`. */
export type KindsOrAny<O extends Order, Child> =
  Child extends Unsure<string, string>
    ? string
    : IsNever<KindsOf<Child>> extends true
      ? string
      : KindsAmong<Child, O['steps'][1]>;

export type Advance<O extends Order, States, Child> = Child extends Nothing
  ? States
  : Child extends Text
    ? IsBlank<Child> extends true
      ? States | Step<O, States, '#text'>
      : StepOrDie<O, States, '#text'>
    : Child extends Fragment<string, string> | Markup<never>
      ? Repeat<O, States, KindsOrAny<O, Child>>
      : Child extends Markup<string>
        ? StepOrDie<O, States, KindsAmong<Child, O['steps'][1]>>
        : Repeat<O, States, KindsOrAny<O, Child>>;

/** The compiler lets a type call itself 1,000 times, and each time costs more than the last. */
export type Longest = 400;

/** `[...rows, last]` as `[rows, last]`. */
export type Unspread<List, After extends unknown[] = []> = After['length'] extends Longest
  ? [List, ...After]
  : List extends readonly [...infer Before, infer Last]
    ? Unspread<Before, [Last, ...After]>
    : [List, ...After];

/**
 * Gives `'ok'`, `'missing'`, or the index of the first child that is out of order. Those past the
 * `Longest` get the benefit of the doubt.
 */
export type Walk<
  O extends Order,
  List,
  States = 0,
  Seen extends unknown[] = [],
> = List extends readonly []
  ? IsNever<States & O['accepting']> extends true
    ? 'missing'
    : 'ok'
  : Seen['length'] extends Longest
    ? 'ok'
    : List extends readonly [infer Child, ...infer Rest]
      ? Dead extends Advance<O, States, Child>
        ? Seen['length']
        : Walk<O, Rest, Advance<O, States, Child>, [...Seen, unknown]>
      : Walk<O, Unspread<List>, States, Seen>;

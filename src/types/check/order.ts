// Walks the children through an element's automaton. Several states are live at once, since a
// child may be conditional and an array may have any length.
import type { Fragment, KindsOf, Markup, Nothing, Text } from '../content.js';
import type { IsNever } from './conditions.js';
import type { Order } from './spec.js';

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

export type Step<O extends Order, States, Kinds> =
  Follow<O['steps'], States, Kinds> | (IsNever<Kinds & O['free']> extends true ? never : States);

export type StepOrDie<O extends Order, States, Kinds> =
  IsNever<Step<O, States, Kinds>> extends true ? Dead : Step<O, States, Kinds>;

/** The states after any number of children of these kinds. */
export type Repeat<O extends Order, States, Kinds> = [Step<O, States, Kinds>] extends [States]
  ? States
  : Repeat<O, States | Step<O, States, Kinds>, Kinds>;

/** An unchecked node has no kind, and may stand for whatever is needed. */
export type KindsOrAny<Child> = IsNever<KindsOf<Child>> extends true ? string : KindsOf<Child>;

export type Advance<O extends Order, States, Child> = Child extends Nothing
  ? States
  : Child extends Text
    ? StepOrDie<O, States, '#text'>
    : Child extends Fragment<string, string> | Markup<never>
      ? Repeat<O, States, KindsOrAny<Child>>
      : Child extends Markup<infer Kinds>
        ? StepOrDie<O, States, Kinds>
        : Repeat<O, States, KindsOrAny<Child>>;

/** `[...rows, last]` as `[rows, last]`. */
export type Unspread<List> = List extends readonly [...infer Before, infer Last]
  ? [...Unspread<Before>, Last]
  : [List];

/** Gives `'ok'`, `'missing'`, or the index of the first child that is out of order. */
export type Walk<
  O extends Order,
  List,
  States = 0,
  Seen extends unknown[] = [],
> = List extends readonly []
  ? IsNever<States & O['accepting']> extends true
    ? 'missing'
    : 'ok'
  : List extends readonly [infer Child, ...infer Rest]
    ? Dead extends Advance<O, States, Child>
      ? Seen['length']
      : Walk<O, Rest, Advance<O, States, Child>, [...Seen, unknown]>
    : Walk<O, Unspread<List>, States, Seen>;

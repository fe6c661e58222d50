// One signature serves every element. It infers the arguments as they are, and then works out the
// parameter types that they must have: plain ones if all is well, and a sentence where a rule is
// broken. It has no overloads, which would blame the wrong argument.
import type { IsMapped, NeedsArrow, Receiver, Unfit } from './check/callback.js';
import type { AtFirst, RestExplained, RestFaults } from './check/children.js';
import type { IsNever } from './check/conditions.js';
import type { OpeningOf } from './check/first.js';
import type { Done, IsKnown, IsResolved, ItemsOf, Once, Unsettled } from './check/generics.js';
import type { Plain, SomeOpening } from './check/opening.js';
import type { Built } from './check/result.js';
import type { ElementSpec } from './check/spec.js';
import type { Omitted, Shape } from './check/summary.js';
import type { Rules } from './check/words.js';
import type { Anything, HoldsOf, Markup } from './content.js';

/** Any value. Unlike `unknown`, it leaves the other members of a union in place. */
type Value = NonNullable<unknown> | null | undefined;

/**
 * Makes an element from its attributes, if it has any, and its children.
 *
 * `Stage` is never inferred, so a call always takes the last branch. The third is what the
 * compiler sees before that: it gives the attributes their contextual type, and has no `string`, so
 * that text stays wide. The first two are where `First` and `Rest` are inferred. After a leading
 * spread, as in `ul(...rows, last)`, there is no `First` and `Rest` is the whole list.
 */
export interface Builder<E extends ElementSpec> {
  <
    First = Omitted,
    Rest extends unknown[] = [],
    Stage extends object = Called,
    This extends void = undefined,
  >(
    this: Receiver<This>,
    ...attributesAndChildren: Stage extends Inferring
      ? Stage extends never
        ? Stage extends never
          ? [First, ...Rest]
          : Rest
        : Fixed<E>['context']
      : IsMapped<This, Rest> extends true
        ? AsCallback<E, First, Rest>
        : ParametersOf<E, OpeningOf<E, First>, Rest>
  ): Call<E, OpeningOf<E, First>, Rest>[Member<Stage>];
}

/** Makes an element that takes anything and may go anywhere. */
export type UncheckedBuilder = <Rest extends Anything[] = [], This extends void = undefined>(
  this: Receiver<This>,
  attributesOrChild?: object | Anything,
  ...children: IsMapped<This, Rest> extends true ? Unfit<NeedsArrow<'builder'>> : Rest
) => Markup<never>;

/** The constraint of `Stage` passes for this, and its default does not. */
type Inferring = object & { called?: false };

interface Called {
  called: true;
}

/** Keeps inference from looking into a `Call`. */
type Member<Stage> = Stage extends Inferring ? 'nothing' : 'result';

interface Fixed<E extends ElementSpec> {
  /** The compiler keeps a number's literal type only where the context has one. */
  context: [E['attributes'] | { [Name in E['counts'][0]]?: 0 | (number & {}) }, ...Value[]];
}

/** Most calls repeat an earlier one's `O` and `Rest`, and find the result worked out. */
export interface Call<E extends ElementSpec, O extends SomeOpening, Rest extends unknown[]> {
  nothing: never;
  result: Built<E, O, Rest[number]>;
}

/**
 * In a generic component the arguments are compared with `Loose` alone (see `IsResolved`), and get
 * their context from it alone (see `Once`).
 */
type ParametersOf<
  E extends ElementSpec,
  O extends SomeOpening,
  Rest extends unknown[],
  Inside = O['holds'] | O['items'] | HoldsOf<Rest[number]> | ItemsOf<Rest[number]>,
> =
  IsResolved<Inside> extends true
    ? Once<Inside> extends infer State extends Unsettled
      ? State extends Done
        ? Arguments<Rest[number] | null extends O['easy'] ? O['plain'] : Examined<E, O, Rest>>
        : never
      : never
    : Loose<E>;

/** A number after attributes is no index. */
type AsCallback<E extends ElementSpec, First, Rest extends unknown[]> = (
  IsKnown<First, E> extends true ? Shape<keyof First> : 'child'
) extends 'attributes'
  ? ParametersOf<E, OpeningOf<E, First>, Rest>
  : Unfit<NeedsArrow<E['name'] extends '#custom' ? 'builder' : NameIn<E['name']>>>;

type NameIn<Key> = Key extends `${string}:${infer Name}` ? Name : Key & string;

/** The same list. Inference stops at a mapped type, which saves TypeScript 6 a quarter of its time. */
type Arguments<List> = { [Index in keyof List]: List[Index] };

type Loose<E extends ElementSpec> = Plain<E, E['attributes'] | E['child']>;

type Examined<E extends ElementSpec, O extends SomeOpening, Rest extends unknown[]> =
  IsNever<RestFaults<E, O['summary'], Rest>> extends true
    ? O['plain']
    : WithFault<O['parameter'], RestExplained<E, O['summary'], Rest>, O['summary']>;

/** A fault in the first argument is the one to show, if there is one. */
type WithFault<First, Rest, S> =
  Rest extends AtFirst<infer Says>
    ? [Says, ...unknown[]]
    : Rest extends Rules<unknown>
      ? [Extract<First, `${string} ${string}`>] extends [never]
        ? Rest
        : [First, ...unknown[]]
      : Rest extends unknown[]
        ? '#omitted' extends S
          ? Rest extends [unknown, ...unknown[]]
            ? [First, ...Rest]
            : Rest
          : [First?, ...Rest]
        : never;

// One signature serves every element. It infers the arguments as they are, and then works out the
// parameter types that they must have: plain ones if all is well, and a sentence where a rule is
// broken. It has no overloads, which would blame the wrong argument.
import type { IsSimple, OtherParameters, OtherResult } from './check/call.js';
import type { IsMapped, NeedsArrow, Receiver, Unfit } from './check/callback.js';
import type { OpeningOf } from './check/first.js';
import type { Value } from './check/generics.js';
import type { Arguments, ParametersOf } from './check/parameters.js';
import type { Built } from './check/result.js';
import type { ElementSpec } from './check/spec.js';
import type { Omitted } from './check/summary.js';
import type { Anything, Markup } from './content.js';

/**
 * Makes an element from its attributes, if it has any, and its children.
 *
 * `Stage` is never inferred, so a call always takes the last branch. The third is what the
 * compiler sees before that, and gives the arguments their contextual types. The first two are where
 * the arguments are inferred. After a leading spread, as in `ul(...rows, last)`, there is no `First`
 * and `Rest` is the whole list. `This` tells a call from a callback.
 */
export interface Builder<in out E extends ElementSpec> {
  <
    First = Omitted,
    Rest extends unknown[] = [],
    Stage extends object = Called,
    This extends void = undefined,
    All = [],
  >(
    this: Receiver<This>,
    ...attributesAndChildren: Stage extends Inferring
      ? Stage extends never
        ? Stage extends never
          ? [First, ...Rest]
          : Rest | All
        : NoInfer<Fixed<E>['context']>
      : IsSimple<E, OpeningOf<E, First>, Rest, This> extends true
        ? ParametersOf<E, OpeningOf<E, First>, Rest>
        : Arguments<OtherParameters<E, First, Rest, All, This>>
  ): Returned<
    IsSimple<E, OpeningOf<E, First>, Rest, This> extends true
      ? Built<E, OpeningOf<E, First>, Rest[number]>
      : OtherResult<E, First, Rest, All>
  >[Member<Stage>];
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

/** With `Member`, it keeps inference from looking into the result. */
export interface Returned<Result> {
  nothing: never;
  result: Result;
}

type Member<Stage> = Stage extends Inferring ? 'nothing' : 'result';

interface Fixed<E extends ElementSpec> {
  /** The compiler keeps a literal's type only where the context has one. */
  context: [
    E['attributes'] | { [Name in E['counts'][0]]?: 0 | (number & {}) } | Literals<E>,
    ...(Value | Literals<E>)[],
  ];
}

/** White space is told from other text only where that matters, since each literal costs time. */
type Literals<E extends ElementSpec> = E['spaced'] extends true ? Blanks : never;

type Blanks = '' | readonly Blanks[];

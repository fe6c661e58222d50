// Whether an element takes these children, and if not, the sentence that says why.
import type { FlagWords, Flow, KindReasons, Metadata } from '../../generated/kinds.js';
import type {
  Anything,
  Deepest,
  HoldsOf,
  Inside,
  KindsAmong,
  KindsOf,
  Markup,
  Nothing,
} from '../content.js';
import type { Untied } from '../head-only.js';
import type { OtherText } from '../values.js';
import type { Applying, IsNever, Possible } from './conditions.js';
import type { Walk } from './order.js';
import type { ContentCase, ContextCase, ElementSpec } from './spec.js';
import type { FactsIn, LeadOf } from './summary.js';
import type { Fill, Invalid, Noun, OneOf, Rules } from './words.js';

/** While a handler waits for its parameter's type, the attributes are not known yet. */
export type Known<S> = '#omitted' extends S ? '*' : FactsIn<S>;

/** The case for `div(dt(), dd())` and its like, if these children call for one. */
export type ContextFor<Context extends ContextCase, Given> = Context extends unknown
  ? IsNever<Fits<Context['narrower'], Given>> extends true
    ? IsNever<Fits<[Context['kinds']], Given>> extends true
      ? never
      : Context
    : never
  : never;

/** `true` if one of the lists has the kinds of all these children. */
export type Fits<Lists, Given> = Lists extends readonly [infer Accepted]
  ? [KindsAmong<Given, Accepted>] extends [Accepted]
    ? true
    : never
  : never;

/** The content models in play, given the summary and all the children. */
export type CasesFor<E extends ElementSpec, S, Given> =
  IsNever<ContextFor<E['contexts'], Given | LeadOf<S>>> extends true
    ? Possible<Known<S>, E['content']>
    : ContextFor<E['contexts'], Given | LeadOf<S>>;

export type SaysOf<Cases extends ContentCase> = OneOf<Cases['says']> & string;

export type KindFault<
  E extends ElementSpec,
  Cases extends ContentCase,
  Kinds,
  Bad = OneOf<Exclude<Kinds, Cases['kinds']>>,
> =
  IsNever<Exclude<Kinds, Cases['kinds']>> extends true
    ? never
    : `${Bad & string} in ${E['name']}` extends infer Key extends keyof KindReasons
      ? KindReasons[Key]
      : `${Offender<Cases, Kinds, Bad>} cannot go in ${Noun<E['name']>}, which takes ${SaysOf<Cases>}`;

/** A child that may be any flow content is called that, unless flow content is welcome. */
export type Offender<Cases extends ContentCase, Kinds, Bad> = string extends Kinds
  ? 'content of any kind'
  : [Flow, Flow] extends [Kinds, Cases['kinds']]
    ? Noun<Bad>
    : [Flow] extends [Kinds]
      ? 'flow content'
      : Noun<Bad>;

export type BanFault<E extends ElementSpec, Ban, Holds> = Ban extends {
  flags: infer Flags;
  says: infer Says extends string;
}
  ? Holds & Flags extends infer Flag
    ? Flag extends keyof FlagWords
      ? `${FlagWords[Flag]}${Fill<Says, E['name']>}`
      : never
    : never
  : never;

/** Why the element does not take this child, order apart. */
export type Fault<
  E extends ElementSpec,
  S,
  Cases extends ContentCase,
  Child,
> = Child extends Anything
  ? IsNever<KindFault<E, Cases, KindsIn<Cases, Child>>> extends true
    ? BanFault<E, Applying<Known<S>, E['bans']>, HoldsOf<Child>>
    : KindFault<E, Cases, KindsIn<Cases, Child>>
  : IsNever<SaysOfInvalid<Child>> extends true
    ? `${Noun<E['name']>} cannot take ${Stray<Child>}`
    : SaysOfInvalid<Child>;

/** Where not even a comment may go, as in `br` and `script`, white space is text like any other. */
export type KindsIn<Cases extends ContentCase, Child> = Child extends Nothing
  ? never
  : [Child, Cases['kinds'] & '#comment'] extends [string, never]
    ? '#text'
    : KindsAmong<Child, Cases['kinds']>;

/** The messages that came out of generic components, here or in arrays and promises. */
export type SaysOfInvalid<Child, Depth extends 0[] = []> =
  Child extends Invalid<infer Says>
    ? Says
    : Depth['length'] extends Deepest
      ? never
      : SaysOfInvalid<Inside<Child>, [...Depth, 0]>;

/** What is wrong with a value that is no child at all. */
export type Stray<Child> = Child extends (...args: never) => unknown
  ? 'a function as a child'
  : Child extends true
    ? 'true as a child'
    : Child extends readonly (infer Item)[]
      ? unknown extends Item
        ? 'an array of unknown values; a builder that is given to map needs an arrow, as in (x) => li(x)'
        : 'an array of anything but nodes and text as a child'
      : Child extends Date
        ? 'a Date as a child: format it as text'
        : Child extends Iterable<unknown>
          ? 'an iterable as a child: spread it into an array'
          : Child extends PromiseLike<unknown> | AsyncIterable<unknown>
            ? 'async content of anything but nodes and text as a child'
            : Child extends Record<string, unknown>
              ? 'an object as a child: attributes come first'
              : 'this value as a child: it is neither a node nor text';

/** The type that an argument must have. */
export type Verdict<E extends ElementSpec, S, Cases extends ContentCase, Child> =
  IsNever<Fault<E, S, Cases, Child>> extends true ? unknown : VerdictOnEach<E, S, Cases, Child>;

/** Of a union, the members that are fine stay, so that the compiler names one that is not. */
export type VerdictOnEach<
  E extends ElementSpec,
  S,
  Cases extends ContentCase,
  Child,
> = Child extends unknown
  ? IsNever<Fault<E, S, Cases, Child>> extends true
    ? Beside<Child>
    : OneOf<Fault<E, S, Cases, Child>>
  : never;

/**
 * A child that is fine, for a union with a sentence in it. Plain `string` would swallow the sentence,
 * and `Html<'meta'>` a `meta` that is tied to `head`.
 */
export type Beside<Child> = string extends Child
  ? OtherText
  : Child extends Markup<Metadata> & Untied
    ? Child & Untied
    : Child;

/** One result of `Walk` for each case. The children are in order if any is `'ok'`. */
export type Walks<Cases extends ContentCase, List> = Cases extends unknown
  ? IsNever<Cases['order']> extends true
    ? 'ok'
    : Walk<Cases['order'], List>
  : never;

export type OrderFault<Cases extends ContentCase, List> =
  'ok' extends Walks<Cases, List> ? never : OneOf<Walks<Cases, List>>;

export type OutOfOrder<
  E extends ElementSpec,
  Cases extends ContentCase,
  Child,
> = `${Noun<OneOf<KindsOf<Child>>>} is out of order in ${Noun<E['name']>}, which takes ${SaysOf<Cases>}`;

/** A spread in first place looks like one child, so a mix of kinds there counts as a list. */
export type AsLead<Child, Node = Exclude<Child, Nothing>> = [Node] extends [OneOf<Node>]
  ? Child
  : [KindsOf<Child>] extends [OneOf<KindsOf<Child>>]
    ? Child
    : Child[];

export type WithLead<S, Rest extends unknown[]> =
  IsNever<LeadOf<S>> extends true ? Rest : [AsLead<LeadOf<S>>, ...Rest];

/** Why the element does not take this child in first place, order apart. */
export type FirstFault<E extends ElementSpec, Child> =
  IsNever<Fault<E, never, CasesFor<E, never, Child>, Child>> extends true
    ? never
    : OneOf<Fault<E, never, CasesFor<E, never, Child>, Child>>;

/** Whether anything is wrong with the children that follow the first argument. */
export type RestFaults<
  E extends ElementSpec,
  S,
  Rest extends unknown[],
  Cases extends ContentCase = CasesFor<E, S, Rest[number]>,
> = Fault<E, S, Cases, Rest[number] | LeadOf<S>> | OrderFault<Cases, WithLead<S, Rest>>;

/** The parameter list that puts the sentence on the offending argument. */
export type RestExplained<
  E extends ElementSpec,
  S,
  Rest extends unknown[],
  Cases extends ContentCase = CasesFor<E, S, Rest[number]>,
> =
  IsNever<Fault<E, S, Cases, Rest[number]>> extends false
    ? { [Index in keyof Rest]: Verdict<E, S, Cases, Rest[Index]> }
    : IsNever<Fault<E, S, Cases, LeadOf<S>>> extends false
      ? Rules<OneOf<Fault<E, S, Cases, LeadOf<S>>>>
      : Blame<E, Cases, WithLead<S, Rest>, OrderFault<Cases, WithLead<S, Rest>>, LeadOf<S>>;

export type Blame<
  E extends ElementSpec,
  Cases extends ContentCase,
  List extends unknown[],
  At,
  Lead,
> = At extends 'missing'
  ? Rules<ChildMissing<E, Cases>>
  : `${At & number}` extends infer Key extends keyof List
    ? WithoutLead<
        { [Index in keyof List]: Index extends Key ? OutOfOrder<E, Cases, List[Index]> : unknown },
        Lead
      >
    : Rules<Disordered<E, Cases>>;

export type ChildMissing<
  E extends ElementSpec,
  Cases extends ContentCase,
> = `a child is missing from ${Noun<E['name']>}, which ${OneOf<Cases['order']['lacks']> & string}`;

export type Disordered<
  E extends ElementSpec,
  Cases extends ContentCase,
> = `the children are out of order in ${Noun<E['name']>}, which takes ${SaysOf<Cases>}`;

/** The sentence for a fault in the order, where there is no argument to put it on. */
export type OrderSays<
  E extends ElementSpec,
  S,
  Cases extends ContentCase,
  Rest extends unknown[],
  At = OrderFault<Cases, WithLead<S, Rest>>,
> = At extends 'missing' ? ChildMissing<E, Cases> : Disordered<E, Cases>;

export type WithoutLead<List, Lead> =
  IsNever<Lead> extends true
    ? List
    : List extends [infer First, ...infer Rest]
      ? First extends string
        ? AtFirst<First>
        : Rest
      : never;

/** The fault lies in the first argument. */
export interface AtFirst<Says> {
  first: Says;
}

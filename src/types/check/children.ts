// Whether an element takes these children, and if not, the sentence that says why.
import type { FlagWords, Flow, KindReasons } from '../../generated/kinds.js';
import type { Anything, HoldsOf, KindsOf, Nothing } from '../content.js';
import type { Applying, IsNever, Possible } from './conditions.js';
import type { Walk } from './order.js';
import type { ContentCase, ContextCase, ElementSpec } from './spec.js';
import type { FactsIn, LeadOf } from './summary.js';
import type { Fill, OneOf, Rules } from './words.js';

/** While a handler waits for its parameter's type, the attributes are not known yet. */
export type Known<S> = '#omitted' extends S ? '*' : FactsIn<S>;

/** The case for `div(dt(), dd())` and its like, if these kinds call for one. */
export type ContextFor<Context extends ContextCase, Kinds> = Context extends unknown
  ? [Kinds] extends [Context['kinds']]
    ? IsNever<
        Extract<Context['narrower'], unknown> extends infer Each ? Fits<Each, Kinds> : never
      > extends true
      ? Context
      : never
    : never
  : never;

export type Fits<Narrower, Kinds> = Narrower extends readonly [infer Accepted]
  ? [Kinds] extends [Accepted]
    ? true
    : never
  : never;

/** The content models in play, given the summary and all the children. */
export type CasesFor<E extends ElementSpec, S, Given> =
  IsNever<ContextFor<E['contexts'], KindsOf<Given | LeadOf<S>>>> extends true
    ? Possible<Known<S>, E['content']>
    : ContextFor<E['contexts'], KindsOf<Given | LeadOf<S>>>;

export interface Nouns {
  '#text': 'text';
  '#comment': 'a comment';
  '#custom': 'a custom element';
  '#js': 'js`...`';
  '#json': 'json()';
  '#css': 'css`...`';
}

export type Noun<Kind> = Kind extends keyof Nouns ? Nouns[Kind] : `<${Kind & string}>`;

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
      : `${[Flow] extends [Kinds] ? 'flow content' : Noun<Bad>} cannot go in <${E['name']}>, which takes ${SaysOf<Cases>}`;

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
  ? IsNever<KindFault<E, Cases, KindsOf<Child>>> extends true
    ? BanFault<E, Applying<Known<S>, E['bans']>, HoldsOf<Child>>
    : KindFault<E, Cases, KindsOf<Child>>
  : [unknown[], Child] extends [Child, unknown[]]
    ? `<${E['name']}> cannot take an array of unknown values; a builder that is given to map needs an arrow, as in (x) => li(x)`
    : `<${E['name']}> cannot take ${Stray<Child>} as a child`;

export type Stray<Child> = Child extends (...args: never) => unknown
  ? 'a function'
  : Child extends true
    ? 'true'
    : Child extends readonly unknown[]
      ? 'an array of anything but nodes and text'
      : 'an object (attributes come first)';

/** The child's type if it is fine, and otherwise the sentence. */
export type Verdict<
  E extends ElementSpec,
  S,
  Cases extends ContentCase,
  Child,
> = Child extends unknown
  ? IsNever<Fault<E, S, Cases, Child>> extends true
    ? Child
    : OneOf<Fault<E, S, Cases, Child>>
  : never;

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
> = `${Noun<OneOf<KindsOf<Child>>>} is out of order in <${E['name']}>, which takes ${SaysOf<Cases>}`;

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
  ? Rules<`a child is missing from <${E['name']}>, which takes ${SaysOf<Cases>}`>
  : `${At & number}` extends infer Key extends keyof List
    ? WithoutLead<
        { [Index in keyof List]: Index extends Key ? OutOfOrder<E, Cases, List[Index]> : unknown },
        Lead
      >
    : Rules<`the children are out of order in <${E['name']}>, which takes ${SaysOf<Cases>}`>;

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

// What nodes and children are to the compiler. The symbols exist only as types.
import type { Flow } from '../generated/kinds.js';

declare const is: unique symbol;
declare const holds: unique symbol;
declare const many: unique symbol;

/**
 * A node that counts as `Is` to its parent. What is inside it is not tracked, and gets the
 * benefit of the doubt. Use it where you must write a return type.
 *
 * @example
 * const Tree = (dir: Dir): Markup<'ul'> => ul(dir.folders.map((sub) => li(sub.name, Tree(sub))));
 */
export interface Markup<out Is extends string = Flow> {
  readonly [is]: Is;
}

/**
 * What builders return: a node that counts as `Is` to its parent, and that `Holds` these
 * things, at any depth, which an ancestor may ban.
 */
export interface Html<out Is extends string, out Holds extends string = never> extends Markup<Is> {
  readonly [holds]?: Holds;
}

/** Any number of nodes, as one. */
export interface Fragment<out Is extends string, out Holds extends string = never> extends Html<
  Is,
  Holds
> {
  readonly [many]: true;
}

/** Gives no output. The empty string is here for `name && p(name)`. */
export type Nothing = null | undefined | false | '';

export type Text = string | number | bigint;

/**
 * Children of the given kinds, for a component's parameters.
 *
 * @example
 * const Card = (...children: Children[]) => section({ class: 'card' }, children);
 * const Label = (text: Children<Phrasing>) => span({ class: 'label' }, text);
 */
export type Children<Is extends string = Flow> =
  | Markup<Is>
  | ('#text' extends Is ? Text : never)
  | Nothing
  | readonly Children<Is>[]
  | Promise<Children<Is>>
  | AsyncIterable<Children<Is>>;

/**
 * Children of the given kinds that hold nothing but `Holds`.
 *
 * @example
 * const Link = <H extends AllowedIn<'a'> = never>(href: string, text: Content<Phrasing, H>) =>
 *   a({ href }, text);
 */
export type Content<Is extends string, Holds extends string> =
  | Html<Is, Holds>
  | Fragment<Is, Holds>
  | ('#text' extends Is ? Text : never)
  | Nothing
  | readonly Content<Is, Holds>[]
  | Promise<Content<Is, Holds>>
  | AsyncIterable<Content<Is, Holds>>;

/** Whatever can be a child of something. */
export type Anything = Children<string>;

export type NoText =
  Markup<string> | Nothing | readonly NoText[] | Promise<NoText> | AsyncIterable<NoText>;

/** A candidate that is always there, so that finding no other gives `never`. */
export type Empty = Html<never, never>;

// Shapes to infer from: the candidates for an `infer` are united, however deep they lie.
export type OfKind<Is extends string> =
  | Markup<Is>
  | Text
  | Nothing
  | readonly OfKind<Is>[]
  | Promise<OfKind<Is>>
  | AsyncIterable<OfKind<Is>>;

export type Holding<Holds extends string> =
  | Html<string, Holds>
  | Fragment<string, Holds>
  | Text
  | Nothing
  | readonly Holding<Holds>[]
  | Promise<Holding<Holds>>
  | AsyncIterable<Holding<Holds>>;

// Each step is an alias of its own, so that the compiler caches it for every member of a union.
export type KindsOfOne<Child> = Child extends Markup<infer Is> ? Is : KindsWithin<Child | Empty>;

export type KindsWithin<List> =
  ([List] extends [OfKind<infer Is>] ? Is : never) | ([List] extends [NoText] ? never : '#text');

export type HoldsOfOne<Child> = 0 extends 1 & Child
  ? never
  : Child | Empty extends Holding<infer Holds>
    ? Holds
    : never;

/** What these children count as, with `#text` for text. */
export type KindsOf<Given> = Given extends Nothing
  ? never
  : Given extends Text
    ? '#text'
    : KindsOfOne<Given>;

/** What these children hold. */
export type HoldsOf<Given> = Given extends Text | Nothing ? never : HoldsOfOne<Given>;

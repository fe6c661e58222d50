// What nodes and children are to the compiler. The symbols exist only as types.
import type { Flow } from '../generated/kinds.js';
import type { Uses, Usual } from './head-only.js';

declare const is: unique symbol;
declare const use: unique symbol;
declare const holds: unique symbol;
declare const also: unique symbol;
declare const many: unique symbol;
declare const sketch: unique symbol;

/**
 * A node that counts as `Is` to its parent. What is inside it is not tracked, and gets the
 * benefit of the doubt. Use it where you must write a return type.
 *
 * @example
 * const Tree = (dir: Dir): Markup<'ul'> => ul(dir.folders.map((sub) => li(sub.name, Tree(sub))));
 */
export interface Markup<out Is extends string = Flow> {
  readonly [is]: Is;
  readonly [use]?: Usual | Uses<Is>;
}

/** A node that gives its kind through `use`, and not through `is`. */
export interface UsedAs<out Use> {
  readonly [use]: Use;
}

/**
 * What builders return: a node that counts as `Is` to its parent, and that `Holds` these
 * things, at any depth, which an ancestor may ban.
 */
export interface Html<out Is extends string, out Holds extends string = never> extends Markup<Is> {
  /** Wrapped, so that `never` can be inferred from it. */
  readonly [holds]?: { readonly flags: Holds };
}

/** A node whose content fits other places too, where it counts as `Also`: `div(hr())` in `select`. */
export interface Versatile<
  out Is extends string,
  out Holds extends string,
  out Also extends string,
> extends Html<Is, Holds> {
  readonly [also]?: Also;
}

/** Any number of nodes, as one. */
export interface Fragment<out Is extends string, out Holds extends string = never> extends Html<
  Is,
  Holds
> {
  readonly [many]: true;
}

/** One node, and no fragment. */
export interface Single extends Markup<string> {
  readonly [many]?: undefined;
}

/** What a builder's result counts as inside a generic component. `Sure` is what is known of it. */
export interface Unfinished<out Name extends string, out Sure> extends Markup<Name> {
  readonly [sketch]: Sure;
}

/** Children with no `Unfinished` among them, however deep. */
export type Finished =
  | (Markup<string> & { readonly [sketch]?: undefined })
  | Text
  | Nothing
  | readonly Finished[]
  | Promise<Finished>
  | AsyncIterable<Finished>;

/** Gives no output. The empty string is here for `name && p(name)`. */
export type Nothing = null | undefined | false | '';

export type Text = string | number | bigint;

/** Whether it is a literal of nothing but white space, which content models ignore. */
export type IsBlank<Given> = Given extends `${' ' | '\t' | '\n' | '\f' | '\r'}${infer Rest}`
  ? IsBlank<Rest>
  : Given extends ''
    ? true
    : false;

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
  | Versatile<Is, Holds, string>
  | Unfinished<Is, Html<Is, Holds>>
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
  | Versatile<string, Holds, string>
  | Text
  | Nothing
  | readonly Holding<Holds>[]
  | Promise<Holding<Holds>>
  | AsyncIterable<Holding<Holds>>;

// Each step is an alias of its own, so that the compiler caches it for every member of a union.
export type KindsOfOne<Child> = Child extends Markup<infer Is> ? Is : KindsWithin<Child>;

export type KindsWithin<List> = NodesWithin<List> | TextWithin<List>;

/** One array of `Markup` and `Html` together defeats inference. It is then taken apart. */
export type NodesWithin<List, Depth extends 0[] = []> = [List | Empty] extends [OfKind<infer Is>]
  ? Is
  : Depth['length'] extends Deepest
    ? never
    : NodesOfEach<List, [...Depth, 0]>;

export type NodesOfEach<Given, Depth extends 0[]> =
  Given extends Markup<infer Is> ? Is : NodesWithin<Inside<Given>, Depth>;

/** How far into arrays and promises a type looks, where it must take them apart. */
export type Deepest = 3;

export type Inside<Given> = Given extends
  readonly (infer Item)[] | Promise<infer Item> | AsyncIterable<infer Item>
  ? Item
  : never;

/** `#text`, unless all the text is white space. That is looked for in arrays. */
export type TextWithin<Given, Depth extends 0[] = []> = Given extends NoText
  ? never
  : Given extends readonly unknown[]
    ? Depth['length'] extends Deepest
      ? '#text'
      : TextWithin<Given[number], [...Depth, 0]>
    : IsBlank<Given> extends true
      ? never
      : '#text';

export type HoldsOfOne<Child, Depth extends 0[] = []> = 0 extends 1 & Child
  ? never
  : Child | Empty extends Holding<infer Holds>
    ? Holds
    : Depth['length'] extends Deepest
      ? never
      : HoldsOfEach<Inside<Child>, [...Depth, 0]>;

export type HoldsOfEach<Given, Depth extends 0[]> = Given extends unknown
  ? HoldsOfOne<Given, Depth>
  : never;

/** What these children count as, with `#text` for text. */
export type KindsOf<Given> = Given extends Nothing
  ? never
  : Given extends Text
    ? TextWithin<Given>
    : KindsOfOne<Given>;

/** The same, for a parent that takes `Accepted`. A `Versatile` is looked for in arrays too. */
export type KindsAmong<Given, Accepted, Depth extends 0[] = []> = Accepted &
  `${string} for ${string}` extends never
  ? KindsOf<Given>
  : Given extends readonly unknown[]
    ? Depth['length'] extends Deepest
      ? KindsOf<Given>
      : KindsAmong<Given[number], Accepted, [...Depth, 0]>
    : typeof also extends keyof Given
      ? Given[typeof also] & Accepted extends never
        ? KindsOf<Given>
        : Given[typeof also] & Accepted
      : KindsOf<Given>;

/** What these children hold. */
export type HoldsOf<Given> = Given extends Text | Nothing ? never : HoldsOfOne<Given>;

/** It stays unresolved if any part of these children hangs on a type parameter. */
export type Pending<Given> = Given extends Text | Nothing
  ? never
  : Awaiting<(Given extends Finished ? 0 : 0) | KindsOfOne<Given> | HoldsOfOne<Given>>;

/** `never`, once `T` is resolved. */
export type Awaiting<T> = [T] extends [unknown] ? never : never;

declare const is: unique symbol;
declare const holds: unique symbol;
export type Flow = string;
export type Phrasing = string;
export type Tracked = string;
export type AllowedIn<Tag extends string> = string | Tag;
export interface Markup<out Is extends string = Flow> {
  readonly [is]: Is;
}
export interface Html<out Is extends string, out Holds extends string = never> extends Markup<Is> {
  readonly [holds]?: Holds;
}
export type Fragment<Is extends string, Holds extends string = never> = Html<Is, Holds>;
type Plain = string | number | null | undefined | false;
export type Content<Is extends string, Holds extends string> =
  | Html<Is, Holds>
  | Plain
  | readonly Content<Is, Holds>[]
  | Promise<Content<Is, Holds>>
  | AsyncIterable<Content<Is, Holds>>;
export type Children<Is extends string = Flow> =
  | Markup<Is>
  | Plain
  | readonly Children<Is>[]
  | Promise<Children<Is>>
  | AsyncIterable<Children<Is>>;
export type Anything = Children<string>;
export type KindsOf<C> = C extends Markup<infer Is> ? Is : never;
export type HoldsOf<C> = C extends Html<string, infer H> ? H : never;
export type Attributes<Tag extends string> = { readonly [name: string]: unknown; tag?: Tag };

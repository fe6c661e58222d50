// The values that attributes take, and the code that scripts and styles hold.
import type { StyleName } from '../generated/styles.js';
import type { Markup } from './content.js';

declare const trusted: unique symbol;
declare const waived: unique symbol;

/** Script from the `js` tag. */
export interface Js extends Markup<'#js'> {
  readonly [trusted]: 'js`...`';
}

/** A style sheet or declarations from the `css` tag. */
export interface Css extends Markup<'#css'> {
  readonly [trusted]: 'css`...`';
}

/** Data from `json`. */
export interface Json extends Markup<'#json'> {
  readonly [trusted]: 'json()';
}

/** Markup from `unsafeHtml`. It may go anywhere. */
export type UnsafeHtml = Markup<never>;

/** An address from `unsafeUrl`. */
export interface UnsafeUrl {
  readonly [trusted]: 'unsafeUrl()';
}

/** Attributes from `unchecked`, of which the types know nothing. */
export interface UncheckedAttributes {
  readonly [waived]: true;
}

/** Leaves an attribute out. */
export type Unset = null | undefined;

/** A `URL`, described so that these types need neither the DOM's library nor Node's. */
export interface UrlObject {
  readonly href: string;
  readonly searchParams: object;
}

export type Url = string | UrlObject | UnsafeUrl | Unset;

/** One string, or an array whose falsy entries are dropped. */
export type Tokens<Token extends string = string> =
  Token | readonly (Token | Unset | false | '' | 0)[] | Unset;

/** Lists may nest, so that a component can add its own classes to those it is given. */
export type Classes = string | false | Unset | readonly (Classes | 0)[];

/** Keywords, as `Tokens` or in one string with spaces. The builder checks each one in it. */
export type Keywords<Keyword extends string> = Tokens<Keyword> | '' | `${string} ${string}`;

export type StyleValue = string | number | Css | Unset | false;

/** The CSS properties, in camel case. */
export interface KnownStyles extends Readonly<Partial<Record<StyleName, StyleValue>>> {}

/** Declarations by any name. Editors offer the known ones. */
export interface Declarations extends KnownStyles {
  readonly [property: string]: StyleValue;
}

/** Declarations, as text or as an object. */
export type Style = string | Css | Declarations | Unset | false;

/** A boolean is written as `"true"` or `"false"`. */
export type Data = string | number | bigint | boolean | Json | Unset;

/** Any string, in a way that leaves the keywords beside it for editors to offer. */
export type OtherText = string & {};

// What a builder takes for an attribute, beyond its declared type. The declared types stay simple,
// since components read their props through them.
import type { Markup } from './content.js';
import type { Css, KnownStyles, StyleValue, Unset, UrlObject } from './values.js';

/** `Addresses` names the attributes that hold a URL in some uses, such as the `content` of `meta`. */
export type Taken<Declared, Addresses = never> = {
  [Name in keyof Declared]: Name extends 'class'
    ? ClassValue
    : Name extends 'style'
      ? CheckedStyle
      : | Declared[Name]
        | Skipped<Name, Declared[Name]>
        | (Name extends Addresses | `data-${string}` ? UrlObject : never);
};

/**
 * What `flag && value` gives. Without `strict`, where `null` is a `0`, the compiler takes that for
 * `''`. That is asked first, to spare `strict` a tuple for each attribute at every completion.
 */
export type Skipped<Name, Value> = readonly never[] extends Value
  ? false
  : null extends 0
    ? [Name, false] extends [`aria-${string}`, Value]
      ? ''
      : never
    : never;

/** These attributes, and those of `More` that they lack. */
export type Plus<Declared, More> = Declared & Omit<More, keyof Declared>;

/** An object of plain fields. It is how an interface gets in, which no index signature takes. */
export type Fields = object & NothingElse;

/** Rules out lists, promises, functions, dates and nodes. */
export interface NothingElse extends Partial<Record<keyof Markup, undefined>> {
  readonly [Symbol.iterator]?: undefined;
  readonly [Symbol.toStringTag]?: undefined;
  readonly [Symbol.hasInstance]?: undefined;
  readonly [Symbol.toPrimitive]?: undefined;
}

/** Class names, each with whether it is on. */
export interface ClassFlags {
  readonly [name: string]: boolean | string | number | bigint | object | Unset;
}

export type ClassValue = string | ClassFlags | Fields | false | Unset | readonly (ClassValue | 0)[];

export type Vendor = 'webkit' | 'moz' | 'ms' | 'o' | 'mso';

/** Keys that are not checked: custom properties, hyphenated names, and those with a vendor's prefix. */
export type FreeStyleName =
  | `${string}-${string}`
  | `${Vendor | Capitalize<Vendor> | 'Khtml' | 'Epub' | 'Apple'}${Capitalize<string>}`;

/** CSS properties, by their names in camel case or with hyphens. */
export interface StyleProperties extends KnownStyles {
  readonly [name: FreeStyleName]: StyleValue;
}

export type CheckedStyle = string | Css | StyleProperties | (KnownStyles & Fields) | Unset | false;

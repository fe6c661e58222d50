// Reduces a builder's first argument to a small union. Every later step is keyed on that union,
// so the compiler does its work once for all the calls that are alike.
//
//   `href`      the attribute may be there        `type=radio`  it may have this value or token
//   `?href`     its value may leave it out        `type=?`      its value is not a literal
//   `~href`     its key is optional               `*`           unknown attributes may be there
//   `style=colour`  its style object has this key, which is no property
import type { Markup } from '../content.js';
import type { UncheckedAttributes, Unset } from '../values.js';
import type { IsNever } from './conditions.js';
import type { NumberClass } from './numbers.js';
import type { ElementSpec } from './spec.js';
import type { StrayStyles } from './style.js';

declare const omitted: unique symbol;

/** Stands for the first argument when there is none, or while an editor asks what may go there. */
export interface Omitted {
  readonly [omitted]: true;
}

/** The first argument was a child. */
export interface Lead<Child> {
  readonly child: Child;
}

export type LeadOf<S> = S extends Lead<infer Child> ? Child : never;

/** `any` tells nothing, so it counts as no children. */
export type Seen<Given> = 0 extends 1 & Given ? never : Given;

/** In a list, `any` would swallow the types beside it. It counts as an unchecked node. */
export type WithoutAny<List extends readonly unknown[]> = 0 extends 1 & List[number]
  ? { [Index in keyof List]: 0 extends 1 & List[Index] ? Markup<never> : List[Index] }
  : List;

export type FactsIn<S> = S extends string ? S : never;

/** Takes `tabindex: flag ? 0 : undefined` as present: like `flag && button()`, it may be. */
export type Firm<Facts> = Exclude<Facts, `?${string}`>;

/** Tells from its keys what a first argument is. `open` attributes have names that are not known. */
export type Shape<Keys> =
  IsNever<Keys> extends true
    ? 'child'
    : keyof UncheckedAttributes extends Keys
      ? 'open'
      : string extends Keys
        ? 'open'
        : keyof Omitted extends Keys
          ? 'omitted'
          : IsNever<Keys & (symbol | 'valueOf' | 'toString')> extends true
            ? 'attributes'
            : 'child';

export type Tested<E extends ElementSpec, Keys> = string extends Keys ? never : Keys & E['tested'];

export type FactsOf<E extends ElementSpec, Given> = Describe<E, Given, Tested<E, keyof Given>>;

export type Describe<E extends ElementSpec, Given, Name extends keyof Given> = Name extends unknown
  ? 0 extends 1 & Given[Name]
    ? Untyped<Name & string>
    : | ValueFacts<E, Name, AsStrict<Given[Name]>>
      | (undefined extends Given[Name] ? Optional<Given, Name> : never)
  : never;

/** A value typed `any` tells nothing. Without `strict`, that is also the type of `undefined`. */
export type Untyped<Name extends string> = Name extends 'style'
  ? never
  : Name | `${Name}=?` | `~${Name}`;

/** Without `strict`, `flag && 'note'` has the type `'' | 'note'`. */
export type AsStrict<Value> = null extends 0
  ? [Value] extends ['']
    ? Value
    : Value extends ''
      ? false
      : Value
  : Value;

/** A state is written as `"false"`. Any other attribute is left out. */
export type WritesFalse<E extends ElementSpec, Name> = Name extends `aria-${string}`
  ? true extends E['attributes'][Name & keyof E['attributes']]
    ? true
    : false
  : false;

export type Optional<Given, Name extends keyof Given> =
  Given extends Record<Name, unknown>
    ? never
    : [Given[Name]] extends [Unset]
      ? never
      : `~${Name & string}`;

export type ValueFacts<E extends ElementSpec, Name, Value> = Name extends 'style'
  ? `style=${StrayStyles<Value>}`
  : Name extends string
    ? Value extends Unset
      ? `?${Name}`
      : Value extends false
        ? WritesFalse<E, Name> extends true
          ? Name | `${Name}=false`
          : `?${Name}`
        : Name | (Name extends E['valued'] ? `${Name}=${ValuesOf<E, Name, Value>}` : never)
    : never;

/** Text that is also an object, as the spread of a type parameter makes it, tells nothing. */
export type ValuesOf<E extends ElementSpec, Name, Value> = Value extends true
  ? 'true'
  : Value extends string
    ? Value extends object
      ? '?'
      : Value extends ''
        ? ''
        : Name extends E['blank']
          ? '' extends Value
            ? '?'
            : 'text'
          : IsLiteral<Value> extends true
            ? Split<Lowercase<Value>>
            : '?'
    : Value extends readonly (infer Token)[]
      ? ValuesOf<E, Name, Exclude<Extract<Token, string>, ''>>
      : Value extends number
        ? NumberClass<Value, Extract<E['counts'], readonly [Name, number]>[1]>
        : '?';

export type IsLiteral<Value extends string> =
  Record<never, never> extends Record<Value, true> ? false : true;

export type Split<Text, Found = never> = Text extends `${infer Token} ${infer Rest}`
  ? Split<Rest, Found | Token>
  : Exclude<Found | Text, ''>;

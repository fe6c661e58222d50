// Reduces a builder's first argument to a small union. Every later step is keyed on that union,
// so the compiler does its work once for all the calls that are alike.
//
//   `href`      the attribute may be there        `type=radio`  it may have this value or token
//   `?href`     its value may leave it out        `type=?`      its value is not a literal
//   `~href`     its key is optional               `*`           unknown attributes may be there
import type { UncheckedAttributes, Unset } from '../values.js';
import type { NumberClass } from './numbers.js';
import type { ElementSpec } from './spec.js';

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

export type FactsIn<S> = S extends string ? S : never;

/** Takes `tabindex: flag ? 0 : undefined` as present: like `flag && button()`, it may be. */
export type Firm<Facts> = Exclude<Facts, `?${string}`>;

/** Tells from its keys what a first argument is; for attributes, which of them are tested. */
export type Route<E extends ElementSpec, Keys> = [Keys] extends [never]
  ? '#child'
  : keyof UncheckedAttributes extends Keys
    ? '#open' | (Keys & E['tested'])
    : string extends Keys
      ? '#open'
      : keyof Omitted extends Keys
        ? '#omitted'
        : [Keys & (symbol | 'valueOf')] extends [never]
          ? Keys & E['tested']
          : '#child';

export type Describe<
  E extends ElementSpec,
  Given,
  Keys extends keyof Given,
  Name extends string,
> = Name extends '#open'
  ? '*'
  : Name extends Keys
    ? undefined extends Given[Name]
      ? ValueFacts<E, Name, Given[Name]> | Optional<Given, Name>
      : ValueFacts<E, Name, Given[Name]>
    : never;

export type Optional<First, Name extends keyof First & string> =
  First extends Record<Name, unknown> ? never : [First[Name]] extends [Unset] ? never : `~${Name}`;

export type ValueFacts<E extends ElementSpec, Name extends string, Value> = Value extends Unset
  ? `?${Name}`
  : Value extends false
    ? Name extends `aria-${string}`
      ? Name | `${Name}=false`
      : `?${Name}`
    : Name | (Name extends E['valued'] ? `${Name}=${ValuesOf<E, Name, Value>}` : never);

export type ValuesOf<E extends ElementSpec, Name, Value> = Value extends true
  ? 'true'
  : Value extends readonly (infer Token)[]
    ? ValuesOf<E, Name, Extract<Token, string>>
    : Value extends string
      ? IsLiteral<Value> extends false
        ? '?'
        : Name extends E['blank']
          ? Value extends ''
            ? ''
            : 'text'
          : Value extends ''
            ? ''
            : Split<Lowercase<Value>>
      : Value extends number
        ? NumberClass<Value, Extract<E['counts'], readonly [Name, number]>[1]>
        : '?';

export type IsLiteral<Value extends string> =
  Record<never, never> extends Record<Value, true> ? false : true;

export type Split<Text, Found = never> = Text extends `${infer Token} ${infer Rest}`
  ? Split<Rest, Found | Token>
  : Exclude<Found | Text, ''>;

// Judges conditions against a summary's facts. What is not sure does not count, so a value that
// the compiler cannot see gets the benefit of the doubt.
import type { Case, When } from './spec.js';

export type ValuesIn<Facts, Name extends string> = Facts extends `${Name}=${infer Value}`
  ? Value
  : never;

/** The usual `[T] extends [never]` costs two tuples each time. */
export type IsNever<T> = T | '#none' extends '#none' ? true : false;

export type Has<Facts, Name extends string> = Name extends Facts
  ? IsNever<Facts & (`?${Name}` | `~${Name}`)>
  : false;

export type Lacks<Facts, Name> = IsNever<Facts & (Name | '*')>;

export type Sure<Facts, Test> = Test extends boolean
  ? Test
  : Test extends readonly ['has', infer Name extends string]
    ? Has<Facts, Name>
    : Test extends readonly ['lacks', infer Name]
      ? Lacks<Facts, Name>
      : Test extends readonly ['all', infer Parts]
        ? false extends Sure<Facts, Parts>
          ? false
          : true
        : Test extends readonly ['some', infer Parts]
          ? true extends Sure<Facts, Parts>
            ? true
            : false
          : Test extends readonly [infer Operator, infer Name extends string, infer Values]
            ? Compare<Facts, Operator, Name, ValuesIn<Facts, Name>, Values>
            : never;

export type Compare<Facts, Operator, Name extends string, Found, Values> = Operator extends 'isnt'
  ? Name extends Facts
    ? IsNever<Found & (Values | '?')>
    : Lacks<Facts, Name>
  : Has<Facts, Name> extends false
    ? false
    : Operator extends 'is'
      ? IsNever<Exclude<Found, Values>>
      : IsNever<
            Operator extends 'lists' ? Found & Values : Exclude<Found, Values | '?'>
          > extends true
        ? false
        : true;

/** The entries whose condition surely holds. */
export type Applying<Facts, Entry extends When> = Entry extends unknown
  ? Sure<Facts, Entry['when']> extends true
    ? Entry
    : never
  : never;

/** The cases that are not surely ruled out. */
export type Possible<Facts, Entry extends Case> = Entry extends unknown
  ? Sure<Facts, Entry['unless']> extends true
    ? never
    : Entry
  : never;

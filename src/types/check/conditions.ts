// Judges conditions against a summary's facts. What is not sure does not count, so a value that
// the compiler cannot see gets the benefit of the doubt.
import type { Case, SomeTest, When } from './spec.js';

export type ValuesIn<Facts, Name extends string> = Facts extends `${Name}=${infer Value}`
  ? Value
  : never;

/** The usual `[T] extends [never]` costs two tuples each time. */
export type IsNever<T> = T | '#none' extends '#none' ? true : false;

export type Has<Facts, Name extends string> = Name extends Facts
  ? IsNever<Facts & (`?${Name}` | `~${Name}`)>
  : false;

export type Lacks<Facts, Name> = IsNever<Facts & (Name | '*')>;

export type Sure<Facts, Asked> = Asked extends boolean
  ? Asked
  : Asked extends SomeTest
    ? Asked['operator'] extends 'has'
      ? Has<Facts, Asked['subject'] & string>
      : Asked['operator'] extends 'lacks'
        ? Lacks<Facts, Asked['subject']>
        : Asked['operator'] extends 'all'
          ? false extends Sure<Facts, Asked['subject']>
            ? false
            : true
          : Asked['operator'] extends 'some'
            ? true extends Sure<Facts, Asked['subject']>
              ? true
              : false
            : Asked['subject'] extends Facts
              ? Compare<Facts, Asked['operator'], Asked['subject'] & string, Asked['values']>
              : Asked['operator'] extends 'isnt'
                ? Lacks<Facts, Asked['subject']>
                : false
    : never;

export type Compare<
  Facts,
  Operator,
  Name extends string,
  Values,
  Found = ValuesIn<Facts, Name>,
> = Operator extends 'isnt'
  ? IsNever<Found & (Values | '?')>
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

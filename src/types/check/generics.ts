// Inside a generic component, a type that hangs on a type parameter stays unresolved. These
// steer what the compiler does with it, so that such code is checked against plain types.
import type { Markup, Nothing, Text } from '../content.js';

/**
 * For `IsResolved<T> extends true ? A : B`. The compiler tries an unresolved type with a wildcard,
 * which passes for `never`, and so compares arguments with `B` alone until `T` is resolved.
 */
export type IsResolved<T> = [T | 0] extends [never] ? false : true;

export interface Unsettled {
  unsettled: true;
}

export interface Done {
  done: true;
}

export interface Settled extends Unsettled, Done {}

/**
 * For `Once<T> extends infer State extends Unsettled ? State extends Done ? A : B : never`, which
 * is `A` once `T` is resolved. Until then all that is known of `State` is `Unsettled`, so the
 * constraint of the whole is `B` alone.
 */
export type Once<T> = T | 0 extends never ? never : Settled;

/** What is in arrays and promises, three levels down. It is unresolved if any of that is. */
export type ItemsOf<T> = T extends Markup<string> | Text | Nothing
  ? never
  : Inside<T> | Inside<Inside<T>> | Inside<Inside<Inside<T>>>;

export type Inside<T> = T extends readonly unknown[]
  ? T[number]
  : T extends Promise<infer Item>
    ? Item
    : never;

/**
 * Whether no member of `T` is unresolved. Unlike any other conditional, this one does not wait for a
 * type parameter: the compiler tries it with a wildcard, a spread of which is no empty tuple, and
 * settles on `false`. It waits only for `Gate`, which must be a type parameter of our own.
 */
export type IsKnown<T, Gate> = (Gate extends unknown ? Probe<T> : never) extends { doubts: [] }
  ? true
  : false;

export interface Probe<T> {
  doubts: [...(T | 0 extends unknown ? [] : [])];
}

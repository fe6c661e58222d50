// Inside a generic component, a type that hangs on a type parameter stays unresolved. These
// steer what the compiler does with it, so that such code is checked against plain types.

/**
 * `Otherwise` while `T` is unresolved, and then nothing. The compiler tries an unresolved type with
 * a wildcard, which passes for `never`, and so compares arguments with the second branch alone.
 */
export type WhileGeneric<T, Otherwise> = IsResolved<T> extends true ? never : Otherwise;

type IsResolved<T> = [T | 0] extends [never] ? false : true;

interface Unsettled {
  unsettled: true;
}

export interface Done {
  done: true;
}

interface Settled extends Unsettled, Done {}

/**
 * `Done` once `T` is resolved. Until then all that is known of it is `Unsettled`, so the
 * constraint of `State extends Done ? A : B` is `B` alone.
 */
export type StateOf<T> = Settle<T | 0 extends never ? never : Settled>;

type Settle<T> = T | Settled extends infer State extends Unsettled ? State : never;

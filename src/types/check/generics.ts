// Inside a generic component, a type that hangs on a type parameter stays unresolved. These
// steer what the compiler does with it, so that such code is checked against plain types.

/**
 * Whether there surely is a fault. The compiler tries an unresolved type with a wildcard, which
 * passes for `never`; so it skips the true branch of `HasFault<…> extends true`.
 */
export type HasFault<Faults> = [Faults] extends [never] ? false : true;

/** False only for that wildcard. */
export type IsConcrete<T> = HasFault<T | 0>;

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
export type StateOf<T> = (T extends unknown ? Settled : never) extends infer State extends Unsettled
  ? State
  : never;

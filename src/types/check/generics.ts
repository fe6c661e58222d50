// Inside a generic component, a conditional type that hangs on a type parameter stays unresolved,
// and nothing can be checked against it. These ask about such a type and get an answer at once.
//
// They rest on one fact: where `infer X extends Bound` finds a type that is not assignable to
// `Bound`, `X` is `Bound`, and the compiler decides that without waiting. `Gate` holds the question
// back until there is a call: it must be a type parameter of our own, such as the element's spec.

/** Any value. Unlike `unknown`, it leaves the other members of a union in place. */
export type Value = NonNullable<unknown> | null | undefined;

/** An object is never unresolved, whatever is in it. */
export interface Box<Item> {
  item: Item;
}

export type Boxed<Item, Gate> = Gate extends unknown ? Box<Item> : never;

/** Shows that an `infer` has fallen back on its bound. */
export interface Refuted {
  refuted: true;
}

/** `true` if `Test` is, and `false` if it is `false` or unresolved. */
export type Surely<Test, Gate> =
  Boxed<[Test] extends [true] ? true : false, Gate> extends
    Box<infer Found extends true | Refuted> | Value
    ? Refuted extends Found
      ? false
      : true
    : never;

/** Whether no member of `T` is unresolved. */
export type IsKnown<T, Gate> = Surely<[T] extends [unknown] ? true : false, Gate>;

/** Whether `T` is assignable to `Bound`, going by the constraints of type parameters. */
export type Satisfies<T, Bound, Gate> =
  Boxed<T, Gate> extends Box<infer Found extends Bound | Refuted> | Value
    ? Surely<Box<Refuted> extends Box<Found> ? true : false, Gate> extends true
      ? false
      : true
    : never;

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

/** As the key of an interface, it keeps `A` from being worked out and searched at each inference. */
export type WhenDone<State> = State extends Done ? 'result' : never;

// `rows.map(li)` would make children of the index and the array too. Its arguments have the types of
// `li('Total: ', count, rows)`, so the two are told apart by `this`. A signature declares
// `<This extends void = undefined>(this: Receiver<This>, …)`: a call infers `void`, and a function
// that is handed to another infers nothing.
import type { Surely } from './generics.js';
import type { Rule } from './words.js';

/** An object fails the constraint of `This`, and so gives `void` too. */
export type Receiver<This> = This | object | null;

/** Whether it is a callback, and the arguments after its first are an index and maybe an array. */
export type IsMapped<This, Rest extends readonly unknown[]> = This extends undefined
  ? Surely<Rest extends readonly [number, (readonly unknown[])?] ? true : false, This>
  : false;

/** The parameters of a function that `IsMapped`. No arguments fit them. */
export interface Unfit<Says> extends Array<never>, Rule<Says> {}

export type NeedsArrow<Name extends string> =
  `write (x) => ${Name}(x): as a callback, it would take the index as a child`;

/** `Given`, for a function that takes only children. */
export type Unmapped<This, Given extends readonly unknown[], Name extends string> =
  IsMapped<This, AfterFirst<Given>> extends true ? Unfit<NeedsArrow<Name>> : Given;

/** Wrapped, so that an unresolved item does not hold it up. */
export type AfterFirst<List> = { list: List } extends { list: readonly [unknown, ...infer Rest] }
  ? Rest
  : [];

import type { Js, Unset } from './values.js';

/** `tagwright/dom` adds `dom` to this, since only `toDom` can attach a function. */
export interface Renderers {}

/** The DOM's type of that name, found so that these types compile without the DOM's library. */
type DomType<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : Otherwise;

/** The value of an `on*` attribute, by the interface of its event. */
export type Handler<EventName extends string> =
  | Js
  | Unset
  | ('dom' extends keyof Renderers
      ? (event: DomType<EventName, DomType<'Event', unknown>>) => unknown
      : never);

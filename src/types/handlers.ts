import type { Rule } from './check/words.js';
import type { Text } from './content.js';
import type { Js, Unset } from './values.js';

/** `tagwright/dom` adds `dom` to this, since only `toDom` can attach a function. */
export interface Renderers {}

/** The DOM's type of that name, found so that these types compile without the DOM's library. */
type DomType<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : Otherwise;

/** The value of an `on*` attribute, by the interface of its event. */
export type Handler<EventName extends string> = EventName extends unknown
  ? Js | Unset | Rule<NotText> | Listener<EventName>
  : never;

type Listener<EventName extends string> = 'dom' extends keyof Renderers
  ? (event: DomType<EventName, DomType<'Event', unknown>>) => unknown
  : never;

/** No value is a `Rule`. It is in the union for the compiler to print. */
type NotText = 'a handler takes js`...`, not a string; a function needs tagwright/dom';

/** As at run time: `on` and anything more, unless a hyphen follows it. */
export type IsHandlerName<Name> =
  Lowercase<Name & string> extends 'on' | `on-${string}`
    ? false
    : Lowercase<Name & string> extends `on${string}`
      ? true
      : false;

/** The declared type of a handler, with a `js` literal in place of text. */
export type AsHandler<Value> = Value extends Text ? Js | Rule<NotText> : Value;

type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

type Letter = CharactersOf<'abcdefghijklmnopqrstuvwxyz'>;

/** The handlers among attributes of any name. A pattern cannot say "no hyphen", so it lists the rest. */
export interface OpenHandlers {
  [name: `on${Letter | Uppercase<Letter> | CharactersOf<'0123456789_:.$@'>}${string}`]:
    Handler<'Event'> | boolean;
}

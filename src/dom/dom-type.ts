import type { Fragment, Markup } from '../types/content.js';

/** A kind may add a condition to the element's name, as `li[value]` does. */
type NameOf<Kind> = Kind extends `${infer Name}:not(${string}`
  ? NameOf<Name>
  : Kind extends `${infer Name}[${string}`
    ? Name
    : Kind;

type Named<Name, Types, Otherwise> = Name extends keyof Types ? Types[Name] : Otherwise;

type ElementOf<Kind> = Kind extends `svg:${infer Name}`
  ? Named<Name, SVGElementTagNameMap, SVGElement>
  : Kind extends `mathml:${string}`
    ? MathMLElement
    : Named<Kind, HTMLElementTagNameMap, HTMLElement>;

/** A transparent element also counts as its children, so it gets one of several types. */
type NodeOf<Is, Elements = Exclude<Is, `#${string}`>> = [Elements] extends [never]
  ? Element | DocumentFragment
  : ElementOf<NameOf<Elements>>;

/** What `toDom` makes of a node of this type. */
export type DomOf<Given> =
  Given extends Fragment<string, string>
    ? DocumentFragment
    : Given extends Markup<infer Is>
      ? NodeOf<Is>
      : DocumentFragment;

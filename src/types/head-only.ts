// `meta({ charset })` is a `Markup<'meta'>`, and a `Markup<'meta'>` is flow content, since it may have
// an `itemprop`. Yet `meta({ charset })` is no flow content. No union of kinds can say all three, so
// such a node has a type of its own, which only `Uses` takes.
import type { Metadata } from '../generated/kinds.js';
import type { Fragment as AnyFragment, Html as AnyHtml, UsedAs } from './content.js';

/** The kinds that these elements have where their attributes tie them to `head`. */
export type HeadOnly<Tag extends string = string> = Metadata & `${Tag}${'[' | ':not('}${string}`;

/** The use of a node that is tied to `head`. */
export interface Tied<out Is extends string> {
  readonly kinds: Is;
  readonly tied: true;
}

/** What `Markup<Is>` takes of those. Among kinds that are all metadata, a tag covers its uses. */
export interface Uses<out Is extends string> {
  readonly kinds: Is | NoInfer<[Is] extends [Metadata] ? HeadOnly<Is> : never>;
  /** `Tied` lacks it, and so is no subtype that a list could drop in favour of this. */
  readonly open?: true;
}

/** Takes the use of any other node. */
export interface Usual {
  readonly kinds: string;
  readonly tied?: undefined;
}

export interface Untied extends Partial<UsedAs<Usual>> {}

// These have the names of the types that they stand in for, which people should read in errors.
export interface Html<out Is extends string, out Holds extends string>
  extends Omit<AnyHtml<never, Holds>, keyof UsedAs<never>>, UsedAs<Tied<Is>> {}

export interface Fragment<out Is extends string, out Holds extends string>
  extends Omit<AnyFragment<never, Holds>, keyof UsedAs<never>>, UsedAs<Tied<Is>> {}

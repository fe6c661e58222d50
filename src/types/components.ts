// Types for annotating components.
import type { Elements } from '../generated/elements.js';
import type { HtmlGlobalAttributes } from '../generated/global-attributes.js';

/**
 * The attributes of an element, for a component that forwards them. Outside HTML the tag has a
 * prefix: `'svg:path'`, `'mathml:mi'`. With no tag, those that every HTML element has.
 *
 * @example
 * const Button = (attributes: Attributes<'button'>, label: string) =>
 *   button({ type: 'button', ...attributes }, label);
 */
export type Attributes<Tag extends keyof Elements | undefined = undefined> =
  Tag extends keyof Elements ? Elements[Tag]['attributes'] : HtmlGlobalAttributes;

/** What the content of an element may hold: the bound for the `Holds` of a `Content`. */
export type AllowedIn<Tag extends keyof Elements> = Elements[Tag]['holds'];

// Types for annotating components.
import type { Elements } from '../generated/elements.js';
import type {
  HtmlGlobalAttributes,
  HtmlUndeclaredAttributes,
} from '../generated/global-attributes.js';
import type { Builder } from './builder.js';
import type { Anything } from './content.js';
import type { Plus, Taken } from './taken.js';

/**
 * The attributes of an element, for a component that forwards them. Outside HTML the tag has a
 * prefix: `'svg:path'`, `'mathml:mi'`. With no tag, those that every HTML element has.
 *
 * @example
 * const Button = (attributes: Attributes<'button'>, label: string) =>
 *   button({ type: 'button', ...attributes }, label);
 */
export type Attributes<Tag extends keyof Elements | undefined = undefined> = Tag extends undefined
  ? HtmlGlobalAttributes
  : Elements[Tag & keyof Elements]['declared'];

/**
 * All that an element's builder takes. Beyond `Attributes`, that is `class: { active: flag }`,
 * `false` for a list, and the rest of RDFa; and the keys of `style` are checked.
 *
 * @example
 * const Box = (attributes: BuilderAttributes<'div'>) => div(attributes);
 * Box({ class: { active: true } });
 */
export type BuilderAttributes<Tag extends keyof Elements | undefined = undefined> =
  Tag extends undefined
    ? Taken<Plus<HtmlGlobalAttributes, HtmlUndeclaredAttributes>>
    : Elements[Tag & keyof Elements]['attributes'];

/** What the content of an element may hold: the bound for the `Holds` of a `Content`. */
export type AllowedIn<Tag extends keyof Elements> = Elements[Tag]['holds'];

/**
 * Whatever `render` takes: a node of any kind, text, nothing, or an array or promise of them.
 *
 * @example
 * const send = (content: Renderable) => new Response(render(content));
 */
export type Renderable = Anything;

/**
 * The type of an element's builder. Outside HTML the tag has a prefix: `'svg:path'`.
 *
 * @example
 * export const box: BuilderOf<'div'> = div;
 */
export type BuilderOf<Tag extends keyof Elements> = Tag extends unknown
  ? Builder<Elements[Tag]>
  : never;

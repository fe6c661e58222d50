// The keys of a style object. The compiler would check them only in a literal that is given directly.
import type { StyleName } from '../../generated/styles.js';
import type { FreeStyleName, StyleProperties } from '../taken.js';
import type { Unset } from '../values.js';
import type { Objections, OneOf, Rule } from './words.js';

/**
 * The keys that are surely there, and name no property. Text may be an object to the compiler too:
 * a brand makes it one, and so does a spread of a type parameter.
 */
export type StrayStyles<Style> = Style extends string | boolean | Unset
  ? never
  : Style extends object
    ? string extends keyof Style
      ? never
      : Stray<Style, keyof Style & string>
    : never;

export type Stray<Style, Key extends string> = Key extends StyleName | FreeStyleName
  ? never
  : Style extends Record<Key, unknown>
    ? Key
    : never;

export type NoProperty<Name> =
  `${Name & string} is not a CSS property; to use it anyway, write it with hyphens or give the style as text`;

/** For one stray key the compiler adds its own "Did you mean". Several get a sentence each. */
export type StrayStyle<Strays extends string> = [Strays] extends [OneOf<Strays>]
  ? StyleProperties & Rule<NoProperty<Strays>>
  : StyleProperties & { readonly [Key in Strays]?: Rule<NoProperty<Key>> };

export type WithBadStyle<Given, Strays extends string> = {
  readonly [Key in keyof Given]: Key extends 'style' ? StrayStyle<Strays> : unknown;
} & Objections<OneOf<NoProperty<Strays>>>;

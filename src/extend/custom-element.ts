import type { CustomElement } from '../generated/html/rules.js';
import type { Flow } from '../generated/kinds.js';
import { hasCustomForm, isCustomName } from '../model/parsing.js';
import { createBuilder } from '../tree/builder.js';
import { fail } from '../tree/errors.js';
import type { Namespace } from '../tree/tag.js';
import type { Builder, UncheckedBuilder } from '../types/builder.js';
import type { Content } from '../types/content.js';
import type { AsHandler, IsHandlerName, OpenHandlers } from '../types/handlers.js';
import type { Taken } from '../types/taken.js';
import { tagFor } from './tag-for.js';

declare const declared: unique symbol;

/** Attributes of any name, as the standard allows on a custom element. */
export interface AnyAttributes {
  [name: string]: string | number | boolean | object | null | undefined;
}

/** An own attribute that the run time takes for a handler has a `js` literal in place of text. */
type WithHandlers<Own> = {
  [Name in keyof Own]: IsHandlerName<Name> extends true ? AsHandler<Own[Name]> : Own[Name];
};

type RequiredNames<Own> = {
  [Name in keyof Own]-?: Own extends Record<Name, unknown> ? Name : never;
}[keyof Own] &
  string;

type Requirements<Own> = string extends keyof Own ? never : RequiredNames<Own>;

type Need<Name> = Name extends string
  ? { names: Name; when: true; says: `this custom element needs the attribute ${Name}` }
  : never;

/** The rules of every custom element, with one element's own attributes and content. */
export interface CustomSpec<Own, Kinds extends string> extends Omit<
  CustomElement,
  'attributes' | 'tested' | 'needs' | 'child' | 'easy' | 'spaced' | 'content'
> {
  attributes: string extends keyof Own
    ? WithHandlers<Own> & OpenHandlers & Taken<CustomElement['declared']>
    : WithHandlers<Own> & Omit<CustomElement['attributes'], keyof Own>;
  tested: CustomElement['tested'] | Requirements<Own>;
  needs: CustomElement['needs'] | Need<Requirements<Own>>;
  child: Content<Kinds | 'template' | '#comment', CustomElement['holds']>;
  easy: this['child'];
  spaced: '#text' extends Kinds ? false : true;
  content: {
    unless: false;
    kinds: Kinds | 'template' | '#comment';
    order: never;
    says: [Flow] extends [Kinds] ? 'flow content' : 'the content that it was declared with';
  };
}

/**
 * What `customElement` returns, with the same type arguments.
 *
 * @example
 * export const badge: CustomBuilder<{ tone: 'good' | 'bad' }> = customElement('x-badge');
 */
export interface CustomBuilder<
  in out Own extends object = AnyAttributes,
  in out Kinds extends Flow = Flow,
> extends Builder<CustomSpec<Own, Kinds>> {
  /** The compiler infers no type arguments from an annotation that is nothing but a generic call. */
  readonly [declared]?: undefined;
}

/**
 * Makes a builder for a custom element. The first type argument gives its own attributes, and the
 * second the kinds of content that it takes. Without them it takes any attribute, and whatever its
 * parent would.
 *
 * @example
 * const relativeTime = customElement<{ datetime: string; tense?: 'past' }, '#text'>('relative-time');
 * p('Merged ', relativeTime({ datetime: '2026-03-01' }, '1 March'));
 */
export function customElement<Own extends object = AnyAttributes, Kinds extends Flow = Flow>(
  name: `${Lowercase<string>}-${Lowercase<string>}`,
): CustomBuilder<Own, Kinds> {
  const quoted = JSON.stringify(name);
  if (typeof name !== 'string' || !hasCustomForm(name)) {
    fail(
      `${quoted} is not a custom element name, which starts with a letter, has a hyphen, and has no upper case or spaces`,
    );
  }
  if (!isCustomName(name)) fail(`${quoted} is reserved, and cannot name a custom element`);
  return createBuilder(tagFor(name, 'html'));
}

/**
 * Makes a builder for any tag, such as an obsolete one. It takes anything and may go anywhere.
 * Text is still escaped, and every run-time guard applies.
 *
 * @example
 * const center = uncheckedElement('center');
 */
export function uncheckedElement(name: string, namespace: Namespace = 'html'): UncheckedBuilder {
  if (typeof name !== 'string' || !/^[a-z][^\0\t\n\f\r />]*$/i.test(name)) {
    fail(`${JSON.stringify(name)} is not a tag name`);
  }
  if (!['html', 'svg', 'mathml'].includes(namespace)) {
    fail(`${JSON.stringify(namespace)} is not a namespace: use html, svg or mathml`);
  }
  return createBuilder(tagFor(name, namespace));
}

// Turns a broken rule into the sentence that the compiler prints.
import type { IsBlank } from '../content.js';
import type { ValuesIn } from './conditions.js';

declare const rule: unique symbol;
declare const objections: unique symbol;

/** A type that no value has. Its argument is the message. */
export interface Rule<Says> {
  readonly [rule]: Says;
}

/** A list of arguments that no call has, for a fault that lies in none of them alone. */
export interface Rules<Says> extends Array<unknown>, Rule<Says> {}

/** What a generic component returns if its arguments break a rule. It is no node. */
export interface Invalid<Says> extends Rule<Says> {}

/** Marks the type of attributes that each carry a `Rule`, and repeats the messages. */
export interface Objections<Says> {
  readonly [objections]?: Says;
}

/** One member of a union: a single sentence reads better than several. */
export type OneOf<Union> = (Union extends unknown ? (pick: () => Union) => void : never) extends (
  pick: infer All,
) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;

export interface Nouns {
  '#text': 'text';
  '#comment': 'a comment';
  '#custom': 'a custom element';
  '#js': 'js`...`';
  '#json': 'json()';
  '#css': 'css`...`';
}

export type Noun<Kind> = Kind extends keyof Nouns ? Nouns[Kind] : `<${Kind & string}>`;

/** Fills the slots of a sentence from the model: `{}` is the element, `{type}` that attribute. */
export type Fill<
  Says,
  Element extends string,
  Facts = never,
> = Says extends `${infer Before}{${infer Slot}}${infer After}`
  ? `${Before}${Slot extends '' ? Element : Shown<Facts, Slot>}${Fill<After, Element, Facts>}`
  : Says & string;

export type Shown<Facts, Name extends string> = Name extends Facts
  ? [ValuesIn<Facts, Name>] extends [never]
    ? ` ${Name}`
    : ` ${Name}=${OneOf<ValuesIn<Facts, Name>> & string}`
  : '';

/** The sentences among the members of a parameter's type. */
export type Sentences<Parameter> = Parameter extends `${string} ${string}`
  ? IsBlank<Parameter> extends true
    ? never
    : Parameter
  : never;

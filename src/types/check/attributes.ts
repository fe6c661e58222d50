// The type that an attributes object must have, worked out from its keys and its summary.
import type { UncheckedAttributes, Unset } from '../values.js';
import type { AriaNeeds, AriaRefusals, AriaRefused } from './aria.js';
import type { Applying, Has, IsNever, Lacks, ValuesIn } from './conditions.js';
import type { ElementSpec } from './spec.js';
import type { WithBadStyle } from './style.js';
import type { Fill, Noun, Objections, OneOf, Rule } from './words.js';

/** Pairs of an attribute that may not be given beside these facts, and the reason. */
export type Refusals<E extends ElementSpec, Facts> =
  Refusal<E, Facts, Applying<Facts, E['refuses']>> | AriaRefusals<E, Facts>;

export type Refusal<E extends ElementSpec, Facts, Entry> = Entry extends {
  name: infer Name;
  says: infer Says;
}
  ? [Name, Fill<Says, E['name'], Facts>]
  : never;

export type Refused<E extends ElementSpec, Facts> = E extends unknown
  ? Applying<Facts, E['refuses']>['name'] | AriaRefused<E, Facts>
  : never;

/** A sentence for each attribute that is missing. */
export type Needs<E extends ElementSpec, Facts> =
  Unmet<E, Facts, Applying<Facts, E['needs']>> | AriaNeeds<E, Facts>;

/** An attribute that is always required must be sure. Any other gets the benefit of the doubt. */
export type Unmet<E extends ElementSpec, Facts, Entry> = Entry extends {
  names: infer Names extends string;
  says: infer Says;
}
  ? (
      Entry extends { when: true; names: OneOf<Names> }
        ? true extends Has<Facts, Names> | ('*' extends Facts ? true : false)
          ? false
          : true
        : Lacks<Facts, Names>
    ) extends true
    ? Fill<Says, E['name'], Facts>
    : never
  : never;

export type Unknown<E extends ElementSpec, Keys, Facts> = Exclude<
  Keys,
  NamesOf<E> | Refused<E, Facts> | symbol
>;

/** A conditional, so that the compiler lists the names once. */
export type NamesOf<E extends ElementSpec> = E extends unknown ? keyof E['attributes'] : never;

export type Only<All, Keys extends keyof All> = { readonly [Key in Keys]?: All[Key] };

/**
 * The given attributes, and those that editors may offer beside them. Comparing an object with
 * this is much cheaper than with all 300, and it needs no index signature.
 */
export type AttributesOf<E extends ElementSpec, Keys, Facts> = Picked<
  E['attributes'],
  Among<Exclude<Keys, Refused<E, Facts>>, NamesOf<E>> | Offered<E, Facts>,
  Applying<Facts, E['bare']>['name']
>;

export type Picked<All, Keys extends keyof All, Bare> =
  IsNever<Bare> extends true ? Only<All, Keys> : WithBare<All, Keys, Bare>;

export type WithBare<All, Keys extends keyof All, Bare> = {
  readonly [Key in Keys]?: All[Key] | (Key extends Bare ? true : never);
};

export type Offered<E extends ElementSpec, Facts> = Among<
  Exclude<E['conditional'], Refused<E, Facts>>,
  NamesOf<E>
>;

/** In a generic component, a plain `&` would multiply what is unresolved by every name. */
export type Among<Some, Names> = IsNever<Some> extends true ? never : Extract<Some, Names>;

export type Allowed<E extends ElementSpec, Facts> = Only<
  E['attributes'],
  Exclude<NamesOf<E>, Refused<E, Facts>>
>;

/** What editors offer whatever else is given. */
export type CommonAttributes<E extends ElementSpec> = Only<
  E['attributes'],
  Exclude<NamesOf<E>, E['conditional']>
>;

export type IsClean<E extends ElementSpec, Keys, Facts> = string extends Keys
  ? false
  : IsNever<
      | (Keys & (Refused<E, Facts> | symbol))
      | Unknown<E, Keys, Facts>
      | Needs<E, Facts>
      | ValuesIn<Facts, 'style'>
    >;

/** The type for attributes that are not plainly fine: it carries the message, if there is one. */
export type Explained<E extends ElementSpec, Given, Facts> = string extends keyof Given
  ? object
  : WithFaults<
      E,
      Given,
      Facts,
      Unknown<E, keyof Given, Facts>,
      SurelyGiven<Given, keyof Given & Refused<E, Facts>>
    >;

/** A key that is optional, as in forwarded attributes, gets the benefit of the doubt. */
export type SurelyGiven<Given, Name> = Name extends keyof Given
  ? Given extends Record<Name, unknown>
    ? [Given[Name]] extends [Unset | (Name extends `aria-${string}` ? never : false)]
      ? never
      : Name
    : never
  : never;

export type WithFaults<E extends ElementSpec, Given, Facts, Strangers, Misplaced> =
  IsNever<Strangers | Misplaced> extends true
    ? WithoutBadNames<E, Given, Facts>
    : [Strangers | Misplaced] extends [OneOf<Strangers>]
      ? // With every name in the type, the compiler adds its own "Did you mean".
        Allowed<E, Facts> & Rule<UnknownSays<E, Strangers>>
      : Objected<
          Given,
          Strangers | Misplaced,
          | Refusals<E, Facts>
          | (Strangers extends unknown ? [Strangers, UnknownSays<E, Strangers>] : never)
        >;

/** Gives each bad attribute its own sentence, so that the one that is shown names it. */
export type Objected<Given, Bad, Pairs> = {
  readonly [Key in keyof Given]: Key extends Bad ? Rule<OneOf<SaysFor<Pairs, Key>>> : unknown;
} & Objections<OneOf<SaysFor<Pairs, Bad>>>;

export type WithoutBadNames<E extends ElementSpec, Given, Facts> =
  IsNever<Needs<E, Facts>> extends false
    ? Rule<OneOf<Needs<E, Facts>>> & Allowed<E, Facts>
    : IsNever<ValuesIn<Facts, 'style'>> extends false
      ? WithBadStyle<Given, ValuesIn<Facts, 'style'>>
      : AttributesOf<E, keyof Given, Facts> & {
          readonly [Key in keyof Given & (Refused<E, Facts> | keyof UncheckedAttributes)]?: unknown;
        };

export type SaysFor<Pairs, Name> = Pairs extends [Name, infer Says] ? Says : never;

/** Names that people bring from React and the DOM. */
export interface HtmlNames {
  className: 'class';
  htmlFor: 'for';
  httpEquiv: 'http-equiv';
  defaultValue: 'value';
  defaultChecked: 'checked';
}

export type UnknownSays<E extends ElementSpec, Name> = Name extends keyof HtmlNames
  ? `write ${HtmlNames[Name]}, not ${Name}: attributes have their HTML names`
  : Name extends E['retired'][0]
    ? `${Name} is ${StatusOf<E['retired'], Name>} on ${Noun<E['name']>}`
    : `${Noun<E['name']>} has no attribute ${Name & (string | number)}`;

export type StatusOf<Retired, Name> = Retired extends readonly [
  infer Names,
  infer Status extends string,
]
  ? Name extends Names
    ? Status
    : never
  : never;

// The type of an attribute's value, as the facts give it.
import { ID, spaced, TEXT } from '../../src/idl/value-types.js';
import type { AttributeModel, ValueType } from '../../src/model/types.js';
import { expectKeys, stop } from '../errors.js';
import type { AriaAttributeFacts, TypeFacts } from '../facts.js';
import { toArray, type Table } from '../records.js';
import { some } from './logic.js';
import type { ParseSelector } from './selectors.js';

const INTEGER = { kind: 'number', integer: true } as const;
const keywords = (...words: string[]): ValueType => ({ kind: 'keyword', keywords: words });

const NAMED: Table<ValueType> = {
  Any: TEXT,
  Boolean: { kind: 'boolean' },
  Document: { kind: 'document' },
  FunctionBody: { kind: 'handler', event: 'Event' },
  Int: INTEGER,
  TabIndex: INTEGER,
  Uint: { ...INTEGER, min: 0 },
  Number: { kind: 'number' },
};

/** The micro-syntaxes that the facts may name, beside CSS types in angle brackets. */
const SYNTAXES = `AbsoluteURL AbsoluteURLOrEmpty Accept AutoComplete AutoCompleteAnchorMantle
  AutoCompleteNoWebauthn BCP47 BaseURL ContentSecurityPolicy CssVariable CustomElementName DOMID DateString
  DateStringWithOptionalTime DateTime Email HTTPEquivContentType HTTPEquivRefresh HTTPSchemaURL
  HashName IconSize ItemProp LinkTypeForAnchorAndAreaElement LinkTypeForFormElement
  LinkTypeForLinkElement LocalDateTimeString MIMEType MediaQueryList MonthString
  NavigableTargetName NavigableTargetNameOrKeyword NoEmptyAny NonEmptyURL OneCodePointChar
  OneLineAny Pattern SRIHash SerializedPermissionsPolicy SimpleColor SourceSizeList Srcset
  TimeString URL ValidCustomCommand WeekString XMLName`.split(/\s+/);

interface TypeFields {
  readonly enum?: readonly string[];
  readonly caseInsensitive?: boolean;
  readonly token?: TypeFacts;
  readonly separator?: 'space' | 'comma';
  readonly unique?: boolean;
  readonly allowEmpty?: boolean;
  readonly type?: 'integer' | 'float';
  readonly gt?: number;
  readonly gte?: number;
  readonly lte?: number;
  readonly pattern?: string;
}

function toType(facts: TypeFacts): ValueType {
  if (typeof facts === 'string') {
    if (Object.hasOwn(NAMED, facts)) return NAMED[facts]!;
    if (SYNTAXES.includes(facts) || /^<.+>$/.test(facts)) return { kind: 'syntax', name: facts };
    stop(`the value type "${facts}" is not understood`);
  }
  if (Array.isArray(facts)) return { kind: 'some', of: (facts as TypeFacts[]).map(toType) };
  const fields = facts as TypeFields;
  if (fields.enum) {
    expectKeys(fields, ['enum', 'caseInsensitive']);
    const caseSensitive = fields.caseInsensitive === false || undefined;
    return { kind: 'keyword', keywords: fields.enum, caseSensitive };
  }
  if (fields.token && fields.separator) {
    expectKeys(fields, ['token', 'separator', 'unique', 'allowEmpty', 'caseInsensitive', 'number']);
    return {
      kind: 'list',
      item: toType(fields.token),
      separator: fields.separator,
      unique: fields.unique || undefined,
      nonEmpty: fields.allowEmpty === false || undefined,
    };
  }
  if (fields.type === 'integer' || fields.type === 'float') {
    expectKeys(fields, ['type', 'gt', 'gte', 'lte']);
    const integer = fields.type === 'integer' || undefined;
    return { kind: 'number', integer, min: fields.gte, max: fields.lte, above: fields.gt };
  }
  if (fields.pattern) return { kind: 'pattern', source: fields.pattern.slice(1, -1) };
  stop(`the value type ${JSON.stringify(facts)} is not understood`);
}

export function valuesFromFacts(facts: TypeFacts, parse: ParseSelector): AttributeModel['values'] {
  const cases = toArray(facts) as readonly { condition?: string | string[]; type: TypeFacts }[];
  if (!cases.some((each) => each.condition)) return [{ type: toType(facts) }];
  return cases.map(({ condition, type }) => ({
    when: condition ? some(toArray(condition).map(parse)) : undefined,
    type: toType(type),
  }));
}

export function typeFromAria({ value, keywords: words = [], min }: AriaAttributeFacts): ValueType {
  const byValue: Table<ValueType> = {
    string: TEXT,
    integer: { ...INTEGER, min },
    number: { kind: 'number' },
    'ID reference': ID,
    'ID reference list': spaced(ID),
    'true/false': keywords('true', 'false'),
    'true/false/undefined': keywords('true', 'false', 'undefined'),
    tristate: keywords('true', 'false', 'mixed', 'undefined'),
    token: keywords(...words),
    'token list': spaced(keywords(...words.filter((word) => !word.includes(' ')))),
  };
  return byValue[value] ?? stop(`the ARIA value type "${value}" is not understood`);
}

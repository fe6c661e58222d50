// The micro-syntaxes that the model names.
import type { Element } from '../../html/items.js';
import { isBlank, lower, strip } from '../../html/text.js';
import type { Code } from '../../model/codes.js';
import { isCustomName } from '../../model/parsing.js';
import { autocompleteFault } from './autocomplete.js';
import { declarationsFault, isColor } from './css.js';
import * as dates from './dates.js';
import { languageFault } from './language.js';
import { mediaQueryListFault } from './media-query.js';
import { acceptFault, mimeTypeFault } from './mime.js';
import { isEmail, isXmlName, targetNameFault } from './names.js';
import { contentSecurityPolicyFault, integrityFault, permissionsPolicyFault } from './policies.js';
import { anchorRelFault, formRelFault, linkRelFault } from './rel.js';
import { sizesFault } from './sizes.js';
import { srcsetFault } from './srcset.js';
import { aspectRatioFault, pathFault, pointsFault, toNumbers, viewBoxFault } from './svg.js';
import { absoluteUrlFault, nonEmptyUrlFault, schemeOf, urlFault } from './url.js';

/** Returns why a value is wrong, or `''` where `what` says it all, or `undefined` if it is right. */
type Check = (value: string, element: Element, attribute: string) => string | undefined;

export type Syntax = readonly [code: Code, what: string, check: Check];

const form = (what: string, test: (value: string, element: Element) => boolean): Syntax => [
  'invalid-value',
  what,
  (value, element) => (test(value, element) ? undefined : ''),
];
const matching = (what: string, pattern: RegExp): Syntax =>
  form(what, (value) => pattern.test(value));
const url = (check: Check, what = 'a valid URL'): Syntax => ['invalid-url', what, check];
const date = (what: string, check: Check): Syntax => ['invalid-date', `a valid ${what}`, check];
const rel = (check: Check): Syntax => ['invalid-rel', 'a valid list of link types', check];
const autocomplete: Syntax = ['invalid-autocomplete', 'a valid autofill hint', autocompleteFault];

export const SYNTAXES: Readonly<Record<string, Syntax>> = {
  URL: url(urlFault),
  NonEmptyURL: url(nonEmptyUrlFault),
  AbsoluteURL: url(absoluteUrlFault, 'a valid absolute URL'),
  AbsoluteURLOrEmpty: url(
    (value) => (isBlank(value) ? undefined : absoluteUrlFault(value)),
    'a valid absolute URL',
  ),
  BaseURL: url(urlFault),
  HTTPSchemaURL: url((value) =>
    /^https?$/.test(schemeOf(value) ?? 'http') ? urlFault(value) : 'it must be http or https',
  ),
  ItemProp: url(
    (value) => (/[:.]/.test(value) ? absoluteUrlFault(value) : undefined),
    'a plain name or a valid absolute URL',
  ),

  DateString: date('date', dates.dateFault),
  MonthString: date('month', dates.monthFault),
  WeekString: date('week', dates.weekFault),
  TimeString: date('time', dates.timeFault),
  LocalDateTimeString: date('local date and time', dates.localDateTimeFault),
  DateStringWithOptionalTime: date('date with an optional time', dates.dateWithOptionalTimeFault),
  DateTime: date('date, time or duration', dates.dateTimeFault),

  BCP47: [
    'invalid-language',
    'a valid language tag',
    (value, _, name) => (!value && /^(xml:)?lang$/.test(name) ? undefined : languageFault(value)),
  ],
  MIMEType: ['invalid-mime-type', 'a valid MIME type', mimeTypeFault],
  Accept: ['invalid-mime-type', 'a valid file type', acceptFault],
  MediaQueryList: ['invalid-media-query', 'a valid media query', mediaQueryListFault],
  Srcset: ['invalid-srcset', 'a valid list of images', srcsetFault],
  SourceSizeList: ['invalid-sizes', 'a valid list of sizes', sizesFault],
  AutoComplete: autocomplete,
  AutoCompleteAnchorMantle: autocomplete,
  AutoCompleteNoWebauthn: autocomplete,
  LinkTypeForAnchorAndAreaElement: rel(anchorRelFault),
  LinkTypeForFormElement: rel(formRelFault),
  LinkTypeForLinkElement: rel(linkRelFault),
  ContentSecurityPolicy: [
    'invalid-policy',
    'a valid Content Security Policy',
    contentSecurityPolicyFault,
  ],
  SerializedPermissionsPolicy: [
    'invalid-policy',
    'a valid permissions policy',
    permissionsPolicyFault,
  ],
  SRIHash: ['invalid-policy', 'valid integrity metadata', integrityFault],

  CssVariable: matching('a var()', /^\s*var\(\s*--.*\)\s*$/is),
  DOMID: matching('an id, which is not empty and has no white space', /^[^ \t\n\f\r]+$/),
  HashName: matching('"#" and then the name of a map', /^#./s),
  IconSize: matching('"any" or a size such as 32x32', /^(any|[1-9]\d*x[1-9]\d*)$/i),
  NoEmptyAny: matching('text that is not empty', /./s),
  OneCodePointChar: matching('a single character', /^.$/su),
  OneLineAny: matching('text on one line', /^[^\n\r]*$/),
  ValidCustomCommand: matching('a custom command, which starts with "--"', /^--/),
  HTTPEquivContentType: matching(
    '"text/html; charset=utf-8"',
    /^text\/html;[ \t\n\f\r]*charset=utf-8$/i,
  ),
  HTTPEquivRefresh: ['invalid-value', 'a valid refresh', refreshFault],
  CustomElementName: form(
    'the name of a custom element, in lower case with a hyphen',
    isCustomName,
  ),
  XMLName: form('an XML name', isXmlName),
  NavigableTargetName: ['invalid-value', 'a valid name', targetNameFault],
  NavigableTargetNameOrKeyword: [
    'invalid-value',
    'a valid target',
    (value) =>
      /^_(blank|self|parent|top)$/.test(lower(value)) ? undefined : targetNameFault(value),
  ],
  Email: form('a valid e-mail address', (value, input) =>
    (input.has('multiple') ? value.split(',') : [value]).every((each) => isEmail(strip(each))),
  ),
  Pattern: form('a regular expression that is valid with the v flag', isPattern),
  SimpleColor: form('a colour such as #1a2b3c', isColor),

  '<css-declaration-list>': ['invalid-css', 'valid CSS', declarationsFault],
  '<svg-path>': ['invalid-value', 'valid path data', pathFault],
  '<view-box>': ['invalid-value', 'a valid view box', viewBoxFault],
  '<points>': ['invalid-value', 'a valid list of points', pointsFault],
  '<preserve-aspect-ratio>': ['invalid-value', 'a valid alignment', aspectRatioFault],
  '<list-of-numbers>': form('a list of numbers', (value) => !!toNumbers(value)),
  '<number-optional-number>': form('one or two numbers', (value) =>
    [1, 2].includes(toNumbers(value)?.length ?? 0),
  ),
  '<number>': form('a number', (value) => toNumbers(value)?.length === 1),
  '<integer>': matching('an integer', /^\s*[-+]?\d+\s*$/),
};

function refreshFault(value: string): string | undefined {
  const [whole, address] = /^\d+(?:;[ \t\n\f\r]+url=([^]*))?$/i.exec(value) ?? [];
  if (!whole) return 'write it like "5" or "5; url=/next"';
  if (address === undefined) return undefined;
  return /^['"]/.test(address) ? 'the URL must not be in quotes' : nonEmptyUrlFault(address);
}

function isPattern(source: string): boolean {
  try {
    new RegExp(source, 'v');
    return true;
  } catch {
    return false;
  }
}

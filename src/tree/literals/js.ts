import type { Js } from '../../types/values.js';
import { fail } from '../errors.js';
import { isLeafOf } from '../leaf.js';
import { placesIn, type Place } from './js-places.js';
import { toJson, unicodeEscape } from './json.js';
import { isSourceOnly, sourceParts, toLiteral } from './source.js';

interface Reading {
  readonly parts: readonly string[];
  readonly places: readonly Place[];
}

/** By call site: the language gives each its own array of strings, the same one every time. */
const readings = /* @__PURE__ */ new WeakMap<TemplateStringsArray, Reading>();

/**
 * Script that you wrote, for `script` and `on*` attributes. Each interpolation becomes a JSON
 * value, so it takes no quotes; another `js` literal goes in as code.
 *
 * @example
 * script(js`greet(${user.name})`);
 */
export function js(strings: TemplateStringsArray, ...values: unknown[]): Js {
  const { parts, places } = readings.get(strings) ?? read(strings);
  let code = parts[0]!;
  places.forEach((place, index) => {
    const next = parts[index + 1]!;
    code += write(values[index], place, code, next) + next;
  });
  return toLiteral('js', code, values);
}

function read(strings: TemplateStringsArray): Reading {
  const parts = sourceParts('js', strings);
  const reading = { parts, places: parts.length > 1 ? placesIn(parts) : [] };
  readings.set(strings, reading);
  return reading;
}

function write(value: unknown, place: Place, before: string, after: string): string {
  if (isSourceOnly(value) && value.kind === 'js') return asCode(value.text, place, after);
  if (place.kind === 'string' || place.kind === 'regular expression') {
    const line = before.split('\n').length;
    fail(
      `js\`...\` writes each value as JSON, quotes included: take it out of the ${place.kind} on line ${line} of the literal`,
    );
  }
  if (isLeafOf(value, 'js')) return asCode(value.text, place, after);
  const text = inert(isLeafOf(value, 'json') ? value.text : toJson('js`...`', value));
  return place.kind === 'code' ? asOperand(text, place, before, after) : text;
}

/** A line comment at the end of a nested literal must not take in the code after it. */
function asCode(code: string, place: Place, after: string): string {
  const lastLine = code.slice(code.lastIndexOf('\n') + 1);
  if (place.kind !== 'code' || after.startsWith('\n') || !lastLine.includes('//')) return code;
  const [atEnd, onNextLine] = placesIn([code, '\n', '']);
  return atEnd?.kind === 'text' && onNextLine?.kind === 'code' ? `${code}\n` : code;
}

/** What could end a single-quoted string, a template, a regular expression or a comment. */
const ENDS_TEXT = /['`]|\$(?=\{)|\*(?=\/)/g;

/**
 * What could carry on an expression, or be a directive. In double quotes, a value's own quote ends
 * the string. An escape straight after it is a syntax error, and so nothing runs.
 */
const LIVE_START = /^(?:[^\p{L}\p{N}_\\]|(?=(?:in|instanceof|as|assert|from|with|use strict)\b).)/u;

/** The same JSON, written so that no text in it is run even if its place was misjudged. */
function inert(json: string): string {
  return json.replace(/"([^"\\]*(?:\\.[^"\\]*)*)"(:?)/g, (_, text: string, colon: string) => {
    // In JSON this is a key like any other, but in a script it would set the prototype.
    if (colon && text === '__proto__') return '["__proto__"]:';
    const escaped = text.replace(ENDS_TEXT, unicodeEscape).replaceAll('/', '\\/');
    return `"${escaped.replace(LIVE_START, unicodeEscape)}"${colon}`;
  });
}

/** Keeps a value one operand, whatever its type and whatever stands around it. */
function asOperand(
  json: string,
  { after: last, follows }: Place & { kind: 'code' },
  before: string,
  after: string,
): string {
  // A literal that starts with a value and does no more with it may be meant as JSON.
  const standsAlone = !last && /^\s*(?:,|$)/.test(after);
  const passesForBlock = json.startsWith('{') && follows !== 'operator' && !standsAlone;
  const isLooseNumber =
    (json.startsWith('-') && /^\s*(?:[[(`]|\??\.(?!\d)|\*\*)/.test(after)) ||
    (/^\d+$/.test(json) && /^\.[a-z_$]/i.test(after));
  const text = passesForBlock || isLooseNumber ? `(${json})` : json;

  // With no semicolon before it, a bracket or a minus would carry on the line before.
  const startsLine = follows === 'operand' && /[\n\r]/.test(before.slice(before.lastIndexOf(last)));
  if (startsLine && /^[-[(]/.test(text)) return `;${text}`;
  const joinsKeyword = follows !== 'operand' && /\w$/.test(before) && /^\w/.test(text);
  const joinsMinus = before.endsWith('-') && text.startsWith('-');
  return joinsKeyword || joinsMinus ? ` ${text}` : text;
}

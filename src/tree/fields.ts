// Attribute names: which are allowed, and how the values of each are written.
import { fail } from './errors.js';
import type { Field, Tag, ValueSyntax } from './tag.js';

/** Whether a name can be written. The parser lets more through, with an error. */
export const isAttributeName = (name: string): boolean =>
  /^[^\s\0-\x1f\x7f-\x9f"'<>/=]+$/.test(name);

/** Names can come from data, so a tag remembers only so many. */
const MOST_FIELDS = 256;

/** A name as the parser reads it: only ASCII letters lose their case. */
export const asParsedName = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** Any such name may be a handler in some browser. None has a hyphen straight after the "on". */
export const isHandlerName = (name: string): boolean => /^on[^-]/i.test(name);

export function fieldOf(tag: Tag, name: string): Field {
  return tag.fields.get(name) ?? addField(tag, name);
}

function addField(tag: Tag, name: string): Field {
  if (!isAttributeName(name)) {
    fail(`<${tag.name}> cannot have an attribute named ${JSON.stringify(name)}`);
  }
  const lower = asParsedName(name);
  const hasRoom = tag.fields.size < MOST_FIELDS;
  const field: Field = {
    name,
    syntax: syntaxOf(tag, lower),
    prefix: ` ${name}="`,
    hasTwin: !hasRoom || [...tag.fields.keys()].map(asParsedName).includes(lower),
    shared: new Map(),
  };
  if (hasRoom) tag.fields.set(name, field);
  return field;
}

function syntaxOf(tag: Tag, name: string): ValueSyntax {
  if (name === 'style') return 'style';
  if (name === 'class') return 'classes';
  if (isHandlerName(name)) return 'handler';
  return tag.syntax.get(name) ?? (/^(aria|data)-/.test(name) ? 'keyword' : 'text');
}

import type { AddedAttribute, Extensions } from '../elements/definitions.js';
import type { Element as Item } from '../html/items.js';
import { lower } from '../html/text.js';
import { typeOfBase } from '../idl/value-types.js';
import { shown } from '../model/quoting.js';
import type { AttributeModel } from '../model/types.js';
import { isAttributeName, isHandlerName } from '../tree/fields.js';
import { isBlocked } from '../tree/url.js';
import { addedTo, applies, attributeOf } from '../validate/toolkit.js';
import { call, type Expression, type Member } from './expression.js';
import { codeLiteral, propertyKey, stringLiteral } from './literals.js';
import { tagOf, type Element } from './nodes.js';
import type { Scope } from './scope.js';
import { spell } from './values.js';

/** The attributes that the user's own augmentations make known to the types. */
export interface Allowed {
  /** Prefixes, in lower case. */
  readonly allowAttributes?: readonly string[] | undefined;
  readonly extensions?: Extensions | undefined;
}

export interface AttributeContext {
  readonly allowed: Allowed;
  readonly scope: Scope;
  note(element: Element, message: string): void;
  /** The node for a `srcdoc`. */
  embed(markup: string): Expression;
}

export interface Attribute extends Member {
  /** What the types would refuse in it, if anything. */
  readonly fault?: 'name' | 'value' | undefined;
}

export function translateAttributes(element: Element, item: Item, context: AttributeContext) {
  const { scope, allowed } = context;
  const { syntax } = tagOf(element);

  const modelOf = ({ base }: AddedAttribute): AttributeModel => ({
    values: [{ type: typeOfBase(base, item.namespace) }],
  });

  function translate(name: string, text: string, added?: AddedAttribute): Omit<Attribute, 'key'> {
    const attribute = added ? modelOf(added) : item.model && attributeOf(item.model, name);
    const isFree =
      name.startsWith('data-') ||
      item.isCustom ||
      allowed.allowAttributes?.some((prefix) => lower(name).startsWith(prefix));
    const fault = attribute || isFree ? undefined : 'name';
    const kind = syntax.get(lower(name));
    if (isHandlerName(name)) return { value: scope.helper('js') + handlerLiteral(text), fault };
    if (kind === 'document') return { value: context.embed(text), fault };

    if (isBlocked(kind, text)) {
      const value = call(scope.helper('unsafeUrl'), stringLiteral(text));
      return { value, fault: fault ?? (kind === 'animated' ? 'value' : undefined) };
    }
    const type = attribute?.values.find(({ when }) => applies(when, item))?.type;
    if (!attribute || !type) return { value: stringLiteral(text), fault };
    const writesBooleans = kind === 'keyword' || name.startsWith('aria-');
    const value = spell(type, { name, text, attribute, writesBooleans });
    return value ? { value } : { value: stringLiteral(text), fault: 'value' };
  }

  const list = [...item.attributes].flatMap(([name, text]): Attribute[] => {
    const added = addedTo(item, name, allowed.extensions);
    // The parser loses the case of a name that it does not know.
    const key = propertyKey(added?.name ?? name);
    if (isAttributeName(name)) return [{ key, ...translate(name, text, added) }];
    context.note(element, `${item.tag} loses ${shown(name)}, which cannot name an attribute`);
    return [];
  });
  // Gives back the room that the array grew by.
  return list.slice();
}

/** Only a `js` literal will do for a handler. Neither change alters what the code does. */
function handlerLiteral(code: string): string {
  const lines = code.replace(/\r\n?/g, '\n');
  return codeLiteral(lines) ?? codeLiteral(`${lines} `)!;
}

/** The attributes as one argument, with `unchecked` around as little as lets it compile. */
export function looseAttributes(list: readonly Attribute[], waiveAll: boolean, scope: Scope) {
  const object = (items: readonly Member[]): Expression => ({ kind: 'object', items });
  const waive = (items: readonly Member[]) => call(scope.helper('unchecked'), object(items));
  const faulty = list.filter(({ fault }) => fault);
  if (!waiveAll && !faulty.length) return list.length ? object(list) : undefined;
  // Which other attributes are allowed can hang on a value, such as that of `type`.
  if (waiveAll || faulty.length === list.length || faulty.some(({ fault }) => fault === 'value')) {
    return waive(list);
  }
  const runs: Attribute[][] = [];
  for (const each of list) {
    const run = runs.at(-1);
    if (run && run[0]!.fault === each.fault) run.push(each);
    else runs.push([each]);
  }
  return object(runs.flatMap((run): Member[] => (run[0]!.fault ? [{ value: waive(run) }] : run)));
}

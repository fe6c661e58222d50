// The attributes of an element in one state, as they would be written.
import { tagFor } from '../../extend/tag-for.js';
import { model } from '../../generated/model/index.js';
import { cached } from '../../html/cached.js';
import { ANY_VALUE } from '../../html/items.js';
import { attributeSetOf, elementKey } from '../../model/lookup.js';
import type { ElementModel } from '../../model/types.js';
import { toValue } from '../../tree/attribute-values.js';
import { asParsedName, fieldOf } from '../../tree/fields.js';
import type { Namespace } from '../../tree/tag.js';
import { isExact } from '../evaluate/lists.js';
import { FALSY, type Made, type Value } from '../evaluate/values.js';
import { attributeNameOf } from './jsx-names.js';
import type { SketchedAttributes } from './sketch.js';

/** A choice of value for these makes no state of its own: no rule would tell the two apart. */
const FREE_TEXT = /^(?:style|title|alt|placeholder|data-.*)$/;

const PRESENT = Symbol('there, with a value that is not known');
const UNCERTAIN = Symbol('there or not');

type Written = string | undefined | typeof PRESENT | typeof UNCERTAIN;

interface State {
  /** Follows choices as far as this state decides them. */
  readonly decide: (value: Value) => Value;
  /** Whether what is not known is taken to be there with every value, or to be absent or empty. */
  readonly isGenerous: boolean;
}

export function attributesOf(made: Made, namespace: Namespace, state: State): SketchedAttributes {
  const { syntax, name: tag } = made;
  const key = elementKey(tag, namespace);
  const element = Object.hasOwn(model.elements, key) ? model.elements[key] : undefined;
  const sketched: SketchedAttributes = {
    values: new Map(),
    unknown: new Set(),
    written: new Map(),
  };
  for (const [prop, given] of made.attributes.properties) {
    const name =
      syntax === 'builder'
        ? namespace === 'html'
          ? asParsedName(prop)
          : prop
        : attributeNameOf(prop, element ?? model.elements['#custom'], syntax);
    // Any value will do for a class, and nothing depends on it.
    if (name === undefined || name === 'class') continue;
    const isFree = given.kind === 'choice' && FREE_TEXT.test(name);
    const text = isFree
      ? PRESENT
      : write(
          made,
          namespace,
          name,
          state.decide(given),
          !!element && booleansOf(element).has(name),
        );
    if (text === undefined) continue;
    sketched.written.set(name, prop);
    if (typeof text === 'string') {
      sketched.values.set(name, text);
    } else {
      sketched.unknown.add(name);
      if (state.isGenerous) sketched.values.set(name, ANY_VALUE);
      else if (text === PRESENT) sketched.values.set(name, '');
    }
  }
  return sketched;
}

const booleansOf = cached(
  (element: ElementModel) =>
    new Set(
      Object.entries(attributeSetOf(model, element).attributes).flatMap(([name, { values }]) =>
        values[0]?.type.kind === 'boolean' ? name : [],
      ),
    ),
);

function write(
  made: Made,
  namespace: Namespace,
  name: string,
  value: Value,
  isFlag: boolean,
): Written {
  if (value.kind === 'choice') return UNCERTAIN;
  if (value === FALSY) return isFlag ? undefined : UNCERTAIN;
  if (value.kind === 'unknown') return isFlag || value.type === 'boolean' ? UNCERTAIN : PRESENT;
  const items =
    value.kind === 'list' && isExact(value) ? value.entries.map((entry) => entry.value) : [value];
  const data = items.map((item) => (item.kind === 'constant' ? item.value : PRESENT));
  if (data.includes(PRESENT)) return PRESENT;
  // The frameworks write a boolean attribute for any truthy value.
  if (isFlag && made.syntax !== 'builder') return data[0] ? '' : undefined;
  try {
    const tag = tagFor(made.name, namespace);
    const text = toValue(tag, fieldOf(tag, name), value.kind === 'list' ? data : data[0]);
    return text === true ? '' : (text as string | undefined);
  } catch {
    // A builder would refuse it, such as text for a handler. The types say so, and JSX may allow it.
    return PRESENT;
  }
}

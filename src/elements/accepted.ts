// From the text of a TypeScript or JSDoc type to the values that an attribute takes.
import type { Expression, Node, TSType } from 'oxc-parser';
import type { Accepted } from './definitions.js';
import { parseType } from './parse-type.js';
import type { TypeScope } from './type-scopes.js';

/** A keyword, a number, or a kind of value. */
type Part = string | number | symbol;

const TEXT = Symbol('any text');
const NUMBER = Symbol('any number');
const FLAG = Symbol('a boolean');
const UNRESOLVED = Symbol('not understood');

const PRIMITIVES: ReadonlyMap<string, readonly Part[]> = new Map([
  ['TSStringKeyword', [TEXT]],
  ['TSNumberKeyword', [NUMBER]],
  ['TSBigIntKeyword', [NUMBER]],
  ['TSBooleanKeyword', [FLAG]],
  ['TSNullKeyword', []],
  ['TSUndefinedKeyword', []],
  ['TSVoidKeyword', []],
  ['TSNeverKeyword', []],
  // JSDoc and Lit's options name the constructors.
  ['String', [TEXT]],
  ['Number', [NUMBER]],
  ['Boolean', [FLAG]],
]);

/** How many names are followed for one type. Aliases may loop, or double at each step. */
const MOST_LOOKUPS = 200;

/** By the first of the spellings that is understood in full, or else by the last. */
export function acceptedBy(
  spellings: readonly string[],
  initial: string | undefined,
  scope: TypeScope | undefined,
): Accepted {
  const readings = spellings.map((text) => new Reader().read(text, scope));
  const parts =
    readings.find((each) => !each.includes(UNRESOLVED)) ?? readings.at(-1) ?? untyped(initial);
  const isText = parts.includes(TEXT) || parts.includes(UNRESOLVED);
  return {
    keywords: [...new Set(parts.filter((part) => typeof part === 'string'))],
    numbers: [...new Set(parts.filter((part) => typeof part === 'number'))],
    anyText: isText,
    anyNumber: parts.includes(NUMBER),
    flag: parts.includes(FLAG),
    // Beside `string`, as in `Date | string`, the rest is for the property alone.
    unresolved: isText && !parts.includes(TEXT),
  };
}

/** With no type, only a boolean default tells: a number could stand beside `auto`. */
function untyped(initial: string | undefined): Part[] {
  return initial === 'true' || initial === 'false' ? [FLAG] : [UNRESOLVED, FLAG];
}

class Reader {
  #lookups = 0;

  read(text: string, scope: TypeScope | undefined): readonly Part[] {
    const type = parseType(text);
    const parts = type ? this.#type(type, scope) : [];
    return parts.length ? parts : [UNRESOLVED];
  }

  #type(type: TSType, scope: TypeScope | undefined): readonly Part[] {
    switch (type.type) {
      case 'TSUnionType':
        return type.types.flatMap((each) => this.#type(each, scope));
      case 'TSParenthesizedType':
      case 'TSJSDocNullableType':
      case 'TSJSDocNonNullableType':
        return this.#type(type.typeAnnotation, scope);
      case 'TSLiteralType':
        return [literalOf(type.literal)];
      case 'TSTemplateLiteralType': {
        // `${Size}` is the usual way to take an enum's values as strings.
        const isBare = type.types.length === 1 && type.quasis.every(({ value }) => !value.raw);
        const parts = isBare ? this.#type(type.types[0]!, scope) : [TEXT];
        return parts.flatMap((part) => (part === FLAG ? ['true', 'false'] : part));
      }
      case 'TSIntersectionType':
        return [type.types.some((each) => each.type === 'TSStringKeyword') ? TEXT : UNRESOLVED];
      case 'TSTypeReference':
        return type.typeName.type === 'Identifier'
          ? this.#named(type.typeName.name, type.typeArguments?.params ?? [], scope)
          : [UNRESOLVED];
      case 'TSIndexedAccessType': {
        const { objectType, indexType } = type;
        const takesAll =
          indexType.type === 'TSNumberKeyword' ||
          (indexType.type === 'TSTypeOperator' && indexType.operator === 'keyof');
        return takesAll ? this.#valuesIn(objectType, scope) : [UNRESOLVED];
      }
      default:
        return PRIMITIVES.get(type.type) ?? [UNRESOLVED];
    }
  }

  #named(name: string, given: readonly TSType[], scope: TypeScope | undefined): readonly Part[] {
    if (PRIMITIVES.has(name)) return PRIMITIVES.get(name)!;
    if (given.length === 1 && name === 'NonNullable') return this.#type(given[0]!, scope);
    if (given.length === 1 && /^Values?Of$/.test(name)) return this.#valuesIn(given[0]!, scope);
    const found = given.length ? undefined : this.#find('type', name, scope);
    if (found?.node.type !== 'TSEnumDeclaration') {
      return found ? this.#type(found.node as TSType, found.scope) : [UNRESOLVED];
    }
    return found.node.body.members.map(({ initializer }) => {
      const part = initializer && literalOf(initializer);
      return typeof part === 'string' ? part : UNRESOLVED;
    });
  }

  /** The types of all that a constant list or object holds, as in `(typeof SIZES)[number]`. */
  #valuesIn(type: TSType, scope: TypeScope | undefined): readonly Part[] {
    const inner = (each: Node | undefined): readonly Part[] =>
      each ? this.#type(each as TSType, scope) : [UNRESOLVED];
    switch (type.type) {
      case 'TSParenthesizedType':
        return this.#valuesIn(type.typeAnnotation, scope);
      case 'TSTypeOperator':
        return type.operator === 'readonly'
          ? this.#valuesIn(type.typeAnnotation, scope)
          : [UNRESOLVED];
      case 'TSArrayType':
        return inner(type.elementType);
      case 'TSTupleType':
        return type.elementTypes.flatMap(inner);
      case 'TSTypeLiteral':
        return type.members.flatMap((member) =>
          inner('typeAnnotation' in member ? member.typeAnnotation?.typeAnnotation : undefined),
        );
      case 'TSTypeQuery': {
        const { exprName } = type;
        const found = exprName.type === 'Identifier' && this.#find('value', exprName.name, scope);
        return found ? this.#valuesIn(found.node as TSType, found.scope) : [UNRESOLVED];
      }
      default:
        return [UNRESOLVED];
    }
  }

  #find(space: 'type' | 'value', name: string, scope: TypeScope | undefined) {
    return ++this.#lookups > MOST_LOOKUPS ? undefined : scope?.find(space, name);
  }
}

function literalOf(node: Expression): Part {
  if (node.type === 'TemplateLiteral' && !node.expressions.length) {
    return node.quasis[0]!.value.cooked ?? UNRESOLVED;
  }
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    const part = literalOf(node.argument);
    return typeof part === 'number' ? 0 - part : UNRESOLVED;
  }
  if (node.type !== 'Literal') return UNRESOLVED;
  const { value } = node;
  if (typeof value === 'boolean') return FLAG;
  if (typeof value === 'number') return Number.isFinite(value) ? value : NUMBER;
  return typeof value === 'string' ? value : UNRESOLVED;
}

import type { Namespace } from '../tree/tag.js';
import type {
  AriaCase,
  AttributeModel,
  AttributeSet,
  ElementModel,
  Model,
  ValueType,
} from './types.js';

/** The entry that has the builders of each namespace. */
export const ENTRIES = {
  html: 'tagwright',
  svg: 'tagwright/svg',
  mathml: 'tagwright/mathml',
} as const;

/** An element's key in `Model.elements`. */
export function elementKey(name: string, namespace: Namespace): string {
  return namespace === 'html' ? name : `${namespace}:${name}`;
}

/** The name that an element's builder is exported under. */
export function builderName(name: string): string {
  const camel = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return camel === 'var' || camel === 'switch' ? `${camel}_` : camel;
}

/** An element's own attributes and rules together with those of its groups. */
export function attributeSetOf(model: Model, element: ElementModel): AttributeSet {
  const sets = [...element.groups.map((name) => model.groups[name]!), element];
  const attributes = sets
    .flatMap((set) => Object.entries(set.attributes))
    .filter(([name]) => !Object.hasOwn(element.refused, name));
  return { attributes: Object.fromEntries(attributes), rules: sets.flatMap((set) => set.rules) };
}

export function rolesOf(model: Model, aria: AriaCase): readonly string[] {
  return aria.roles === 'any' ? Object.keys(model.roles) : aria.roles;
}

/** The `aria-*` that a role takes. */
export function ariaOfRole(model: Model, role: string): string[] {
  const { supports, prohibits } = model.roles[role]!;
  return [...model.globalAria, ...supports].filter((name) => !prohibits.includes(name));
}

/** The `aria-*` that an element takes, with an explicit role or without. */
export function allowedAria(model: Model, aria: AriaCase, role?: string): string[] {
  const roles = role ? [role] : aria.like;
  const names = roles.length ? roles.flatMap((each) => ariaOfRole(model, each)) : model.globalAria;
  return [...new Set(names)].filter(
    (name) =>
      (aria.only?.includes(name) ?? true) &&
      !(aria.unnamed && !role && model.namingAria.includes(name)),
  );
}

export const URL_SYNTAXES: readonly string[] = ['URL', 'NonEmptyURL', 'BaseURL'];

/** They name a vocabulary or a namespace, and are never followed. */
const IDENTIFIERS = /^(xmlns|itemid$|xlink:arcrole$|requiredExtensions$)/;

/** Whether the attribute is one address, which a browser may follow or load. */
export const isAddress = (name: string, type: ValueType): boolean =>
  type.kind === 'syntax' && URL_SYNTAXES.includes(type.name) && !IDENTIFIERS.test(name);

/** Whether the attribute holds any address, also in a list such as `ping` or `srcset`. */
export function holdsAddress(name: string, type: ValueType): boolean {
  if (type.kind === 'list') return holdsAddress(name, type.item);
  if (type.kind === 'some') return type.of.some((each) => holdsAddress(name, each));
  return (
    isAddress(name, type) || (type.kind === 'syntax' && /^(Srcset|HTTPSchemaURL)$/.test(type.name))
  );
}

/** The unit of a selector's value that is a pattern: `w` for `<number>w`. */
export const unitOf = (value: string): string | undefined => /^<number>(.*)/.exec(value)?.[1];

/** Whether any text will do but the empty one. */
export const isAnyButEmpty = (type: ValueType): boolean =>
  type.kind === 'syntax' && type.name === 'NoEmptyAny';

/** Beside such a keyword no boolean is taken: `false` would look like it and not mean it. */
export const isNegative = (keyword: string): boolean => keyword === 'no' || keyword === 'off';

/**
 * Whether the attribute means something with no value, as `hidden` and `download` do, so that `true`
 * may stand for it. Elsewhere the empty string is a text like any other.
 */
export function standsBare({ values }: AttributeModel): boolean {
  const { when, type } = values[0]!;
  const options = type.kind === 'some' ? type.of : [type];
  const keywords = options.flatMap((each) => (each.kind === 'keyword' ? each.keywords : []));
  return (
    !when &&
    options.every(({ kind }) => kind === 'keyword' || kind === 'text') &&
    keywords.includes('') &&
    !keywords.some(isNegative)
  );
}

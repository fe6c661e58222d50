// What one member of an interface says of an attribute in markup.
import type { AttributeMemberType } from 'webidl2';
import { IdlError } from './error.js';

/** As much of a value's type as WebIDL can say. Keywords and most syntaxes are beyond it. */
export type BaseType =
  | 'boolean'
  | 'text'
  | 'url'
  | 'tokens'
  | 'id'
  | 'ids'
  | 'handler'
  | 'integer'
  | 'non-negative integer'
  | 'positive integer'
  | 'number'
  | 'positive number'
  // The rest are SVG's.
  | 'true or false'
  | 'keyword'
  | 'length'
  | 'angle'
  | 'list';

export interface Member {
  /** As script spells it, such as `htmlFor`. */
  readonly name: string;
  /** The interface or mixin that declares it. */
  readonly owner: string;
  readonly file: string;
  /** Whether it is declared in a `partial` block. */
  readonly partial: boolean;
  /** Its type in the IDL, for messages. */
  readonly type: string;
  /** The attribute that it reflects, or would by its name, such as `for`. */
  readonly attribute: string;
  /** Absent where no attribute could have its type. */
  readonly base: BaseType | undefined;
  /**
   * How sure it is that the attribute exists.
   *
   * - `reflected`: the IDL says so, by `[Reflect]`, an animated type of SVG or a handler's type.
   * - `likely`: setting it changes the document. Enumerated attributes are of this kind, since
   *   only prose says that they are reflected, but so is `innerText`.
   * - `possible`: it has the form of an attribute's member, as do `form` and `volume`.
   * - `none`: it only reports on the element.
   */
  readonly evidence: 'reflected' | 'likely' | 'possible' | 'none';
}

const REFLECTS = /^Reflect(Setter|URL|NonNegative|Positive(WithFallback)?)?$/;
/** These clamp or fill in what script reads, and say nothing of which values are valid. */
const MODIFIERS = /^Reflect(Range|Default)$/;

const BASES: ReadonlyMap<string, BaseType> = new Map([
  ['boolean', 'boolean'],
  ['DOMString', 'text'],
  ['USVString', 'text'],
  ['CSSStyleProperties', 'text'],
  ['CSSStyleDeclaration', 'text'],
  ['DOMTokenList', 'tokens'],
  ['long', 'integer'],
  ['unsigned long', 'non-negative integer'],
  ['double', 'number'],
  ['float', 'number'],
  ['SVGAnimatedAngle', 'angle'],
  ['SVGAnimatedBoolean', 'true or false'],
  ['SVGAnimatedEnumeration', 'keyword'],
  ['SVGAnimatedInteger', 'integer'],
  ['SVGAnimatedLength', 'length'],
  ['SVGAnimatedLengthList', 'list'],
  ['SVGAnimatedNumber', 'number'],
  ['SVGAnimatedNumberList', 'list'],
  ['SVGAnimatedPreserveAspectRatio', 'text'],
  ['SVGAnimatedRect', 'list'],
  ['SVGAnimatedString', 'text'],
  ['SVGAnimatedTransformList', 'list'],
  ['SVGPointList', 'list'],
  ['SVGStringList', 'list'],
]);

/** Members that are not named after their attribute, and that no `[Reflect="name"]` explains. */
const IRREGULAR: readonly (readonly [member: RegExp, attribute: string, base?: BaseType])[] = [
  [/^class(Name|List)$/, 'class'],
  [/^in1$/, 'in'],
  [/^crossOrigin$/, 'crossorigin'],
  [/^animatedPoints$/, 'points'],
  // SVG splits these values between two members.
  [/^(baseFrequency|kernelUnitLength|order|radius|stdDeviation)[XY]$/, '$1', 'list'],
  [/^orient(Type|Angle)$/, 'orient', 'text'],
];

function typeOf({ idlType: { generic, idlType } }: AttributeMemberType): string {
  if (typeof idlType === 'string') return idlType;
  const parts = idlType.map((part) => (typeof part.idlType === 'string' ? part.idlType : '…'));
  return generic ? `${generic}<${parts.join(', ')}>` : `(${parts.join(' or ')})`;
}

function baseOf(type: string, reflect: string | undefined): BaseType | undefined {
  if (type.endsWith('EventHandler')) return 'handler';
  if (/^(HTML\w*)?Element$/.test(type)) return 'id';
  if (type === 'FrozenArray<Element>') return 'ids';
  const base = /^\(.*(DOM|USV)String/.test(type) ? 'text' : BASES.get(type);
  if (base === 'text' && reflect === 'ReflectURL') return 'url';
  if (base === 'integer' && reflect === 'ReflectNonNegative') return 'non-negative integer';
  if (!reflect?.startsWith('ReflectPositive')) return base;
  if (base === 'number') return 'positive number';
  return base?.endsWith('integer') ? 'positive integer' : base;
}

export function toMember(
  source: AttributeMemberType,
  place: Pick<Member, 'owner' | 'file' | 'partial'>,
): Member {
  const { name, extAttrs, readonly } = source;
  const notes = extAttrs.filter((note) => /^Reflect/.test(note.name) && !MODIFIERS.test(note.name));
  const unknown = notes.find((note) => !REFLECTS.test(note.name));
  if (unknown) throw new IdlError(`${place.file}: [${unknown.name}] on ${name} is not understood`);
  const type = typeOf(source);
  const base = baseOf(type, notes.at(-1)?.name);
  const isSvgValue = /^SVG(Animated\w+|(Point|String)List)$/.test(type);
  const has = (wanted: string): boolean => extAttrs.some((note) => note.name === wanted);

  function evidence(): Member['evidence'] {
    if (notes.length || isSvgValue || base === 'handler') return 'reflected';
    if (readonly) return has('PutForwards') || base === 'id' ? 'possible' : 'none';
    // Only HTML has custom elements, so the others never say `[CEReactions]`.
    return has('CEReactions') || /^(SVG|MathML)/.test(place.owner) ? 'likely' : 'possible';
  }

  const member = { ...place, name, type, base, evidence: evidence() };
  const given = notes.find(({ rhs }) => rhs)?.rhs?.value;
  if (typeof given === 'string') return { ...member, attribute: given.replaceAll('"', '') };
  const [pattern, attribute, whole = base] = IRREGULAR.find(([each]) => each.test(name)) ?? [];
  if (pattern) return { ...member, attribute: name.replace(pattern, attribute!), base: whole };
  if (isSvgValue) return { ...member, attribute: name, base: name === 'href' ? 'url' : base };
  // `commandForElement` reflects `commandfor`, which early annotations leave unsaid.
  const isReference = notes.length && (base === 'id' || base === 'ids');
  const stem = isReference ? name.replace(/Elements?$/, '') : name;
  return { ...member, attribute: stem.toLowerCase() };
}

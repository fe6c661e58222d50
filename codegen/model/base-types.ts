// Which types of the facts only narrow the base types that the IDL gives.
import type { BaseType } from '../../src/idl/member.js';
import { typeOfBase } from '../../src/idl/value-types.js';
import type { ValueType } from '../../src/model/types.js';

const isSyntax = (type: ValueType, names: RegExp): boolean =>
  type.kind === 'syntax' && names.test(type.name);

function narrowsNumber(type: ValueType, base: ValueType & { kind: 'number' }): boolean {
  if (type.kind !== 'number') {
    const isUnbounded = base.min === undefined && base.above === undefined;
    return isUnbounded && isSyntax(type, base.integer ? /^<integer>$/ : /^<(number|percentage)>$/);
  }
  const isInBounds = (value: number): boolean =>
    value >= (type.min ?? -Infinity) && value > (type.above ?? -Infinity);
  // The nearest value that the base type refuses.
  const refused = base.min === undefined ? base.above : base.min - 1;
  return type.integer === base.integer && (refused === undefined || !isInBounds(refused));
}

/** Whether a type of the facts is the IDL's base type, at most with keywords, syntax or bounds. */
export function narrows(type: ValueType, base: BaseType): boolean {
  if (base === 'text') return !['boolean', 'number', 'handler'].includes(type.kind);
  if (type.kind === 'some') {
    // Keywords may stand beside any value, as `auto` does beside a length.
    const others = type.of.filter(({ kind }) => kind !== 'keyword');
    return (others.length ? others : type.of).every((each) => narrows(each, base));
  }
  const own = typeOfBase(base, 'html');
  if (own.kind === 'number') return narrowsNumber(type, own);
  switch (base) {
    case 'url':
      return isSyntax(type, /URL/);
    case 'id':
      return isSyntax(type, /^DOMID$/);
    case 'ids':
      return type.kind === 'list' && narrows(type.item, 'id');
    case 'tokens':
      return type.kind === 'list' ? type.separator === 'space' : isSyntax(type, /^LinkType/);
    case 'true or false':
      return type.kind === 'keyword' && type.keywords.toSorted().join() === 'false,true';
    case 'keyword':
      return type.kind === 'keyword' || isSyntax(type, /^<blend-mode>$/);
    case 'length':
      return (
        type.kind === 'number' ||
        isSyntax(type, /^<(.*length|percentage|number|'width'|'height')>$/)
      );
    case 'angle':
      return isSyntax(type, /^<(angle|number)>$/);
    case 'list':
      return (
        type.kind === 'list' ||
        isSyntax(type, /list|optional|points|matrix|coordinate|transform|view-box/)
      );
    default:
      return type.kind === own.kind;
  }
}

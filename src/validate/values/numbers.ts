import type { ValueType } from '../../model/types.js';

/** The value of a valid floating-point number. */
export function toFloat(text: string): number | undefined {
  const isValid = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?$/.test(text);
  return isValid && Number.isFinite(+text) ? +text : undefined;
}

type NumberType = ValueType & { kind: 'number' };

export function isNumberOf({ integer, min, max, above }: NumberType, text: string): boolean {
  const value = toFloat(text);
  if (value === undefined) return false;
  const isUnsigned = (min ?? above ?? -1) >= 0;
  if (integer && !(isUnsigned ? /^\d+$/ : /^-?\d+$/).test(text)) return false;
  return value >= (min ?? -Infinity) && value <= (max ?? Infinity) && value > (above ?? -Infinity);
}

export function numberWords({ integer, min, max, above }: NumberType): string {
  const kind = integer ? 'an integer' : 'a number';
  const least = integer && above !== undefined ? above + 1 : min;
  if (least !== undefined)
    return max === undefined ? `${kind}, ${least} or more` : `${kind} from ${least} to ${max}`;
  return (
    kind +
    (above === undefined ? '' : ` above ${above}`) +
    (max === undefined ? '' : ` up to ${max}`)
  );
}

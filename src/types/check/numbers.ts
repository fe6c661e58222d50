// Sorts a number literal into the few classes that rules tell apart.

export type NumberClass<Value extends number, Max extends number> = number extends Value
  ? '?'
  : Value extends -1 | 0 | 1
    ? `${Value}`
    : `${Value}` extends `-${string}`
      ? 'negative' | (`${Value}` extends `${string}.${string}` ? 'fraction' : never)
      : `${Value}` extends `${string}.${string}`
        ? 'fraction'
        : true extends Exceeds<`${Value}`, `${Max}`>
          ? 'large'
          : 'positive';

/** Compares two whole numbers digit by digit: the longer wins, and else the first that differs. */
export type Exceeds<
  A extends string,
  B extends string,
  SoFar = 'level',
> = B extends `${infer DigitB}${infer RestB}`
  ? A extends `${infer DigitA}${infer RestA}`
    ? Exceeds<
        RestA,
        RestB,
        SoFar extends boolean ? SoFar : DigitA extends DigitB ? 'level' : IsAbove<DigitA, DigitB>
      >
    : false
  : A extends ''
    ? SoFar
    : true;

export type IsAbove<
  A extends string,
  B extends string,
> = '0123456789' extends `${string}${B}${string}${A}${string}` ? true : false;

// The little of TypeScript that converted markup needs.

export type Expression = Atom | Call | ObjectLiteral | ArrayLiteral;

/** Source that is never broken over lines, though a template literal may hold newlines. */
export type Atom = string;

export interface Call {
  readonly kind: 'call';
  readonly callee: string;
  readonly items: readonly Expression[];
}

export interface ArrayLiteral {
  readonly kind: 'array';
  readonly items: readonly Expression[];
}

export interface ObjectLiteral {
  readonly kind: 'object';
  readonly items: readonly Member[];
}

/** A property, or without a key a spread. */
export interface Member {
  readonly key?: string;
  readonly value: Expression;
}

export function call(callee: string, ...items: Expression[]): Call {
  return { kind: 'call', callee, items };
}

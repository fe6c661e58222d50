import type { Token } from 'parse5';
import { startOf, type Start } from './lean-nodes.js';
import { qualifiedName } from './nodes.js';

/** An element's attributes, by name. A `Map` will do. */
export interface Attributes extends Iterable<readonly [name: string, value: string]> {
  readonly size: number;
  has(name: string): boolean;
  get(name: string): string | undefined;
  keys(): Iterable<string>;
  /** Where one of them was written. */
  startOf?(name: string): Start | undefined;
}

/** Up to this many, a search is as fast as a table, which takes several times the memory. */
const MAX_SEARCHED = 8;

/** The parser's own list, read as it is. */
class ParsedAttributes implements Attributes {
  readonly #list: readonly Token.Attribute[];
  readonly #table: ReadonlyMap<string, Token.Attribute> | undefined;

  constructor(list: readonly Token.Attribute[]) {
    this.#list = list;
    if (list.length > MAX_SEARCHED) {
      this.#table = new Map(list.map((each) => [qualifiedName(each), each]));
    }
  }

  get size(): number {
    return this.#list.length;
  }

  has(name: string): boolean {
    return this.#find(name) !== undefined;
  }

  get(name: string): string | undefined {
    return this.#find(name)?.value;
  }

  keys(): string[] {
    return this.#list.map(qualifiedName);
  }

  startOf(name: string): Start | undefined {
    return startOf(this.#find(name));
  }

  [Symbol.iterator](): Iterator<readonly [string, string]> {
    return this.#list.map((each) => [qualifiedName(each), each.value] as const).values();
  }

  #find(name: string): Token.Attribute | undefined {
    if (this.#table) return this.#table.get(name);
    for (const each of this.#list) if (qualifiedName(each) === name) return each;
    return undefined;
  }
}

const NONE = new ParsedAttributes([]);

export const attributesFrom = (list: readonly Token.Attribute[]): Attributes =>
  list.length ? new ParsedAttributes(list) : NONE;

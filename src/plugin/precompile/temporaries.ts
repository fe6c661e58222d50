import type { Node } from 'oxc-parser';
import type { Module } from '../module.js';
import { isFunction } from '../../source/syntax.js';

/**
 * Variables that hold values between their evaluation and their check. They belong to the nearest
 * function, so that recursion, `await` and `yield` cannot mix them up.
 */
export class Temporaries {
  readonly #module: Module;
  readonly #prefix: string;
  /** By function body: how many it needs, and which calls have which in use. */
  readonly #bodies = new Map<Node, { count: number; open: { end: number; next: number }[] }>();

  constructor(module: Module, prefix: string) {
    this.#module = module;
    this.#prefix = prefix;
  }

  /** Names for the use of `call`. Calls must come in source order. Nothing where none can be declared. */
  take(call: Node, count: number): string[] | undefined {
    const body = this.#bodyAround(call);
    if (!body) return undefined;
    const state = this.#bodies.get(body) ?? { count: 0, open: [] };
    this.#bodies.set(body, state);
    while (state.open.length && state.open.at(-1)!.end <= call.start) state.open.pop();
    const first = state.open.at(-1)?.next ?? 0;
    state.open.push({ end: call.end, next: first + count });
    state.count = Math.max(state.count, first + count);
    return this.#names(first, count);
  }

  /** Writes the declarations. It goes last, as replacing text drops what was put at its edges. */
  declare(): void {
    const { edits } = this.#module;
    for (const [body, { count }] of this.#bodies) {
      const declaration = `var ${this.#names(0, count).join()};`;
      if (body.type === 'Program') edits.append(`\n;${declaration}`);
      else if (body.type === 'BlockStatement') edits.appendLeft(body.end - 1, `;${declaration}`);
      else edits.appendLeft(body.start, `{${declaration}return `).appendLeft(body.end, '}');
    }
  }

  #names(first: number, count: number): string[] {
    return Array.from({ length: count }, (_, index) => `${this.#prefix}${first + index}`);
  }

  /** Parameters and class fields are evaluated outside any body. */
  #bodyAround(call: Node): Node | undefined {
    let inner = call;
    for (let outer; (outer = this.#module.scopes.parentOf(inner)); inner = outer) {
      if (isFunction(outer)) return outer.body === inner ? inner : undefined;
      if (outer.type === 'PropertyDefinition' || outer.type === 'AccessorProperty')
        return undefined;
    }
    return inner;
  }
}

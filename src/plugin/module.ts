import MagicString from 'magic-string';
import type { Node, Program } from 'oxc-parser';
import { declarationOf, loadAlong, loadingOf, type Loading } from './loading.js';
import { resolve, type Reference } from './references.js';
import type * as runtime from './runtime.js';
import { Scopes } from '../source/scopes.js';
import { parseSource } from '../source/syntax.js';

/** A module specifier of ours, quotes included. */
export const MENTION = /['"]tagwright['"/]/;

/** One file of the user's, parsed once for all transforms, which write their changes to `edits`. */
export class Module {
  readonly edits: MagicString;
  readonly #helpers = new Map<string, string>();

  /**
   * Nothing if it does not load Tagwright, or does not parse: the bundler will say why. The
   * extension of `parsedAs` gives the language of a script that is part of another file.
   */
  static parse(path: string, code: string, parsedAs = path): Module | undefined {
    const { program, errors } = parseSource(parsedAs, code);
    if (errors.length) return undefined;
    const scopes = new Scopes(program);
    const loading = loadingOf(program, scopes);
    return loading && new Module(path, code, program, scopes, loading);
  }

  private constructor(
    readonly path: string,
    readonly code: string,
    readonly program: Program,
    readonly scopes: Scopes,
    private readonly loading: Loading,
  ) {
    this.edits = new MagicString(code);
  }

  resolve(expression: Node): Reference | undefined {
    return resolve(this.scopes, expression);
  }

  /** Imports a function of `tagwright/internal`, and returns its name in this module. */
  helper(name: keyof typeof runtime): string {
    let local = this.#helpers.get(name);
    if (!local) {
      local = this.#unused(`__tagwright_${name}`);
      const holder = this.#unused('__tagwright_internal');
      if (!this.#helpers.size) loadAlong(this.loading, this.edits, holder);
      this.#helpers.set(name, local);
      // After directives, and on the same line, so that no line moves.
      const first = this.program.body.find((node) => !('directive' in node && node.directive))!;
      this.edits.appendLeft(first.start, `;${declarationOf(this.loading, name, local, holder)}`);
    }
    return local;
  }

  /** Turns `node` into `helper("text", node)`. Of two that start together, wrap the outer first. */
  wrap(node: Node, helper: keyof typeof runtime, text: string): void {
    const [open, close] = node.type === 'SequenceExpression' ? ['(', ')'] : ['', ''];
    const space = /\w/.test(this.code[node.start - 1] ?? '') ? ' ' : '';
    const call = `${space}${this.helper(helper)}(${JSON.stringify(text)}, ${open}`;
    this.edits.appendRight(node.start, call).prependLeft(node.end, `${close})`);
  }

  #unused(name: string): string {
    return this.code.includes(name) ? this.#unused(`${name}_`) : name;
  }
}

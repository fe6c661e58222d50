import MagicString from 'magic-string';
import type { Node, Program } from 'oxc-parser';
import { resolve, type Reference } from './references.js';
import type * as runtime from './runtime.js';
import { Scopes } from '../source/scopes.js';
import { parseSource } from '../source/syntax.js';

/** A module specifier of ours, quotes included. */
export const MENTION = /['"]tagwright['"/]/;

/** One file of the user's, parsed once for all transforms, which write their changes to `edits`. */
export class Module {
  readonly scopes: Scopes;
  readonly edits: MagicString;
  readonly #helpers = new Map<string, string>();

  /** Nothing if it does not import Tagwright, or does not parse: the bundler will say why. */
  static parse(path: string, code: string): Module | undefined {
    const parsed = parseSource(path, code);
    const { staticImports, dynamicImports } = parsed.module;
    const importsUs = [...staticImports, ...dynamicImports].some(({ moduleRequest }) =>
      MENTION.test(code.slice(moduleRequest.start, moduleRequest.end)),
    );
    return importsUs && !parsed.errors.length ? new Module(path, code, parsed.program) : undefined;
  }

  private constructor(
    readonly path: string,
    readonly code: string,
    readonly program: Program,
  ) {
    this.scopes = new Scopes(program);
    this.edits = new MagicString(code);
  }

  resolve(expression: Node): Reference | undefined {
    return resolve(this.scopes, expression);
  }

  /** Imports a function of `tagwright/internal`, and returns its name in this module. */
  helper(name: keyof typeof runtime): string {
    let local = this.#helpers.get(name);
    if (!local) {
      local = `__tagwright_${name}`;
      while (this.code.includes(local)) local += '_';
      this.#helpers.set(name, local);
      // After directives, and on the same line, so that no line moves.
      const first = this.program.body.find((node) => !('directive' in node && node.directive))!;
      this.edits.appendLeft(first.start, `;import{${name} as ${local}}from"tagwright/internal";`);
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
}

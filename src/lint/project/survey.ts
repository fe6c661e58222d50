import type { Node, Program } from 'oxc-parser';
import { Scopes } from '../../source/scopes.js';
import { isFunction, keyName, namesIn, unwrap } from '../../source/syntax.js';
import { countUpTo } from './sorted.js';

const LOOP = /^(?:For(?:In|Of)?|While|DoWhile)Statement$/;

/** What one walk over a module learns, before any of it is evaluated. */
export class Survey {
  readonly scopes: Scopes;
  readonly #jsxStarts: number[] = [];
  readonly #changes: Node[] = [];
  readonly #volatile = new Set<Node>();
  readonly #changed = new Set<Node>();
  readonly #statics = new Map<Node, [name: string, value: Node][]>();

  constructor(program: Program) {
    this.scopes = new Scopes(program, (node) => this.#note(node));
    for (const change of this.#changes) this.#follow(change);
  }

  hasJsx({ start, end }: Node): boolean {
    return countUpTo(this.#jsxStarts, end - 1) > countUpTo(this.#jsxStarts, start - 1);
  }

  /** Whether a variable is assigned in a loop or another function, so that its value is not known. */
  isVolatile(declaration: Node): boolean {
    return this.#volatile.has(declaration);
  }

  /** Whether a variable is assigned again, or is an array that is added to. */
  isChanged(declaration: Node): boolean {
    return this.#changed.has(declaration);
  }

  /** What the top of the module gives it by `Grid.Item = ...`. */
  staticsOf(declaration: Node): readonly [name: string, value: Node][] {
    return this.#statics.get(declaration) ?? [];
  }

  /** The function, or else the program, that a node is in. */
  ownerOf(node: Node): Node {
    let owner = this.scopes.parentOf(node)!;
    // A declaration's name belongs to what is around it.
    if (owner.type === 'FunctionDeclaration' && owner.id === node) return this.ownerOf(owner);
    while (!isFunction(owner) && owner.type !== 'Program') owner = this.scopes.parentOf(owner)!;
    return owner;
  }

  #note(node: Node): void {
    switch (node.type) {
      case 'JSXElement':
      case 'JSXFragment':
        return void this.#jsxStarts.push(node.start);
      case 'AssignmentExpression':
      case 'UpdateExpression':
        return void this.#changes.push(node);
      case 'CallExpression': {
        const { callee } = node;
        const name =
          callee.type === 'MemberExpression'
            ? keyName(callee.property, callee.computed)
            : keyName(callee, false);
        if (name === 'createElement') this.#jsxStarts.push(node.start);
        if (name === 'push' || name === 'unshift') this.#changes.push(callee);
      }
    }
  }

  #follow(change: Node): void {
    if (change.type === 'MemberExpression') {
      const declaration = this.#declarationOf(change.object);
      if (declaration) this.#changed.add(declaration);
    } else if (change.type === 'UpdateExpression') {
      this.#assign(change.argument);
    } else if (change.type === 'AssignmentExpression') {
      const left = unwrap(change.left);
      if (left.type !== 'MemberExpression')
        return namesIn(left).forEach((name) => this.#assign(name));
      const declaration = this.#declarationOf(left.object);
      const name = keyName(left.property, left.computed);
      const statement = this.scopes.parentOf(change)!;
      if (declaration && name && this.scopes.parentOf(statement)?.type === 'Program') {
        this.#statics.set(declaration, [...this.staticsOf(declaration), [name, change.right]]);
      }
    }
  }

  #assign(target: Node): void {
    const declaration = this.#declarationOf(target);
    if (!declaration) return;
    this.#changed.add(declaration);
    for (let at: Node | undefined = target; at; at = this.scopes.parentOf(at)) {
      const isLoop = LOOP.test(at.type);
      if (!isLoop && !isFunction(at)) continue;
      const scope = isLoop ? (at as Node & { body: Node }).body : at;
      if (declaration.start < scope.start || declaration.end > scope.end) {
        this.#volatile.add(declaration);
      }
      return;
    }
  }

  #declarationOf(wrapped: Node): Node | undefined {
    const node = unwrap(wrapped);
    return node.type === 'Identifier' ? this.scopes.declarationOf(node.name, node) : undefined;
  }
}

import type { Node } from 'oxc-parser';
import { isFunction, namesIn, walk } from './syntax.js';

const BLOCKS = /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchStatement|For.*)$/;

type Linked = { parent?: Node | undefined };

/** Tells, for any name in a module, which declaration it means. */
export class Scopes {
  readonly #declared = new Map<Node, Map<string, Node>>();

  /** `visit` sees every node, so that a caller with more to learn needs no second walk. */
  constructor(program: Node, visit?: (node: Node) => void) {
    walk(program, (node, parent) => {
      (node as Linked).parent = parent;
      this.#collect(node);
      visit?.(node);
    });
  }

  parentOf(node: Node): Node | undefined {
    return (node as Linked).parent;
  }

  /** The identifier that declares `name` as seen from `node`. Nothing for a global. */
  declarationOf(name: string, node: Node): Node | undefined {
    let inner = node;
    for (let scope; (scope = this.parentOf(inner)); inner = scope) {
      if (scope.type === 'SwitchStatement' && scope.discriminant === inner) continue;
      const found = this.#declared.get(scope)?.get(name);
      if (found) return found;
    }
    return undefined;
  }

  #collect(node: Node): void {
    if (isFunction(node)) for (const parameter of node.params) this.#declare(node, parameter);
    switch (node.type) {
      case 'VariableDeclaration':
        for (const { id } of node.declarations) {
          this.#declare(this.#scopeAround(node, node.kind === 'var'), id);
        }
        break;
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        this.#declare(this.#scopeAround(node), node.local);
        break;
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        this.#declare(this.#scopeAround(node), node.id);
        break;
      case 'FunctionExpression':
      case 'ClassExpression':
        this.#declare(node, node.id);
        break;
      case 'CatchClause':
        this.#declare(node, node.param);
    }
  }

  /** The nearest block or, for `var`, the nearest body of a function or module. */
  #scopeAround(node: Node, hoisted = false): Node {
    const scope = this.parentOf(node)!;
    const outer = this.parentOf(scope);
    const found = hoisted
      ? !outer || isFunction(outer) || /^(?:StaticBlock|TSModuleBlock)$/.test(scope.type)
      : BLOCKS.test(scope.type);
    return found ? scope : this.#scopeAround(scope, hoisted);
  }

  #declare(scope: Node, pattern: Node | null): void {
    for (const identifier of namesIn(pattern)) {
      const names = this.#declared.get(scope) ?? new Map<string, Node>();
      if (!names.has(identifier.name))
        this.#declared.set(scope, names.set(identifier.name, identifier));
    }
  }
}

import type { Node } from 'oxc-parser';
import { importOf } from '../source/imports.js';
import type { Scopes } from '../source/scopes.js';
import { keyName, unwrap } from '../source/syntax.js';

/** The entries whose functions make elements. */
const ENTRIES = new Set(['tagwright', 'tagwright/svg', 'tagwright/mathml', 'tagwright/aria']);

/** What an expression is proved to be. */
export type Reference =
  | { readonly kind: 'namespace'; readonly entry: string }
  | { readonly kind: 'export'; readonly entry: string; readonly name: string }
  /** Something of ours that is picked or made at run time: `h[name]`, `customElement(...)`. */
  | { readonly kind: 'dynamic' };

const DYNAMIC: Reference = { kind: 'dynamic' };

export function isExport(reference: Reference | undefined, ...names: string[]): boolean {
  return (
    reference?.kind === 'export' &&
    reference.entry === 'tagwright' &&
    names.includes(reference.name)
  );
}

/** What compilers put around the `require` that stands for `import * as`. */
const INTEROP = /^(?:__importStar|_interopRequireWildcard|_interop_require_wildcard|__toESM)$/;

/** The specifier, if a node is a call of CommonJS's `require`. */
export function requiredBy(scopes: Scopes, node: Node): string | undefined {
  if (node.type !== 'CallExpression' || !node.arguments[0]) return undefined;
  const isRequire = node.callee.type === 'Identifier' && node.callee.name === 'require';
  return isRequire && !scopes.declarationOf('require', node)
    ? keyName(node.arguments[0], true)
    : undefined;
}

/** Also takes off the `(0, f)` by which compiled code calls an import with no `this`. */
export function unwrapCallee(wrapped: Node): Node {
  const node = unwrap(wrapped);
  const [first, second, third] = node.type === 'SequenceExpression' ? node.expressions : [];
  return first?.type === 'Literal' && second && !third ? unwrap(second) : node;
}

/** Follows an expression through imports and constants to the part of Tagwright that it names. */
export function resolve(scopes: Scopes, expression: Node): Reference | undefined {
  const following = new Set<Node>();

  function ofExpression(wrapped: Node): Reference | undefined {
    const node = unwrapCallee(wrapped);
    switch (node.type) {
      case 'Identifier': {
        const declaration = scopes.declarationOf(node.name, node);
        if (!declaration || following.has(declaration)) return undefined;
        following.add(declaration);
        const found = ofPattern(declaration);
        following.delete(declaration);
        return found;
      }
      case 'MemberExpression': {
        const table = literalOf(node.object);
        if (table) return node.computed ? oneOf(table) : undefined;
        return member(ofExpression(node.object), keyName(node.property, node.computed));
      }
      case 'AwaitExpression': {
        const awaited = unwrap(node.argument);
        return awaited.type === 'ImportExpression'
          ? namespace(keyName(awaited.source, true))
          : undefined;
      }
      case 'CallExpression': {
        const { callee, arguments: given } = node;
        const name = keyName(callee.type === 'MemberExpression' ? callee.property : callee, false);
        const required = requiredBy(scopes, (INTEROP.test(name ?? '') && given[0]) || node);
        if (required) return namespace(required);
        return isExport(ofExpression(callee), 'customElement', 'uncheckedElement')
          ? DYNAMIC
          : undefined;
      }
      case 'ConditionalExpression':
        return oneOf([node.consequent, node.alternate]);
      case 'LogicalExpression':
        return oneOf([node.left, node.right]);
    }
    return undefined;
  }

  function ofPattern(pattern: Node): Reference | undefined {
    const parent = scopes.parentOf(pattern)!;
    const outer = scopes.parentOf(parent)!;
    const imported = importOf(scopes, pattern);
    if (imported) {
      const entry = namespace(imported.source);
      if (imported.name === undefined) return entry;
      return imported.name === 'default' ? undefined : member(entry, imported.name);
    }
    if (parent.type === 'Property') {
      return member(ofPattern(outer), keyName(parent.key, parent.computed));
    }
    const value = constantValue(pattern);
    return value && ofExpression(value);
  }

  function constantValue(pattern: Node): Node | undefined {
    const declarator = scopes.parentOf(pattern);
    if (declarator?.type !== 'VariableDeclarator') return undefined;
    const declaration = scopes.parentOf(declarator);
    const isConstant = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
    return (isConstant && declarator.init) || undefined;
  }

  /** The values of `[h1, h2]` or `{ 1: h1 }`, written in place or held by a constant. */
  function literalOf(wrapped: Node): (Node | null)[] | undefined {
    let node: Node | undefined = unwrap(wrapped);
    if (node.type === 'Identifier') {
      const declaration = scopes.declarationOf(node.name, node);
      const value: Node | undefined = declaration && constantValue(declaration);
      node = value && unwrap(value);
    }
    if (node?.type === 'ArrayExpression') return node.elements;
    if (node?.type !== 'ObjectExpression') return undefined;
    return node.properties.map((entry) => (entry.type === 'Property' ? entry.value : null));
  }

  function oneOf(choices: (Node | null)[]): Reference | undefined {
    const isOurs = (choice: Node | null) => {
      if (!choice || following.has(choice)) return false;
      following.add(choice);
      const kind = ofExpression(choice)?.kind;
      following.delete(choice);
      return kind === 'export' || kind === 'dynamic';
    };
    return choices.length && choices.every(isOurs) ? DYNAMIC : undefined;
  }

  return ofExpression(expression);
}

function namespace(entry: string | undefined): Reference | undefined {
  return entry && ENTRIES.has(entry) ? { kind: 'namespace', entry } : undefined;
}

function member(owner: Reference | undefined, name: string | undefined): Reference | undefined {
  if (owner?.kind !== 'namespace') return undefined;
  return name === undefined ? DYNAMIC : { kind: 'export', entry: owner.entry, name };
}

import type { Node } from 'oxc-parser';
import type { Scopes } from './scopes.js';
import { keyName } from './syntax.js';

export interface Import {
  readonly source: string;
  /** The name that is exported. A namespace has none. */
  readonly name: string | undefined;
}

/** What a declared name is imported as, if it is an import. */
export function importOf(scopes: Scopes, declaration: Node): Import | undefined {
  const specifier = scopes.parentOf(declaration);
  const statement = specifier && scopes.parentOf(specifier);
  if (statement?.type !== 'ImportDeclaration') return undefined;
  const source = statement.source.value;
  if (specifier!.type === 'ImportSpecifier') {
    return { source, name: keyName(specifier!.imported, false) };
  }
  return { source, name: specifier!.type === 'ImportDefaultSpecifier' ? 'default' : undefined };
}

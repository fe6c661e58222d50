// Writing TypeScript: declarations go through ts-morph, and the result through Prettier.
import { format, type Options } from 'prettier';
import {
  Project,
  StructureKind,
  VariableDeclarationKind,
  type OptionalKind,
  type PropertySignatureStructure,
  type StatementStructures,
} from 'ts-morph';
import { unique, type Table } from '../records.js';

export interface SourceFile {
  /** Below src/generated. */
  readonly path: string;
  /** Names that it may use, by module. Only those that it does use are imported. */
  readonly types?: Table<readonly string[]>;
  readonly values?: Table<readonly string[]>;
  readonly statements: readonly StatementStructures[];
}

export type Property = OptionalKind<PropertySignatureStructure>;

export const literal = (value: unknown): string => JSON.stringify(value);

export function union(types: Iterable<string>): string {
  return unique(types).join(' | ') || 'never';
}

export function literals(values: Iterable<string | number>): string {
  return union([...values].map(literal));
}

export function object(fields: Table<string>): string {
  return `{ ${Object.entries(fields)
    .map(([name, type]) => `${name}: ${type}`)
    .join('; ')} }`;
}

export function pascalCase(name: string): string {
  return name.replace(/(?:^|[^a-z\d]+)([a-z\d])/gi, (_, letter: string) => letter.toUpperCase());
}

export function property(name: string, type: string, rest: Partial<Property> = {}): Property {
  return { name: literal(name), type, ...rest };
}

export function typeAlias(name: string, type: string, doc?: string): StatementStructures {
  return { kind: StructureKind.TypeAlias, isExported: true, name, type, docs: doc ? [doc] : [] };
}

export function declareInterface(
  name: string,
  properties: readonly Property[],
  rest: { extends?: string[]; doc?: string; index?: readonly [key: string, type: string] } = {},
): StatementStructures {
  return {
    kind: StructureKind.Interface,
    isExported: true,
    name,
    extends: rest.extends,
    docs: rest.doc ? [rest.doc] : [],
    indexSignatures: rest.index && [
      { keyName: 'name', keyType: rest.index[0], returnType: rest.index[1] },
    ],
    properties: [...properties],
  };
}

export function constant(
  name: string,
  type: string,
  initializer: string,
  doc?: string,
): StatementStructures {
  return {
    kind: StructureKind.VariableStatement,
    isExported: true,
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name, type, initializer }],
    docs: doc ? [doc] : [],
  };
}

const HEADER = '// Written by `npm run generate` from specs/. Do not edit.\n\n';

export function print(file: SourceFile, prettier: Options): Promise<string> {
  const code = JSON.stringify(file.statements, (key, value: unknown) =>
    key === 'docs' ? undefined : value,
  );
  const used = new Set(code.replace(/\\"(?:[^\\]|\\\\\\.)*?\\"/g, '').match(/\w+/g));
  const imports = (modules: SourceFile['types'], isTypeOnly: boolean): StatementStructures[] =>
    Object.entries(modules ?? {})
      .map(([moduleSpecifier, names]) => ({
        kind: StructureKind.ImportDeclaration as const,
        moduleSpecifier,
        isTypeOnly,
        namedImports: names.filter((name) => used.has(name)).sort(),
      }))
      .filter(({ namedImports }) => namedImports.length);
  const statements = [
    ...imports(file.values, false),
    ...imports(file.types, true),
    ...file.statements,
  ];
  const source = new Project({ useInMemoryFileSystem: true }).createSourceFile(file.path, {
    statements,
  });
  return format(HEADER + source.getFullText(), { ...prettier, parser: 'typescript' });
}

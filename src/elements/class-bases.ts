// The classes of a declaration file, and what they extend.
import type { Class, Node, Statement } from 'oxc-parser';

const declarationOf = (statement: Statement): Node | null =>
  'declaration' in statement ? statement.declaration : statement;

const isClass = (node: Node | null): node is Class => node?.type === 'ClassDeclaration';

export function declaresClass(statements: readonly Statement[], name: string): boolean {
  return statements.some((statement) => {
    const node = declarationOf(statement);
    const isDefault = name === 'default' && statement.type === 'ExportDefaultDeclaration';
    return isClass(node) && (isDefault || node.id?.name === name);
  });
}

/** The names of the classes that those in the file extend. */
export function basesIn(statements: readonly Statement[]): string[] {
  const nodes = statements.map(declarationOf);
  const constants = nodes.flatMap((node) =>
    node?.type === 'VariableDeclaration' ? node.declarations.map(({ id }): Node => id) : [],
  );
  return nodes.filter(isClass).flatMap(({ superClass }) =>
    namesIn(superClass).flatMap((name) => {
      // With mixins, the compiler writes `declare const Button_base: Mixin & typeof Base`.
      const constant = constants.find((id) => 'name' in id && id.name === name);
      return constant && 'typeAnnotation' in constant ? namesIn(constant.typeAnnotation) : name;
    }),
  );
}

/** The classes in `Base`, `Mixin(Base)` and `Mixin & typeof Base`. */
function namesIn(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'CallExpression':
      return node.arguments.flatMap(namesIn);
    case 'TSTypeAnnotation':
      return namesIn(node.typeAnnotation);
    case 'TSIntersectionType':
      return node.types.flatMap(namesIn);
    case 'TSTypeQuery':
      return namesIn(node.exprName);
    default:
      return [];
  }
}

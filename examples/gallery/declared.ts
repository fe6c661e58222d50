// The props of each pattern, as the compiler sees them.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export interface DeclaredProp {
  name: string;
  required: boolean;
}

/** The props of every pattern that `tagwright/aria` exports, by the pattern's name. */
export function declaredProps(): Map<string, DeclaredProp[]> {
  const entry = fileURLToPath(new URL('../../src/aria/index.ts', import.meta.url));
  const program = ts.createProgram([entry], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();

  function propsOf(pattern: ts.Symbol): DeclaredProp[] {
    const [call] = checker.getTypeOfSymbol(pattern).getCallSignatures();
    const props = checker.getTypeOfSymbol(call!.parameters[0]!);
    // A union, as of `label` and `labelledBy`, has several shapes. Each may add props.
    const shapes = (props.isUnion() ? props.types : [props]).map((shape) => shape.getProperties());
    const names = new Set(shapes.flat().map(({ name }) => name));
    return [...names].map((name) => ({
      name,
      required: shapes.every((shape) =>
        shape.some((prop) => prop.name === name && !(prop.flags & ts.SymbolFlags.Optional)),
      ),
    }));
  }

  const patterns = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)
    .map((alias) => checker.getAliasedSymbol(alias))
    .filter(({ name, flags }) => /^[A-Z]/.test(name) && flags & ts.SymbolFlags.Variable);
  return new Map(patterns.map((pattern) => [pattern.name, propsOf(pattern)]));
}

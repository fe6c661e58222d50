// What a name stands for. Those of a module are worked out only when they are used.
import type { Node } from 'oxc-parser';
import { importOf } from '../../source/imports.js';
import { setProperty } from './bags.js';
import { evaluate } from './expressions.js';
import { bind } from './patterns.js';
import { Run } from './run.js';
import { bagOf, constant, UNDEFINED, unknown, type Value } from './values.js';
import type { Variables } from './variables.js';

export function valueOfName(run: Run, node: Node & { name: string }, variables: Variables): Value {
  const { survey } = variables.file;
  const declaration = survey.scopes.declarationOf(node.name, node);
  if (!declaration) return node.name === 'undefined' ? UNDEFINED : run.modules.global(node.name);
  if (survey.isVolatile(declaration)) return unknown();
  const binding = variables.find(declaration);
  if (binding) return binding.value;

  const home = variables.of(survey.ownerOf(declaration));
  if (!home) return unknown();
  // Set first, so that a value that depends on itself is unknown.
  home.own.set(declaration, { value: unknown() });
  const isTop = home.owner.type === 'Program';
  declare(
    isTop && home.frame !== run.first ? new Run(run.modules, home.frame) : run,
    declaration,
    home,
  );
  return home.own.get(declaration)!.value;
}

/** Gives a name its value before, or without, the statement that declares it being read. */
function declare(run: Run, declaration: Node, home: Variables): void {
  const { file } = home;
  const { scopes } = file.survey;
  const imported = importOf(scopes, declaration);
  let statement = scopes.parentOf(declaration)!;
  while (/Pattern$|^Property$|^RestElement$/.test(statement.type))
    statement = scopes.parentOf(statement)!;
  const set = (value: Value): void => void home.own.set(declaration, { value });

  if (imported) return set(run.modules.imported(imported, file));
  if (statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration') {
    set(evaluate(run, statement, home));
  } else if (statement.type === 'TSEnumDeclaration') {
    const isCounted = statement.body.members.every(({ initializer }) => !initializer);
    const members = statement.body.members.map(({ id, initializer }, index): [string, Value] => [
      file.textOf(id),
      initializer?.type === 'Literal'
        ? constant(initializer.value as string)
        : isCounted
          ? constant(index)
          : unknown(),
    ]);
    set(bagOf(members, unknown()));
  } else if (statement.type === 'VariableDeclarator' && statement.init) {
    if (home.owner.type !== 'Program' || file.survey.isChanged(declaration)) return;
    bind(run, home, statement.id, evaluate(run, statement.init, home));
  }
  const { value } = home.own.get(declaration)!;
  for (const [name, node] of file.survey.staticsOf(declaration)) {
    setProperty(run, value, name, evaluate(run, node, home));
  }
}

import type { Node, SwitchStatement } from 'oxc-parser';
import type { FunctionNode } from '../../source/syntax.js';
import { both, choose, either, not, truthOf } from './choices.js';
import { evaluate } from './expressions.js';
import { forEachItem } from './lists.js';
import { valueOfName } from './names.js';
import { strictlyEqual } from './operators.js';
import { assign, bind } from './patterns.js';
import type { Run } from './run.js';
import { FALSE, TRUE, UNDEFINED, unknown, type Value } from './values.js';
import type { Variables } from './variables.js';

/** Something that `break`, `continue` or `return` can leave, and when it was entered. */
interface Target {
  readonly node: Node;
  readonly since: number;
  isLeft?: boolean;
}

interface Context {
  readonly run: Run;
  readonly variables: Variables;
  readonly returns: { when: Value; value: Value }[];
  readonly function: Target;
  readonly break?: Target;
  readonly continue?: Target;
}

/** What a function returns. For the top of a module, this reads its statements. */
export function runBody(
  run: Run,
  node: FunctionNode | (Node & { type: 'Program' }),
  variables: Variables,
): Value {
  const { body } = node;
  if (!body) return unknown();
  if (!Array.isArray(body) && body.type !== 'BlockStatement') return evaluate(run, body, variables);
  const context: Context = {
    run,
    variables,
    returns: [],
    function: { node, since: run.path.time },
  };
  runAll(context, Array.isArray(body) ? body : body.body);
  run.path.land(node, context.function.since);
  // The end of a function that returns elsewhere is most often past a `switch` that has every case.
  const atEnd = context.returns.length ? unknown() : UNDEFINED;
  return context.returns.reduceRight<Value>(
    (later, { when, value }) => choose(when, value, later),
    atEnd,
  );
}

/** Each of these functions returns whether control never gets past the statement. */
function runAll(context: Context, statements: readonly Node[]): boolean {
  return statements.some((statement) => runStatement(context, statement));
}

function runStatement(context: Context, node: Node | null): boolean {
  const { run, variables } = context;
  const read = (expression: Node): Value => evaluate(run, expression, variables);
  switch (node?.type) {
    case 'ExpressionStatement':
      read(node.expression);
      return false;
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) {
        bind(run, variables, id, init ? read(init) : node.declare ? unknown() : UNDEFINED);
      }
      return false;
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      if (node.id) valueOfName(run, node.id, variables);
      else read(node);
      return false;
    case 'ExportNamedDeclaration':
      return runStatement(context, node.declaration);
    case 'ExportDefaultDeclaration':
      if (node.declaration.type.endsWith('Declaration'))
        return runStatement(context, node.declaration);
      read(node.declaration);
      return false;
    case 'TSModuleDeclaration':
    case 'LabeledStatement':
      return runStatement(context, node.body ?? null) && false;
    case 'TSModuleBlock':
    case 'BlockStatement':
      return runAll(context, node.body);
    case 'ReturnStatement':
    case 'ThrowStatement': {
      const value = node.argument ? read(node.argument) : UNDEFINED;
      const { node: owner, since } = context.function;
      let when = run.path.conditionSince(since, owner);
      // A loop may run no times.
      if (run.path.loopSince(since)) when = both(unknown(), when);
      context.returns.push({ when, value: node.type === 'ReturnStatement' ? value : unknown() });
      return leave(run, context.function);
    }
    case 'BreakStatement':
      return leave(run, context.break);
    case 'ContinueStatement':
      return leave(run, context.continue);
    case 'IfStatement':
      return runEither(context, read(node.test), node.consequent, node.alternate);
    case 'TryStatement': {
      const ends = runEither(
        context,
        node.handler ? unknown() : TRUE,
        node.block,
        node.handler?.body ?? null,
      );
      return runStatement(context, node.finalizer) || ends;
    }
    case 'SwitchStatement':
      return runSwitch(context, node);
    case 'ForOfStatement':
    case 'ForInStatement': {
      const source = read(node.right);
      const { left } = node;
      return runLoop(context, node, (runOnce) =>
        forEachItem(run, node.type === 'ForOfStatement' ? source : unknown(), (item) => {
          if (left.type === 'VariableDeclaration')
            bind(run, variables, left.declarations[0]!.id, item);
          else assign(run, variables, left, unknown());
          runOnce();
          return UNDEFINED;
        }),
      );
    }
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      if (node.type === 'ForStatement') runStatement(context, node.init);
      return runLoop(context, node, (runOnce) => run.path.repeatedly(runOnce));
    default:
      return false;
  }
}

function leave(run: Run, target: Target | undefined): true {
  if (target) {
    target.isLeft = true;
    run.path.jump(target.node, target.since);
  }
  return true;
}

function runEither(context: Context, test: Value, yes: Node, no: Node | null): boolean {
  const known = truthOf(test);
  if (known !== undefined) return runStatement(context, known ? yes : no);
  const { path } = context.run;
  const yesEnds = path.given(test, () => runStatement(context, yes));
  return path.given(not(test), () => runStatement(context, no)) && yesEnds;
}

function runSwitch(outer: Context, node: SwitchStatement): boolean {
  const { run, variables } = outer;
  const subject = evaluate(run, node.discriminant, variables);
  const context = { ...outer, break: { node, since: run.path.time } as Target };
  const matches = node.cases.map(
    ({ test }) => test && strictlyEqual(subject, evaluate(run, test, variables)),
  );
  const none = not(
    matches.reduce<Value>((any, match) => (match ? either(any, match) : any), FALSE),
  );
  let isReached: Value = FALSE;
  let fallsOut = false;
  node.cases.forEach(({ consequent }, index) => {
    isReached = either(isReached, matches[index] ?? none);
    if (truthOf(isReached) === false) return;
    fallsOut = !run.path.given(isReached, () => runAll(context, consequent));
    if (!fallsOut) isReached = FALSE;
  });
  run.path.land(node, context.break.since);
  const isEntered = matches.includes(null) || truthOf(none) === false;
  return isEntered && !fallsOut && !context.break.isLeft;
}

function runLoop(
  outer: Context,
  node: Node & { body: Node },
  repeat: (runOnce: () => void) => void,
): false {
  const { path } = outer.run;
  const whole = { node, since: path.time };
  repeat(() => {
    const turn = { node: node.body, since: path.time };
    runStatement({ ...outer, break: whole, continue: turn }, node.body);
    path.land(turn.node, turn.since);
  });
  path.land(node, whole.since);
  return false;
}

// Calls as they are written: their arguments, and the methods of text and arrays.
import type { CallExpression, Node } from 'oxc-parser';
import { keyName, unwrap } from '../../source/syntax.js';
import { propertyOf } from './bags.js';
import { call, isHookAt, MORE } from './calls.js';
import { mapOutcomes } from './choices.js';
import { evaluate } from './expressions.js';
import { callListMethod, entriesOf, isExact } from './lists.js';
import type { Run } from './run.js';
import { constant, derive, isCallable, TRUE, type Entry, type Value } from './values.js';
import type { Variables } from './variables.js';

const TEXT_METHODS = [
  'endsWith',
  'includes',
  'startsWith',
  'toLowerCase',
  'toUpperCase',
  'trim',
] as const;

export function evaluateCall(run: Run, node: CallExpression, variables: Variables): Value {
  const site = { file: variables.file, node };
  const callee = unwrap(node.callee);
  const name =
    callee.type === 'MemberExpression' ? keyName(callee.property, callee.computed) : undefined;
  const head = callee.type === 'MemberExpression' && name !== undefined ? callee.object : callee;
  const target = evaluate(run, head, variables);
  const args = argumentsOf(run, node, variables);
  let result: Value;
  if (name === undefined) {
    result = call(run, target, args, site);
  } else if (name === 'then' && isCallable(args[0])) {
    // A promise stands for what it resolves to.
    result = call(run, args[0], [target], site);
  } else {
    result =
      callListMethod(run, target, name, args, site) ??
      mapOutcomes(
        target,
        (owner) =>
          callTextMethod(owner, name, args) ?? call(run, propertyOf(owner, name), args, site),
      );
  }
  if (result.kind !== 'unknown' || result.name || result.isOpaque || !run.frame.depth)
    return result;
  const isSettled = areKnown([head, ...node.arguments], [target, ...args]) && !isHookAt(site);
  return isSettled
    ? derive(result, areKnown, { ...result, derived: undefined, isOpaque: true })
    : result;
}

/** Whether some input of a call may have come from the caller, and none of them is free to vary. */
function areKnown(nodes: readonly Node[], values: readonly Value[]): boolean {
  const isFree = (value: Value): boolean =>
    value.kind === 'choice' || (value.kind === 'unknown' && !value.name && !value.isOpaque);
  const isData = (value: Value): boolean =>
    !isCallable(value) && value.kind !== 'module' && value.kind !== 'unknown';
  return (
    !values.some(isFree) &&
    values.some((value, index) => isData(value) && nodes[index]?.type !== 'Literal')
  );
}

function callTextMethod(owner: Value, name: string, args: readonly Value[]): Value | undefined {
  const method = TEXT_METHODS.find((each) => each === name);
  const [argument = constant('')] = args;
  if (!method || owner.kind !== 'constant' || typeof owner.value !== 'string' || args.length > 1)
    return undefined;
  return argument.kind === 'constant'
    ? constant(owner.value[method](`${argument.value}`))
    : undefined;
}

/** From a spread of unknown length on, the arguments are one list, with `MORE` after it. */
function argumentsOf(run: Run, node: CallExpression, variables: Variables): Value[] {
  const args: Value[] = [];
  let rest: Entry[] | undefined;
  for (const argument of node.arguments) {
    const isSpread = argument.type === 'SpreadElement';
    const value = evaluate(run, isSpread ? argument.argument : argument, variables);
    if (isSpread && !(value.kind === 'list' && isExact(value))) rest ??= [];
    for (const entry of isSpread ? entriesOf(value) : [{ value, when: TRUE }]) {
      if (rest) rest.push(entry);
      else args.push(entry.value);
    }
  }
  return rest ? [...args, { kind: 'list', entries: rest }, MORE] : args;
}

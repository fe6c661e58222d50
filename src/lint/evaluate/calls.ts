import type { Node } from 'oxc-parser';
import type { FunctionNode } from '../../source/syntax.js';
import type { Site } from '../project/source-file.js';
import {
  constant,
  derive,
  listOf,
  unknown,
  type Closure,
  type Frame,
  type Unknown,
  type Value,
} from './values.js';
import { mapOutcomes, outcomesOf } from './choices.js';
import { entriesOf } from './lists.js';
import { nativeNamed } from './natives/index.js';
import { bind } from './patterns.js';
import type { Run } from './run.js';
import { runBody } from './statements.js';
import { Variables } from './variables.js';

/** A call is unknown once calls nest this deep, or its function is running this many times. */
export const DEEPEST_CALL = 24;
const DEEPEST_RECURSION = 2;

/** A run follows no more calls once it has read this many expressions in them. */
const MOST_STEPS = 20_000;

/** A function that makes no markup is followed only if it is this short, like one that picks a tag. */
const LONGEST_PLAIN_FUNCTION = 600;

export function closureOf(run: Run, node: FunctionNode, variables: Variables): Closure {
  const closure: Closure = { kind: 'closure', node, variables, frame: variables.frame };
  if (closure.frame === run.first) run.uncalled.add(closure);
  return closure;
}

export function mayMakeMarkup(run: Run, { node, variables: { file } }: Closure): boolean {
  return file.survey.hasJsx(node) || run.modules.project.usesBuilders(file);
}

/** `callee(...args)`. With `isComponent`, it is followed whatever it holds. */
export function call(
  run: Run,
  callee: Value,
  args: readonly Value[],
  site: Site,
  isComponent = false,
): Value {
  return mapOutcomes(callee, (outcome) => {
    const target = (outcome.kind === 'unknown' && nativeNamed(outcome.name)) || outcome;
    if (target.kind === 'native') return target.call(run, args, site);
    if (target.kind !== 'closure') return callUnknown(run, target, args, site);
    const { node } = target;
    const isWorthIt =
      isComponent || node.end - node.start <= LONGEST_PLAIN_FUNCTION || mayMakeMarkup(run, target);
    const isInBounds =
      run.steps < MOST_STEPS &&
      run.frame.depth < DEEPEST_CALL &&
      run.stack.length < 4 * DEEPEST_CALL &&
      timesRunning(run, node) < DEEPEST_RECURSION;
    if (!isWorthIt || !isInBounds || node.generator) return callUnknown(run, target, args, site);
    const result = enter(run, target, args, frameFor(run, target, site));
    return isComponent || result.kind !== 'choice' ? result : withoutGuards(result);
  });
}

/** A helper that gives text often gives '' for what it is never given, as in `if (!date) return ''`. */
function withoutGuards(result: Value): Value {
  const outcomes = outcomesOf(result);
  const isEmpty = (each: Value): boolean => each.kind === 'constant' && each.value === '';
  if (!outcomes.some(isEmpty) || !outcomes.some(({ kind }) => kind === 'unknown')) return result;
  return mapOutcomes(result, (each) => (isEmpty(each) ? unknown({ type: 'string' }) : each));
}

/** A callback is only on the stack, and a component that is rendering only among the frames. */
function timesRunning({ stack, frame }: Run, node: FunctionNode): number {
  let frames = 0;
  for (let at: Frame | undefined = frame; at; at = at.parent) frames += +(at.callee?.node === node);
  return Math.max(frames, stack.filter((each) => each === node).length);
}

/** A function that was made in a call that is still going on, such as a callback, is part of it. */
function frameFor({ frame }: Run, callee: Closure, site: Site): Frame {
  if (callee.variables.owner.type !== 'Program') {
    for (let at: Frame | undefined = frame; at; at = at.parent) if (at === callee.frame) return at;
  }
  return { parent: frame, callee, site, depth: frame.depth + 1 };
}

/** Reads a function in `frame`. With no `args`, nothing is known of them. */
export function enter(
  run: Run,
  callee: Closure,
  args: readonly Value[] | undefined,
  frame: Frame,
): Value {
  const { node } = callee;
  const outer = run.frame;
  const variables = new Variables(callee.variables.file, node, frame, callee.variables);
  if (frame === callee.frame) run.uncalled.delete(callee);
  run.frame = frame;
  run.stack.push(node);
  if (node.type === 'FunctionExpression' && node.id) variables.own.set(node.id, { value: callee });
  const parameters = node.params.filter(
    (each) => each.type !== 'Identifier' || each.name !== 'this',
  );
  parameters.forEach((parameter, index) => {
    const isRest = parameter.type === 'RestElement';
    const given = isRest ? args && restFrom(args, index) : args && argumentAt(args, index);
    bind(run, variables, isRest ? parameter.argument : parameter, given ?? unknownFor(parameter));
  });
  const result = runBody(run, node, variables);
  run.stack.pop();
  run.frame = outer;
  return result;
}

/** An argument list ends in this if it has a spread of unknown length. */
export const MORE: Unknown = unknown();

function argumentAt(args: readonly Value[], index: number): Value {
  return args.at(-1) === MORE && index >= args.length - 2
    ? unknown()
    : (args[index] ?? constant(undefined));
}

function restFrom(args: readonly Value[], index: number): Value {
  if (args.at(-1) !== MORE) return listOf(args.slice(index));
  const spread = args.at(-2)!;
  const before = args.slice(index, -2);
  return index > args.length - 2
    ? unknown()
    : { kind: 'list', entries: [...listOf(before).entries, ...entriesOf(spread)] };
}

/** A parameter that is declared as text is known to hold no elements. */
function unknownFor(parameter: Node): Value {
  const { typeAnnotation, optional } = parameter as {
    typeAnnotation?: Node | null;
    optional?: boolean;
  };
  const type =
    typeAnnotation?.type === 'TSTypeAnnotation' && !optional && typeAnnotation.typeAnnotation.type;
  if (type === 'TSStringKeyword') return unknown({ type: 'string' });
  return type === 'TSNumberKeyword' ? unknown({ type: 'number' }) : unknown();
}

export const isHookAt = ({ file, node }: Site): boolean =>
  /^(?:\w+\.)?use[A-Z]/.test(file.textOf(node));

/** Stands for a function that is not followed, so that the same call twice gives the same unknown. */
const identities = new WeakMap<object, Unknown>();

function callUnknown(run: Run, callee: Value, args: readonly Value[], site: Site): Value {
  // It may call what it is given, which may add to a list of markup.
  for (const callback of args) {
    if (
      callback.kind !== 'closure' ||
      !run.uncalled.has(callback) ||
      callback.variables.owner.type === 'Program'
    )
      continue;
    if (!mayMakeMarkup(run, callback)) continue;
    run.results.push(
      run.path.given(unknown(), () => enter(run, callback, undefined, callback.frame), {}),
    );
  }
  const subject = args.find((each) => each.kind === 'unknown');
  // A hook gives each of its calls a state of its own.
  if (!subject && isHookAt(site)) return unknown();
  if (args.some(({ kind }) => kind !== 'unknown' && kind !== 'constant')) return unknown();
  const identity = callee.kind === 'closure' ? callee.node : callee;
  if (!identities.has(identity)) identities.set(identity, unknown());
  const keys = args.map((each) => (each.kind === 'constant' ? each.value : each));
  const start = subject ? derive(subject, identity) : identities.get(identity)!;
  return keys.reduce<Unknown>((from, key) => derive(derive(from, call), key), start);
}

import type { LogicalExpression, Node, ObjectExpression } from 'oxc-parser';
import { keyName, unwrap, type FunctionNode } from '../../source/syntax.js';
import { lookUp, propertyOf, setProperty, spreadInto } from './bags.js';
import { call, closureOf } from './calls.js';
import { choose, isNullish, not, truthOf } from './choices.js';
import { classOf } from './classes.js';
import { evaluateJsx } from './jsx.js';
import { entriesOf } from './lists.js';
import { evaluateCall } from './methods.js';
import { valueOfName } from './names.js';
import { operate, typeOf } from './operators.js';
import { asDefaultTest, assign } from './patterns.js';
import type { Run } from './run.js';
import {
  constant,
  FALSY,
  listOf,
  TRUE,
  UNDEFINED,
  unknown,
  type Bag,
  type Entry,
  type Primitive,
  type Value,
} from './values.js';
import type { Variables } from './variables.js';

export function evaluate(run: Run, wrapped: Node, variables: Variables): Value {
  const node = unwrap(wrapped);
  const read = (part: Node): Value => evaluate(run, part, variables);
  if (run.stack.length > 1) run.steps++;
  switch (node.type) {
    case 'Literal':
      return 'regex' in node ? unknown() : constant(node.value as Primitive);
    case 'Identifier':
      return valueOfName(run, node, variables);
    case 'ThisExpression':
      return variables.self ?? unknown();
    case 'TemplateLiteral':
      return node.expressions.reduce<Value>(
        (text, part, index) =>
          operate(
            '+',
            operate('+', text, read(part)),
            constant(node.quasis[index + 1]!.value.cooked),
          ),
        constant(node.quasis[0]!.value.cooked),
      );
    case 'TaggedTemplateExpression': {
      const strings = listOf(node.quasi.quasis.map(({ value }) => constant(value.raw)));
      const args = [strings, ...node.quasi.expressions.map(read)];
      return call(run, read(node.tag), args, { file: variables.file, node });
    }
    case 'ArrayExpression': {
      const entries = node.elements.flatMap((element): Entry | readonly Entry[] =>
        element?.type === 'SpreadElement'
          ? entriesOf(read(element.argument))
          : { value: element ? read(element) : UNDEFINED, when: TRUE },
      );
      return { kind: 'list', entries, ...run.ownership };
    }
    case 'ObjectExpression':
      return evaluateObject(run, node, variables);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return closureOf(run, node as FunctionNode, variables);
    case 'ClassExpression':
    case 'ClassDeclaration':
      return classOf(run, node, variables);
    case 'JSXElement':
    case 'JSXFragment':
      return evaluateJsx(run, node, variables);
    case 'MemberExpression': {
      const name = keyName(node.property, node.computed);
      const owner = read(node.object);
      if (name !== undefined) return propertyOf(owner, name);
      return node.computed ? lookUp(owner, read(node.property), run.frame.depth > 0) : unknown();
    }
    case 'CallExpression':
      return evaluateCall(run, node, variables);
    case 'NewExpression':
      for (const argument of node.arguments) read(argument);
      return unknown();
    case 'ImportExpression': {
      const source = keyName(node.source, true);
      return source ? run.modules.imported({ source, name: undefined }, variables.file) : unknown();
    }
    case 'ConditionalExpression':
      return branch(
        run,
        read(node.test),
        () => read(node.consequent),
        () => read(node.alternate),
      );
    case 'LogicalExpression':
      return logical(run, node.operator, read(node.left), () => read(node.right));
    case 'BinaryExpression':
      return operate(node.operator, read(node.left), read(node.right));
    case 'UnaryExpression': {
      if (node.operator === 'delete') assign(run, variables, node.argument, UNDEFINED);
      const value = read(node.argument);
      if (node.operator === '!') return not(value);
      if (node.operator === 'typeof') return typeOf(value);
      if (node.operator === '-') return operate('-', constant(0), value);
      return node.operator === 'void' ? UNDEFINED : unknown();
    }
    case 'AssignmentExpression': {
      const operator = node.operator.slice(0, -1);
      const value = !operator
        ? read(node.right)
        : operator === '&&' || operator === '||' || operator === '??'
          ? logical(run, operator, read(node.left), () => read(node.right))
          : operate(operator, read(node.left), read(node.right));
      assign(run, variables, node.left, value);
      return value;
    }
    case 'UpdateExpression':
      assign(run, variables, node.argument, unknown({ type: 'number' }));
      return unknown({ type: 'number' });
    case 'SequenceExpression':
      return node.expressions.map(read).at(-1)!;
    case 'AwaitExpression':
      return read(node.argument);
    case 'YieldExpression':
    case 'SpreadElement':
      if (node.argument) read(node.argument);
      return unknown();
    default:
      return unknown();
  }
}

/** The name of a property, if it is known. */
export function keyOf(
  run: Run,
  key: Node,
  computed: boolean,
  variables: Variables,
): string | undefined {
  if (!computed && key.type === 'Identifier') return key.name;
  const value = evaluate(run, key, variables);
  return value.kind === 'constant' ? `${value.value}` : undefined;
}

/** Reads only the sides that can be taken. */
export function branch(run: Run, test: Value, yes: () => Value, no: () => Value): Value {
  const known = truthOf(test);
  if (known !== undefined) return known ? yes() : no();
  return choose(test, run.path.given(test, yes), run.path.given(not(test), no));
}

function logical(
  run: Run,
  operator: LogicalExpression['operator'],
  left: Value,
  right: () => Value,
): Value {
  if (operator !== '&&') {
    const isKept = operator === '||' ? left : not(isNullish(left));
    return branch(run, asDefaultTest(run, left, isKept), () => left, right);
  }
  return branch(run, left, right, () => (left.kind === 'constant' ? left : FALSY));
}

function evaluateObject(run: Run, node: ObjectExpression, variables: Variables): Bag {
  const bag: Bag = { kind: 'bag', properties: new Map(), ...run.ownership };
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      spreadInto(bag, evaluate(run, property.argument, variables));
    } else {
      const value = evaluate(run, property.value, variables);
      const name = keyOf(run, property.key, property.computed, variables);
      if (name === undefined) setProperty(run, bag, name, value);
      else bag.properties.set(name, property.kind === 'init' ? value : unknown());
    }
  }
  return bag;
}

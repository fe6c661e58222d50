// Gives values to variables, through destructuring and defaults.
import type { Node } from 'oxc-parser';
import { keyName, unwrap } from '../../source/syntax.js';
import { lookUp, propertyOf, restOf, setProperty } from './bags.js';
import { choose, equals, guess, truthOf } from './choices.js';
import { evaluate, keyOf } from './expressions.js';
import { isExact } from './lists.js';
import type { Run } from './run.js';
import { unknown, type Value } from './values.js';
import type { Variables } from './variables.js';

/** Declares the variables of a pattern. */
export function bind(run: Run, variables: Variables, pattern: Node, value: Value): void {
  destructure(run, variables, pattern, value, (name, part) => {
    // A `var` may be declared twice, and is known by the first.
    const declaration = variables.file.survey.scopes.declarationOf(name.name, name) ?? name;
    variables.own.set(declaration, { value: part, ...run.ownership });
  });
}

/** `pattern = value` */
export function assign(run: Run, variables: Variables, pattern: Node, value: Value): void {
  destructure(run, variables, pattern, value, (name, part) => {
    const declaration = variables.file.survey.scopes.declarationOf(name.name, name);
    const binding = declaration && variables.find(declaration);
    if (binding?.owner !== run.path) return;
    binding.value = choose(run.path.conditionSince(binding.since!), part, binding.value);
  });
}

/** A caller that passes something unknown most likely means it to be used, and not the default. */
export const asDefaultTest = (run: Run, given: Value, test: Value): Value =>
  run.frame.depth > 0 && given.kind === 'unknown' ? guess(test) : test;

function destructure(
  run: Run,
  variables: Variables,
  wrapped: Node,
  value: Value,
  set: (name: Node & { name: string }, value: Value) => void,
): void {
  const pattern = unwrap(wrapped);
  const into = (part: Node, given: Value): void => destructure(run, variables, part, given, set);
  switch (pattern.type) {
    case 'Identifier':
      return set(pattern, value);
    case 'AssignmentPattern': {
      const isMissing = asDefaultTest(run, value, equals(value, undefined));
      if (truthOf(isMissing) === false) return into(pattern.left, value);
      return into(pattern.left, choose(isMissing, evaluate(run, pattern.right, variables), value));
    }
    case 'ObjectPattern': {
      const taken: string[] = [];
      for (const property of pattern.properties) {
        if (property.type === 'RestElement') {
          into(property.argument, { ...restOf(value, taken), ...run.ownership });
        } else {
          const name = keyName(property.key, property.computed);
          if (name !== undefined) taken.push(name);
          into(
            property.value,
            name === undefined
              ? lookUp(value, evaluate(run, property.key, variables))
              : propertyOf(value, name),
          );
        }
      }
      return;
    }
    case 'ArrayPattern':
      return pattern.elements.forEach((element, index) => {
        if (element?.type !== 'RestElement')
          return element && into(element, propertyOf(value, `${index}`));
        const isKnown = value.kind === 'list' && isExact(value);
        into(
          element.argument,
          isKnown ? { kind: 'list', entries: value.entries.slice(index) } : unknown(),
        );
      });
    case 'MemberExpression': {
      const owner = evaluate(run, pattern.object, variables);
      return setProperty(
        run,
        owner,
        keyOf(run, pattern.property, pattern.computed, variables),
        value,
      );
    }
  }
}

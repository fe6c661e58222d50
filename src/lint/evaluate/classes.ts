import type { Class } from 'oxc-parser';
import { isFunction, keyName, unwrap } from '../../source/syntax.js';
import { call, closureOf } from './calls.js';
import { evaluate } from './expressions.js';
import type { Run } from './run.js';
import { bagOf, native, unknown, type Bag, type Value } from './values.js';
import { Variables } from './variables.js';

/** A class stands for a component that returns what its `render` method does. */
export function classOf(run: Run, node: Class, outer: Variables): Value {
  /** An instance. Of its state nothing is known. */
  function instance(maker: Run, props: Value): Bag {
    const self = bagOf([['props', props]], unknown());
    const variables = new Variables(outer.file, outer.owner, outer.frame, outer, self);
    for (const member of node.body.body) {
      if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') continue;
      const value = member.value && unwrap(member.value);
      if (!value || !isFunction(value)) continue;
      const method = closureOf(maker, value, variables);
      const name = keyName(member.key, member.computed);
      const isCalled = !('kind' in member) || member.kind === 'method';
      if (name && isCalled && !member.static) self.properties.set(name, method);
    }
    return self;
  }

  // Making one lets its methods be checked, whether or not it is a component.
  if (!instance(run, unknown()).properties.has('render')) return unknown();
  const component = native((caller, [props = unknown()], site) =>
    call(caller, instance(caller, props).properties.get('render')!, [props], site, true),
  );
  component.statics = new Map();
  for (const member of node.body.body) {
    const name =
      member.type === 'PropertyDefinition' && member.static && keyName(member.key, member.computed);
    if (name && member.value) component.statics.set(name, evaluate(run, member.value, outer));
  }
  return component;
}

import { decodeHTMLStrict } from 'entities/decode';
import type { JSXElement, JSXFragment, Node } from 'oxc-parser';
import type { Site } from '../project/source-file.js';
import { propertyOf, spreadInto } from './bags.js';
import { choose, equals, mapOutcomes } from './choices.js';
import { evaluate } from './expressions.js';
import { snapshot } from './lists.js';
import { valueOfName } from './names.js';
import { nativeNamed } from './natives/index.js';
import type { Run } from './run.js';
import {
  bagOf,
  constant,
  listOf,
  SOME_ATTRIBUTES,
  TRUE,
  unknown,
  type Bag,
  type Value,
} from './values.js';
import type { Variables } from './variables.js';

/** No rule depends on what these hold, and working it out would follow many calls. */
const NEVER_READ = /^(?:className|class|style|key|ref|on[A-Z].*)$/;

export function evaluateJsx(run: Run, node: JSXElement | JSXFragment, variables: Variables): Value {
  const { file } = variables;
  const props = bagOf([]);
  for (const attribute of node.type === 'JSXElement' ? node.openingElement.attributes : []) {
    if (attribute.type === 'JSXSpreadAttribute') {
      spreadInto(props, evaluate(run, attribute.argument, variables));
      continue;
    }
    const name = file.textOf(attribute.name);
    const { value } = attribute;
    const isSkipped =
      value?.type === 'JSXExpressionContainer' &&
      NEVER_READ.test(name) &&
      !file.survey.hasJsx(value);
    props.properties.set(
      name,
      !value ? TRUE : isSkipped ? unknown() : valueIn(run, value, variables)!,
    );
  }
  const children = node.children.flatMap((child) => valueIn(run, child, variables) ?? []);
  if (node.type === 'JSXFragment') return fragmentOf(listOf(children));
  if (children.length)
    props.properties.set('children', children.length > 1 ? listOf(children) : children[0]!);
  return elementOf(run, typeOf(run, node.openingElement.name, variables), props, { file, node });
}

/** A fragment is one child, where a list is several. */
export const fragmentOf = (children: Value): Value => listOf([children]);

function valueIn(run: Run, node: Node, variables: Variables): Value | undefined {
  switch (node.type) {
    case 'Literal':
      return constant(decodeHTMLStrict(`${node.value}`));
    case 'JSXText': {
      // Each line is trimmed, and those that are left are joined by a space.
      const text = node.value
        .split(/[ \t]*[\r\n][ \t\r\n]*/)
        .filter(Boolean)
        .join(' ');
      return text ? constant(decodeHTMLStrict(text)) : undefined;
    }
    case 'JSXExpressionContainer':
    case 'JSXSpreadChild':
      return node.expression.type === 'JSXEmptyExpression'
        ? undefined
        : snapshot(evaluate(run, node.expression, variables));
    default:
      return evaluate(run, node, variables);
  }
}

function typeOf(run: Run, name: Node, variables: Variables): Value {
  const isTag = name.type === 'JSXIdentifier' && /^[a-z]|-/.test(name.name);
  return isTag ? constant(name.name) : valueAt(run, name, variables);
}

function valueAt(run: Run, name: Node, variables: Variables): Value {
  if (name.type === 'JSXMemberExpression')
    return propertyOf(valueAt(run, name.object, variables), name.property.name);
  if (name.type !== 'JSXIdentifier') return unknown();
  return name.name === 'this' ? (variables.self ?? unknown()) : valueOfName(run, name, variables);
}

/** `<type {...props} />` */
export function elementOf(run: Run, type: Value, props: Bag, site: Site): Value {
  const { frame, modules } = run;
  return mapOutcomes(type, (outcome) => {
    if (outcome.kind === 'constant') {
      if (typeof outcome.value !== 'string' || !outcome.value) return unknown();
      const syntax = modules.project.dialectOf(site.file);
      const children = propertyOf(props, 'children');
      return run.made({
        kind: 'made',
        name: outcome.value,
        syntax,
        attributes: props,
        children,
        site,
        frame,
      });
    }
    const component =
      outcome.kind === 'unknown'
        ? (nativeNamed(outcome.name) ?? modules.packages.componentNamed(outcome.name, site.file))
        : outcome;
    if (component?.kind !== 'closure' && component?.kind !== 'native') return unknown();
    return run.made({
      kind: 'use',
      component,
      props: withDefaults(props, component.statics?.get('defaultProps')),
      site,
      frame,
    });
  });
}

function withDefaults(props: Bag, defaults: Value | undefined): Bag {
  if (defaults?.kind !== 'bag') return props;
  const properties = new Map(props.properties);
  for (const [name, value] of defaults.properties) {
    const given = propertyOf(props, name);
    properties.set(name, choose(equals(given, undefined), value, given));
  }
  return { ...props, properties };
}

/** The only child, which may be given any attributes. Of several, some may be put inside another. */
export function slot(children: Value): Value {
  return mapOutcomes(children, (child) => {
    const open = (bag: Bag): Bag => ({ ...bag, rest: bag.rest ?? SOME_ATTRIBUTES });
    if (child.kind === 'made') return { ...child, attributes: open(child.attributes) };
    if (child.kind === 'use')
      return {
        kind: 'use',
        component: child.component,
        props: open(child.props),
        site: child.site,
        frame: child.frame,
      };
    return child.kind === 'constant' && !child.value ? child : unknown();
  });
}

// Decides which calls can be folded, and what of each is constant.
import type { Node } from 'oxc-parser';
import * as html from '../../generated/html/builders.js';
import * as mathml from '../../generated/mathml/builders.js';
import * as svg from '../../generated/svg/builders.js';
import { toValue } from '../../tree/attribute-values.js';
import { toChildren } from '../../tree/children.js';
import { asParsedName, fieldOf } from '../../tree/fields.js';
import { tagOf, type ElementNode } from '../../tree/nodes.js';
import { DROPS_NEWLINE, SCRIPT, STYLE, VOID, type Tag } from '../../tree/tag.js';
import type { Module } from '../module.js';
import { unwrapCallee } from '../references.js';
import { unwrap } from '../../source/syntax.js';
import { constantOf, entriesOf } from './constants.js';

const BUILDERS: Record<string, object | undefined> = {
  tagwright: html,
  'tagwright/svg': svg,
  'tagwright/mathml': mathml,
};

/** An argument, or an attribute's value, that is known only at run time. */
export interface Hole {
  readonly expression: Node;
}

/** A builder call. Its constants have been through the guards. */
export interface Plan {
  readonly call: Node;
  readonly tag: Tag;
  readonly attributes: readonly (readonly [name: string, value: string | true | Hole])[];
  readonly children: readonly (string | Hole | Plan)[];
  /** Whether the first child is a hole that may turn out to be the attributes. */
  readonly undecided: boolean;
}

/** Returns the function that plans a node of `module`, or gives nothing if it must stay as it is. */
export function planner(module: Module): (node: Node) => Plan | undefined {
  const plans = new Map<Node, Plan | undefined>();

  function planOf(node: Node): Plan | undefined {
    if (node.type !== 'CallExpression') return undefined;
    if (!plans.has(node)) {
      const tag = builderTag(module, node.callee);
      try {
        plans.set(node, tag && planCall(node, tag));
      } catch (error) {
        if (!(error instanceof TypeError)) throw error;
        // A guard refuses a constant. It will again at run time, if the call is ever reached.
        plans.set(node, undefined);
      }
    }
    return plans.get(node);
  }

  function planCall(call: Node & { type: 'CallExpression' }, tag: Tag): Plan | undefined {
    const first = call.arguments[0] && unwrap(call.arguments[0]);
    if (first?.type === 'SpreadElement') return undefined;
    const hasAttributes = first?.type === 'ObjectExpression';
    const entries = hasAttributes ? entriesOf(first) : [];
    // Of names that differ only in case, the builder keeps the last.
    if (!entries || new Set(entries.map(([name]) => asParsedName(name))).size < entries.length) {
      return undefined;
    }

    const attributes = entries.flatMap(([name, expression]) => {
      const field = fieldOf(tag, name);
      const constant = constantOf(expression);
      const value = constant ? toValue(tag, field, constant.value) : { expression };
      return value === undefined ? [] : [[name, value as string | true | Hole] as const];
    });
    const children = call.arguments
      .slice(hasAttributes ? 1 : 0)
      .flatMap((expression): Plan['children'] => {
        const constant = constantOf(expression);
        if (constant) return toChildren(tag, [constant.value]) as string[];
        return [(!tag.restrictions && planOf(unwrap(expression))) || { expression }];
      });
    if (!hasFixedTags(tag, children)) return undefined;
    const undecided = isHole(children[0]) && children[0].expression === call.arguments[0];
    return { call, tag, attributes, children, undecided };
  }

  return planOf;
}

export function isHole(part: string | true | Hole | Plan | undefined): part is Hole {
  return typeof part === 'object' && 'expression' in part;
}

/** Whether each hole can be checked and written by itself, between the same two tags. */
function hasFixedTags(
  { flags, namespace, restrictions }: Tag,
  children: Plan['children'],
): boolean {
  const holes = children.filter(isHole).length;
  if (!holes) return true;
  if (flags & (VOID | SCRIPT | STYLE | DROPS_NEWLINE) || (restrictions && holes > 1)) return false;
  // An empty foreign element is written `<g/>`.
  return namespace === 'html' || holes < children.length;
}

function builderTag(module: Module, callee: Node): Tag | undefined {
  const named = unwrapCallee(callee);
  const root = named.type === 'MemberExpression' ? unwrap(named.object) : named;
  // The callee is dropped, so it must be one whose evaluation does nothing.
  const reference = root.type === 'Identifier' ? module.resolve(callee) : undefined;
  if (reference?.kind !== 'export') return undefined;
  const builders = BUILDERS[reference.entry];
  if (!builders || !Object.hasOwn(builders, reference.name)) return undefined;
  return tagOf((builders as Record<string, () => ElementNode>)[reference.name]!());
}

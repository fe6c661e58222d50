// What is unknown gets the benefit of the doubt.
import { cached } from '../../html/cached.js';
import type { Element } from '../../html/items.js';
import type { Code } from '../../model/codes.js';
import type { Selector } from '../../model/types.js';
import { holds, rulesOf, testedBy } from '../../validate/toolkit.js';
import { unknown, type Value } from '../evaluate/values.js';
import type { Branch } from './branch.js';
import type { Drawing } from './drawing.js';
import { Facts } from './facts.js';
import type { Fault } from './faults.js';
import type { Sketch } from './sketch.js';

/** Rules that compare values, by the attributes that could excuse a fault from anywhere in the tree. */
const EXCUSED_BY: Partial<Record<Code, readonly string[]>> = {
  'dangling-reference': ['id', 'name', '*'],
  'heading-level': ['headingoffset', 'headingreset'],
  'invalid-label': ['for', 'id', 'type'],
  'invalid-microdata': ['itemref'],
  'invalid-select': ['size'],
  'role-context': ['role', 'aria-owns', '*'],
  'table-grid': ['colspan', 'rowspan', 'span'],
};

/** The same, by attributes of the elements in the fault, or of the others in a `picture`. */
const EXCUSED_NEARBY: Partial<Record<Code, readonly string[]>> = {
  'duplicate-element': ['media', 'lang', 'kind', 'name', 'http-equiv'],
  'invalid-sizes': ['srcset', 'imagesrcset', 'sizes', 'loading'],
  'invalid-srcset': ['srcset', 'imagesrcset', 'media'],
  'obsolete-attribute': ['type'],
};

const TABLE_PART = /^(?:table|thead|tbody|tfoot|tr|colgroup)$/;

/** Whether something unknown in the drawing could put the fault right. */
export function isInDoubt(fault: Fault, drawing: Drawing): boolean {
  const { code, element, attribute, other } = fault;
  // An attribute of the wrong name is wrong whatever its value.
  if (code === 'unknown-attribute' || (code === 'obsolete-attribute' && element.isCustom))
    return false;
  if (attribute && element.sketched.unknown.has(attribute)) return true;
  if (EXCUSED_BY[code]?.some((name) => drawing.unknownAttributes.has(name))) return true;
  const picture = element.parent?.key === 'picture' ? element.parent.childElements : [];
  const near = [element, other ?? element, ...picture] as Sketch[];
  if (EXCUSED_NEARBY[code]?.some((name) => near.some(({ sketched }) => sketched.unknown.has(name))))
    return true;
  const [subject, conditions] = conditionsOf(fault);
  if (conditions.some((when) => when && testedBy(when).some((name) => isUnknownOn(subject, name))))
    return true;
  if (code === 'missing-attribute' && mayHaveAll(element)) return true;
  if (code === 'table-grid') return [...drawing.looping].some(({ key }) => TABLE_PART.test(key));
  if (code === 'heading-level') return element.tree.hasPending;
  return code === 'dangling-reference' && !element.tree.isWhole;
}

/** Whether each attribute that an element lacks may be there after all, or may not be needed. */
function mayHaveAll(element: Sketch): boolean {
  return rulesOf(element.model!)
    .needs.filter((rule) => !rule.needs.some((name) => element.has(name)) && holds(rule, element))
    .every((rule) =>
      [...rule.needs, ...testedBy(rule.when)].some((name) => isUnknownOn(element, name)),
    );
}

/** The conditions by which the model chose the rule that is broken, and the element that they test. */
function conditionsOf({
  code,
  element,
  attribute,
  other,
}: Fault): [Sketch, (Selector | undefined)[]] {
  const whens = (cases: readonly { when?: Selector }[] = []) => cases.map(({ when }) => when);
  if (code === 'invalid-child' || code === 'child-order' || code === 'missing-child') {
    return [other ?? element, whens((other ?? element).model?.content)];
  }
  if (code === 'invalid-descendant' && other) return [other, whens(other.model?.bans)];
  if (!attribute || !element.model) return [element, []];
  const refusals = whens(rulesOf(element.model).refusals.get(attribute));
  const isAria = attribute === 'role' || attribute.startsWith('aria-');
  if (isAria && /-(?:role|aria)$/.test(code))
    return [element, [...refusals, ...whens(element.model.aria)]];
  return [element, code === 'misplaced-attribute' ? refusals : []];
}

function isUnknownOn(element: Element, name: string): boolean {
  const { sketched, made } = element as Sketch;
  return sketched.unknown.has(name) || (!!made.attributes.rest && !sketched.values.has(name));
}

/** Whether the outer element is only what a component renders if an unknown prop does not say otherwise. */
export function hangsOnGuess(outer: Sketch): boolean {
  const around = (outer.parent as Sketch | undefined)?.branch;
  for (let at: Branch | undefined = outer.branch; at?.outcome && at !== around; at = at.parent) {
    if (isGuess(at.outcome[0])) return true;
  }
  return false;
}

const isGuess: (test: Value) => boolean = cached((test: Value) => {
  if (test.kind !== 'unknown' && test.kind !== 'choice') return false;
  return (
    test.isGuess === true ||
    (test.kind === 'choice' && [test.test, test.yes, test.no].some(isGuess))
  );
});

const WITH_EMPTY_SPREADS = new Facts(true);

/**
 * The sides of a choice between two elements that can be held against the code. None can, if it is
 * settled in a way that is not known. If it hangs on a spread, only the one for an empty spread.
 */
export function sidesToDraw(test: Value, yes: Value, no: Value): [yes: Value, no: Value] {
  const isAlike = yes.kind === 'made' && no.kind === 'made' && yes.name === no.name;
  if (isAlike || yes.kind === 'constant' || no.kind === 'constant') return [yes, no];
  if (restsOnOpaque(test)) return [unknown(), unknown()];
  const usual = isGuess(test) ? WITH_EMPTY_SPREADS.truthOf(test) : undefined;
  return [usual === false ? unknown() : yes, usual === true ? unknown() : no];
}

const restsOnOpaque: (test: Value) => boolean = cached((test: Value) =>
  test.kind === 'choice'
    ? [test.test, test.yes, test.no].some(restsOnOpaque)
    : test.kind === 'unknown' && test.isOpaque === true,
);

// What is unknown gets the benefit of the doubt.
import type { Code } from '../../validate/codes.js';
import type { Value } from '../evaluate/values.js';
import type { Branch } from './branch.js';
import type { Drawing } from './drawing.js';
import type { Fault } from './faults.js';
import type { Sketch } from './sketch.js';

/** An attribute of the wrong name is wrong whatever its value. */
const ABOUT_THE_NAME: readonly Code[] = ['unknown-attribute', 'obsolete-attribute'];

/** Rules that compare values, by the attributes that could excuse a fault from anywhere in the tree. */
const EXCUSED_BY: Partial<Record<Code, readonly string[]>> = {
  'dangling-reference': ['id', 'name'],
  'heading-level': ['headingoffset', 'headingreset'],
  'invalid-label': ['for', 'id', 'type'],
  'invalid-microdata': ['itemref'],
  'invalid-select': ['size'],
  'role-context': ['role', 'aria-owns'],
  'table-grid': ['colspan', 'rowspan', 'span'],
};

/** The same, by attributes of the element itself, its parent or its siblings. */
const EXCUSED_NEARBY: Partial<Record<Code, readonly string[]>> = {
  'duplicate-element': ['media', 'lang', 'kind', 'name', 'http-equiv'],
  'invalid-sizes': ['srcset', 'imagesrcset', 'sizes', 'loading'],
  'invalid-srcset': ['srcset', 'imagesrcset', 'media'],
};

/** Whether something unknown in the drawing could put the fault right. */
export function isInDoubt({ code, element, attribute, other }: Fault, drawing: Drawing): boolean {
  if (attribute && element.sketched.unknown.has(attribute) && !ABOUT_THE_NAME.includes(code))
    return true;
  if (EXCUSED_BY[code]?.some((name) => drawing.unknownAttributes.has(name))) return true;
  const names = EXCUSED_NEARBY[code];
  const near = names
    ? [element, other, ...(element.parent?.key === 'picture' ? element.parent.childElements : [])]
    : [];
  if (
    near.some((each) =>
      names!.some((name) => (each as Sketch | undefined)?.sketched.unknown.has(name)),
    )
  )
    return true;
  if (code === 'table-grid')
    return [...drawing.looping].some(({ key }) =>
      /^(?:table|thead|tbody|tfoot|tr|colgroup)$/.test(key),
    );
  if (code === 'heading-level') return element.tree.hasPending;
  return (
    code === 'dangling-reference' && (!element.tree.isWhole || drawing.unknownAttributes.has('*'))
  );
}

/** Whether the outer element is only what a component renders if a spread has not said otherwise. */
export function hangsOnSpread(outer: Sketch): boolean {
  const around = (outer.parent as Sketch | undefined)?.branch;
  for (let at: Branch | undefined = outer.branch; at?.outcome && at !== around; at = at.parent) {
    if (isFromSpread(at.outcome[0], 4)) return true;
  }
  return false;
}

function isFromSpread(test: Value, depth: number): boolean {
  if (test.kind === 'unknown') return test.isFromSpread === true;
  return (
    test.kind === 'choice' &&
    depth > 0 &&
    [test.test, test.yes, test.no].some((part) => isFromSpread(part, depth - 1))
  );
}

// Which components are worth rendering, when the question is what is wrong in one function.
import { call } from '../evaluate/calls.js';
import type { Modules } from '../evaluate/modules.js';
import { Run } from '../evaluate/run.js';
import type { Frame, Use, Value } from '../evaluate/values.js';

/** Props that hold more values than this are taken to hold markup from elsewhere. */
const MOST_LOOKED_AT = 500;

/** The call that `root` made on the way to `frame`. Two elements meet in `root` if theirs differ. */
export function topOf(frame: Frame, root: Frame): Frame {
  return frame === root || !frame.parent || frame.parent === root
    ? frame
    : topOf(frame.parent, root);
}

/**
 * A component deep inside another matters only if it is given markup from elsewhere, or stands in
 * it: `around` has the tops of its parent, and of the ancestors whose rules reach to any depth.
 */
export function matters(use: Use, root: Frame, around: readonly Frame[]): boolean {
  if (use.frame === root) return true;
  const top = topOf(use.frame, root);
  if (around.some((each) => each !== top)) return true;
  const waiting: Value[] = [use.props];
  for (const value of waiting) {
    if (waiting.length > MOST_LOOKED_AT) return true;
    if (value.kind === 'made' || value.kind === 'use') {
      if (topOf(value.frame, root) !== top) return true;
      waiting.push(value.kind === 'made' ? value.children : value.props);
    } else if (value.kind === 'closure') {
      if (value.frame === root && value.variables.file.survey.hasJsx(value.node)) return true;
    } else if (value.kind === 'choice') {
      waiting.push(value.yes, value.no);
    } else if (value.kind === 'list') {
      for (const entry of value.entries) waiting.push(entry.value);
    } else if (value.kind === 'bag') {
      for (const each of value.properties.values()) waiting.push(each);
    }
  }
  return false;
}

/** What a component returns for its props. */
export function expand(use: Use, modules: Modules): Value {
  if (!use.result) {
    // The run's first frame is one that nothing is made in, so that it keeps no lists.
    const run = new Run(modules, { parent: undefined, depth: 0 });
    run.frame = use.frame;
    use.result = call(run, use.component, [use.props], use.site, true);
  }
  return use.result;
}

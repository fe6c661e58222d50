// Replaces builder calls with templates. `tr(td(a), td({ class: b }, c))` becomes
//
//   fill(t = begin(template0()), (
//     x = a, x = child(t, 0, x),
//     y = b, z = c, y = check(t, 1, y), z = child(t, 2, z),
//     [x, y, z]))
//
// Each argument stays where it is, and is checked just when its builder would have been called.
import type { Node } from 'oxc-parser';
import type { Position } from '../../dev/lines.js';
import type { Module } from '../module.js';
import { walk } from '../../source/syntax.js';
import { fold, type Fold } from './fold.js';
import { dropFoldedImports } from './imports.js';
import { planner } from './plan.js';
import { Temporaries } from './temporaries.js';

export function precompile(module: Module, positionOf: (node: Node) => Position): void {
  let prefix = '$tw';
  while (module.code.includes(prefix)) prefix += '_';
  const planOf = planner(module);
  const temporaries = new Temporaries(module, prefix);
  const folded = new Set<Node>();

  walk(module.program, (node) => {
    const plan = !folded.has(node) && planOf(node);
    if (!plan) return;
    const result = fold(plan, positionOf);
    const names = result.holes.length ? temporaries.take(node, result.holes.length + 1) : [];
    if (!names) return;
    const getter = `${prefix}Template${folded.size}`;
    for (const call of result.calls) folded.add(call);
    declareTemplate(module, getter, result);
    replaceCall(module, node, getter, result, names);
  });
  temporaries.declare();
  dropFoldedImports(module, folded);
}

/** A function, as it may be called before the module has run, in a cycle of imports. */
function declareTemplate(module: Module, getter: string, { strings, shape }: Fold): void {
  const args = `${JSON.stringify(strings)},${JSON.stringify(JSON.stringify(shape))}`;
  const made = `${getter}_||(${getter}_=${module.helper('template')}(${args}))`;
  module.edits.append(`\n;var ${getter}_;function ${getter}(){return ${made}}`);
}

function replaceCall(
  module: Module,
  call: Node,
  getter: string,
  { holes }: Fold,
  names: string[],
): void {
  const [own, ...values] = names;
  const begun = `${module.helper('begin')}(${getter}())`;
  const space = /[\w$]/.test(module.code[call.start - 1] ?? '') ? ' ' : '';
  let text = `${space}${module.helper('fill')}(${own ? `${own}=` : ''}${begun},(`;
  let from = call.start;
  // The line breaks are kept, so that no line moves.
  const replaceUpTo = (to: number, end = '') => {
    const breaks = module.code.slice(from, to).replace(/[^\n]/g, '');
    module.edits.update(from, to, text + breaks + end);
  };

  holes.forEach(({ expression, checks }, index) => {
    const isSpread = expression.type === 'SpreadElement';
    text += `${values[index]}=${isSpread ? '[' : ''}`;
    replaceUpTo(expression.start);
    from = expression.end;
    text = isSpread ? '],' : ',';
    for (const { index: due, isOrdinary } of checks) {
      const helper = module.helper(isOrdinary ? 'child' : 'check');
      text += `${values[due]}=${helper}(${own},${due},${values[due]}),`;
    }
  });
  replaceUpTo(call.end, `[${values.join()}]))`);
}

import type { Node } from 'oxc-parser';
import { Lines, type Position } from '../../dev/lines.js';
import { callsIn, type Call } from '../calls.js';
import { Module } from '../module.js';

/**
 * For code that was compiled with no map. A compiler keeps calls in order, so those of one sort are
 * paired with the file's own, unless their number has changed.
 */
export function byOrder(compiled: Module, written: string): Map<Node, Position> {
  const positions = new Map<Node, Position>();
  const original = Module.parse(compiled.path, written);
  if (!original) return positions;
  const lines = new Lines(written);
  const sources = bySort(original);
  for (const [sort, calls] of bySort(compiled)) {
    const paired = sources.get(sort);
    if (paired?.length !== calls.length) continue;
    calls.forEach((call, index) => positions.set(call, lines.positionOf(paired[index]!.start)));
  }
  return positions;
}

function bySort(module: Module): Map<string, Node[]> {
  const groups = new Map<string, Node[]>();
  for (const call of callsIn(module)) {
    const sort = sortOf(module, call);
    if (!groups.get(sort)?.push(call.node)) groups.set(sort, [call.node]);
  }
  return groups;
}

/** Fields and decorators do get moved, so a call in one is of another sort than where it lands. */
function sortOf({ scopes }: Module, { node, reference }: Call): string {
  const words = [reference.kind === 'export' ? `${reference.entry} ${reference.name}` : ''];
  for (let outer: Node | undefined = node; outer; outer = scopes.parentOf(outer)) {
    if (
      /^(?:PropertyDefinition|AccessorProperty|StaticBlock|Decorator|MethodDefinition)$/.test(
        outer.type,
      )
    ) {
      words.push(outer.type);
    }
  }
  return words.join();
}

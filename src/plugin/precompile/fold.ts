import type { Node } from 'oxc-parser';
import type { Position } from '../../dev/lines.js';
import { writeChildren } from '../../render/serialize.js';
import { isHole, type Hole, type Plan } from './plan.js';
import { expand, type Shape } from './shape.js';

/** A hole whose value a builder would check at some point. */
export interface Check {
  readonly index: number;
  /** Whether it is a child of an element that takes any. */
  readonly isOrdinary: boolean;
}

export interface Fold {
  /** The markup around the holes. */
  readonly strings: string[];
  readonly shape: Shape;
  /** In source order, each with the checks of the calls that end before the next one. */
  readonly holes: { readonly expression: Node; readonly checks: Check[] }[];
  readonly calls: Node[];
}

/** Turns a call, and the calls that it holds, into constant strings with holes. */
export function fold(root: Plan, positionOf: (node: Node) => Position): Fold {
  const holes: Fold['holes'] = [];
  const calls: Node[] = [];
  const start = positionOf(root.call);

  function shapeOf({ call, tag, attributes, children, undecided }: Plan): Shape {
    calls.push(call);
    const firstHole = holes.length;
    const checks: Check[] = [];
    const number = ({ expression }: Hole, isOrdinary: boolean) => {
      checks.push({ index: holes.length, isOrdinary });
      return holes.push({ expression, checks: [] }) - 1;
    };
    const list = attributes.flatMap(([name, value]) => [
      name,
      isHole(value) ? number(value, false) : value,
    ]);
    const parts = children.map((child) => {
      if (typeof child === 'string') return child;
      return isHole(child) ? number(child, !tag.restrictions) : shapeOf(child);
    });
    for (const check of checks) holes.at(-1)!.checks.push(check);
    const { line, column } = positionOf(call);
    const lines = line - start.line;
    return [
      tag.name,
      tag.namespace,
      lines,
      lines ? column : column - start.column,
      undecided ? firstHole : list,
      parts,
    ];
  }

  const shape = shapeOf(root);
  return { strings: stringsOf(shape, holes.length), shape, holes, calls };
}

/** The renderer itself writes the markup, with a mark in each hole, so the bytes cannot differ. */
function stringsOf(shape: Shape, holes: number): string[] {
  const text = JSON.stringify(shape);
  let mark = '';
  for (let id = 0; text.includes(mark); id++) mark = `\ue000${id}\ue001`;
  const node = expand(shape, new Array<string>(holes).fill(mark));
  return writeChildren([node], undefined, false, 0).split(mark);
}

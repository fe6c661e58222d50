// Where a call stands in the file that its author edits. The code that a bundler hands over may be
// that file, a part of it, or what a compiler has made of it.
import { dirname } from 'node:path';
import type { Node } from 'oxc-parser';
import { Lines, type Position } from '../../dev/lines.js';
import { linkedMap, read, Script, type Place } from '../../dev/source-file.js';
import type { Module } from '../module.js';
import { byExcerpt } from './by-excerpt.js';
import { byMap } from './by-map.js';
import { byOrder } from './by-order.js';

/** Nothing where it is in doubt: a wrong position is worse than none. */
export type PlaceOf = (call: Node) => Place | undefined;

/** `inputMap` gives the source map of the steps that came before, if the bundler has one. */
export function placesIn(module: Module, inputMap?: () => unknown): PlaceOf {
  const { path, code } = module;
  // A virtual module is its own source.
  const written = read(path) ?? code;
  const positionOf = positionsIn(module, written, inputMap);
  // The file itself may be the output of an earlier build.
  const built = new Script(linkedMap(path, written), [dirname(path)]);
  return (call) => {
    const position = positionOf(call);
    const place = position && { ...position, path };
    return place && built.map ? built.original(place) : place;
  };
}

function positionsIn(
  module: Module,
  written: string,
  inputMap: (() => unknown) | undefined,
): (call: Node) => Position | undefined {
  const lines = new Lines(module.code);
  const inFile = byExcerpt(module.code, written);
  if (inFile) return ({ start }) => inFile(lines.positionOf(start));
  const mapped = byMap(lines, written, inputMap?.());
  let paired: ReadonlyMap<Node, Position> | undefined;
  return (call) => mapped?.(call) ?? (paired ??= byOrder(module, written)).get(call);
}

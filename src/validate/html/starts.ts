// parse5's own locations, with their ends and a table for each tag, take more memory than the tree.
import type { Token } from 'parse5';
import { lower } from '../text.js';
import { qualifiedName } from './nodes.js';

/** Where a node starts. It stands in the place of parse5's `sourceCodeLocation`. */
export interface Start {
  readonly startLine: number;
  readonly startCol: number;
  readonly startOffset: number;
  /** The line, column and offset of each attribute in turn. */
  readonly attributeStarts: readonly number[] | undefined;
}

export function startOf(
  { startLine, startCol, startOffset, attrs }: Token.LocationWithAttributes,
  attributes: readonly Token.Attribute[] = [],
): Start {
  const attributeStarts = attrs && new Array<number>(attributes.length * 3);
  attributes.forEach((attribute, index) => {
    const at = attrs?.[lower(qualifiedName(attribute))];
    if (!at) return;
    attributeStarts![index * 3] = at.startLine;
    attributeStarts![index * 3 + 1] = at.startCol;
    attributeStarts![index * 3 + 2] = at.startOffset;
  });
  return { startLine, startCol, startOffset, attributeStarts };
}

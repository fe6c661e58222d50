import type { Node } from 'oxc-parser';
import type { SourceFile } from '../project/source-file.js';
import type { Frame, Mutable, Value } from './values.js';

export interface Binding extends Mutable {
  value: Value;
}

/** The variables of one call, or of the top of a module. Each is known by the node that declares it. */
export class Variables {
  readonly own: Map<Node, Binding> = new Map();

  constructor(
    readonly file: SourceFile,
    /** The function or the program. */
    readonly owner: Node,
    readonly frame: Frame,
    readonly outer?: Variables,
    /** The value of `this`, in a class. */
    readonly self: Value | undefined = outer?.self,
  ) {}

  find(declaration: Node): Binding | undefined {
    return this.own.get(declaration) ?? this.outer?.find(declaration);
  }

  /** Those of the function or program that `owner` is, here or further out. */
  of(owner: Node): Variables | undefined {
    return this.outer?.of(owner) ?? (this.owner === owner ? this : undefined);
  }
}

/** The variables of a module, none of which has a value yet. */
export const variablesAtTop = (file: SourceFile): Variables =>
  new Variables(file, file.program, { parent: undefined, depth: 0 });

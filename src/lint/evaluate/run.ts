import type { FunctionNode } from '../../source/syntax.js';
import type { Modules } from './modules.js';
import { Path } from './path.js';
import type { Closure, Frame, Made, Mutable, Use, Value } from './values.js';

/** One reading of a function, with all that it calls. */
export class Run {
  readonly path: Path = new Path();
  /** The functions that are being read, outermost first. */
  readonly stack: FunctionNode[] = [];
  /** How many expressions have been read in the calls that it made. */
  steps = 0;
  /** The markup that was written in the first frame, in the order in which it was made. */
  readonly markup: (Made | Use)[] = [];
  /** What functions of the first frame returned to code that is not followed. */
  readonly results: Value[] = [];
  /** The functions that were made in the first frame, and have not been called. */
  readonly uncalled: Set<Closure> = new Set();
  frame: Frame;

  constructor(
    readonly modules: Modules,
    readonly first: Frame,
  ) {
    this.frame = first;
  }

  made<Markup extends Made | Use>(markup: Markup): Markup {
    if (markup.frame === this.first) this.markup.push(markup);
    return markup;
  }

  /** Marks a list, an object or a variable as this run's to change. */
  get ownership(): Required<Mutable> {
    return { owner: this.path, since: this.path.time };
  }
}

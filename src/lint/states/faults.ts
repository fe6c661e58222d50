// Runs the rules of `validate` on a drawing, and keeps what they find.
import type { Text } from '../../html/items.js';
import type { Code } from '../../model/codes.js';
import {
  checkParsing,
  checkTree,
  Report,
  type Finding,
  type Reported,
  type ReportOptions,
} from '../../validate/toolkit.js';
import type { Drawing } from './drawing.js';
import { Sketch } from './sketch.js';

export interface Fault {
  readonly code: Code;
  readonly severity: Finding['severity'];
  /** What `validate` would say, without its full stop. */
  readonly message: string;
  readonly element: Sketch;
  /** The element that it clashes with. */
  readonly other?: Sketch | undefined;
  readonly attribute?: string | undefined;
  /** Set if the fault is this text, in `element`. */
  readonly text?: Text | undefined;
}

class Collector extends Report {
  readonly faults: Fault[] = [];

  protected override record({ severity, code, text: message, element, involved }: Reported): void {
    if (element instanceof Sketch)
      this.faults.push({ code, severity, message, element, ...involved } as Fault);
  }
}

export function faultsIn(
  { trees }: Drawing,
  { allowAttributes, extensions }: ReportOptions,
): Fault[] {
  const report = new Collector({ allowAttributes, extensions });
  for (const tree of trees) checkTree(tree, report);
  for (const tree of report.hasErrors ? [] : trees) {
    if (tree.elements.every((element) => (element as Sketch).made.syntax === 'builder'))
      checkParsing(tree, report);
  }
  return report.faults;
}

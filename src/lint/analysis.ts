// Finds the faults that belong to each function: those whose elements meet in it.
import type { Node } from 'oxc-parser';
import type { ReportOptions } from '../validate/toolkit.js';
import { enter, mayMakeMarkup } from './evaluate/calls.js';
import type { Modules } from './evaluate/modules.js';
import { Run } from './evaluate/run.js';
import { runBody } from './evaluate/statements.js';
import type { Closure, Frame, Value } from './evaluate/values.js';
import { variablesAtTop } from './evaluate/variables.js';
import { callsTo, describe } from './findings/describe.js';
import type { LintFinding } from './findings/finding.js';
import { bareRowsIn, judge, type Judged } from './findings/jsx-severity.js';
import type { SourceFile } from './project/source-file.js';
import { Branch } from './states/branch.js';
import { hangsOnGuess, isInDoubt } from './states/doubt.js';
import type { Drawing, Subject } from './states/drawing.js';
import { statesOf } from './states/explore.js';
import { faultsIn } from './states/faults.js';
import { Relevance } from './states/relevance.js';
import { isNested, SecondLook } from './states/second-look.js';
import type { Sketch } from './states/sketch.js';

/** How many values are drawn for one function over all its states, and more for a longer one. */
const BUDGET = 20_000;
const BUDGET_PER_CHARACTER = 4;

export interface AnalysisOptions extends Omit<ReportOptions, 'ignore'> {
  /** Gives a fault in JSX the severity that it has in `validate`. */
  readonly strict?: boolean | undefined;
}

interface Result {
  readonly findings: LintFinding[];
  /** Says which faults those are, in a way that holds for every call of the function. */
  readonly faults: Set<string>;
}

export class Analysis {
  readonly #results = new WeakMap<Node, Result>();

  constructor(
    readonly modules: Modules,
    readonly options: AnalysisOptions,
  ) {}

  /** The findings of a file's top level and of every function in it, in no order. */
  ofFile(file: SourceFile): LintFinding[] {
    const variables = variablesAtTop(file);
    const run = new Run(this.modules, variables.frame);
    runBody(run, file.program, variables);
    const result: Result = { findings: [], faults: new Set() };
    this.#check(run, file.program, result);
    const functions = [...run.uncalled].filter((each) => mayMakeMarkup(run, each));
    return [result, ...functions.map((each) => this.#ofFunction(each))].flatMap(
      ({ findings }) => findings,
    );
  }

  /** Reads a function with nothing known of its arguments. */
  #ofFunction(closure: Closure): Result {
    let result = this.#results.get(closure.node);
    if (result) return result;
    this.#results.set(closure.node, (result = { findings: [], faults: new Set() }));
    const run = new Run(this.modules, { parent: undefined, callee: closure, depth: 0 });
    run.results.push(enter(run, closure, undefined, run.first));
    // These add to the set as it is read: a function inside a function inside this one.
    const read = new Set<Node>();
    for (const inner of run.uncalled) {
      if (read.has(inner.node) || !mayMakeMarkup(run, inner)) continue;
      read.add(inner.node);
      run.results.push(enter(run, inner, undefined, run.first));
    }
    this.#check(run, closure.node, result);
    return result;
  }

  #check(run: Run, { start, end }: Node, result: Result): void {
    const reserve = BUDGET_PER_CHARACTER * (end - start);
    const relevance = new Relevance(run.first, this.modules);
    const subject: Subject = {
      relevance,
      settled: new Map(),
      reached: new Set(),
      budget: BUDGET + reserve,
      reserve,
    };
    for (const value of run.results) this.#checkMarkup(subject, value, result);
    // What was not returned went where it is not followed, as into a portal. Outer elements first.
    for (const markup of run.markup.toReversed()) {
      if (subject.reached.has(markup.site.node)) continue;
      this.#checkMarkup(subject, markup, result);
    }
  }

  #checkMarkup(subject: Subject, value: Value, result: Result): void {
    if (value.kind === 'constant' || value.kind === 'unknown') return;
    const trunk = new Branch();
    const found = (drawing: Drawing) => faultsIn(drawing, this.options);
    const secondLook = new SecondLook(subject, value, trunk, found);
    const settled = new Set<string>();
    for (const drawing of statesOf(subject, value, trunk)) {
      const faults = found(drawing);
      const pairs = [
        ...faults.map((fault) => [judge(fault, this.options.strict === true), fault] as const),
        ...bareRowsIn(drawing).map((fault) => [fault, undefined] as const),
      ];
      for (const [fault, asFound] of pairs) {
        // What the parser does hangs on no attribute.
        const isSure = !asFound || fault.rebuilding !== undefined;
        if (!isSure && isInDoubt(asFound, drawing)) continue;
        const key = keyOf(fault);
        if (this.#belongsElsewhere(fault, key, subject.relevance.root)) continue;
        const { element, other } = fault;
        // Such an error is left to the uses of this function, which show what it is given.
        const isNesting = other && isNested(element, other);
        if (isNesting && fault.severity === 'error' && hangsOnGuess(other)) continue;
        const finding = describe(fault, subject.relevance.root);
        // A component that returns one of several <div>s is one fault where it is used.
        const what =
          isNesting && !fault.text ? `${fault.code} ${element.tag} ${other.tag}` : finding.message;
        const place = `${finding.line}:${finding.column} ${what}`;
        if (settled.has(place)) {
          result.faults.add(key);
          continue;
        }
        if (!isSure && !secondLook.confirms(asFound, drawing)) continue;
        settled.add(place);
        result.faults.add(key);
        result.findings.push(finding);
      }
    }
  }

  /** Whether a function that `root` calls has the fault whatever it is given. */
  #belongsElsewhere({ element, other = element }: Judged, key: string, root: Frame): boolean {
    const [inner, outer] = [callsTo(element, root), callsTo(other, root)];
    // Both are in constants at the top of a module.
    if (!inner && !outer) return true;
    const shared =
      inner && outer ? inner.filter((call, index) => call === outer[index]) : (inner ?? outer)!;
    return shared.reverse().some(({ callee }) => this.#ofFunction(callee!).faults.has(key));
  }
}

function keyOf({ code, element, other, attribute, text }: Judged): string {
  const at = (each: Sketch | undefined): string =>
    each ? `${each.name} ${each.made.site.file.path} ${each.made.site.node.start}` : '';
  return [code, at(element), at(other), attribute, text?.text].join('\n');
}

import { applyComments } from '../config/disable.js';
import { Analysis, type AnalysisOptions } from './analysis.js';
import { Modules } from './evaluate/modules.js';
import type { LintFinding } from './findings/finding.js';
import { Packages } from './packages/packages.js';
import { Project } from './project/project.js';
import type { Position, SourceFile } from './project/source-file.js';

export interface LintOptions extends AnalysisOptions {
  /** What the components of packages render: `{ 'my-ui#Text': 'p' }`. */
  readonly components?: Readonly<Record<string, string>> | undefined;
}

export const canLint = (name: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx)$/.test(name);

/** A file that cannot be checked. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly place?: Position,
  ) {
    super(message);
  }
}

/** Once this much source is held as syntax trees, they are dropped and read again as needed. */
const MOST_HELD = 5_000_000;
const FILES_BETWEEN_LOOKS = 50;

/** Checks the markup of source files, one after another, without running them. */
export class Linter {
  readonly #project = new Project();
  readonly #packages: Packages;
  #analysis: Analysis | undefined;
  #count = 0;

  constructor(readonly options: LintOptions = {}) {
    this.#packages = new Packages(this.#project, options.components);
  }

  /** The findings in the file at `path`, which is absolute and has `text`, in the order of the text. */
  lint(path: string, text: string): LintFinding[] {
    const project = this.#project;
    if (++this.#count % FILES_BETWEEN_LOOKS === 0 && project.parsedSize > MOST_HELD) {
      project.release();
      this.#analysis = undefined;
    }
    const file = project.open(path, text);
    const { syntaxError } = file;
    if (syntaxError) throw new SourceError(syntaxError.message, syntaxError);
    const findings = applyComments(this.#find(file), file.comments);
    file.forget();
    return findings.map((finding) => ({ related: [], ...finding }));
  }

  /** For an editor: any file may have changed since the last call, and is read again when needed. */
  expectChanges(): void {
    this.#project.expectChanges();
    this.#analysis = undefined;
  }

  #find(file: SourceFile): LintFinding[] {
    const project = this.#project;
    if (!file.mayHoldJsx && !project.usesBuilders(file)) return [];
    this.#analysis ??= new Analysis(new Modules(project, this.#packages), this.options);
    try {
      const unique = new Map(
        this.#analysis
          .ofFile(file)
          .map((each) => [`${each.line}:${each.column} ${each.message}`, each]),
      );
      return [...unique.values()].sort((a, b) => a.line - b.line || a.column - b.column);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.#analysis = undefined;
      throw new SourceError('the code is nested too deep to be followed');
    }
  }
}

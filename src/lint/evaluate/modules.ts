// What modules export, through barrels and whole-module imports.
import type { Import } from '../../source/imports.js';
import type { Packages } from '../packages/packages.js';
import type { Project } from '../project/project.js';
import type { SourceFile } from '../project/source-file.js';
import { propertyOf } from './bags.js';
import { evaluate } from './expressions.js';
import { exportsOf, type Exports } from './exports.js';
import { tagwrightExport } from './natives/tagwright.js';
import { Run } from './run.js';
import { unknown, type Unknown, type Value } from './values.js';
import { variablesAtTop, type Variables } from './variables.js';

interface Module extends Exports {
  readonly variables: Variables;
  readonly values: Map<string, Value | undefined>;
}

export class Modules {
  readonly #modules = new Map<SourceFile, Module>();
  readonly #outside = new Map<string, Unknown>();

  constructor(
    readonly project: Project,
    readonly packages: Packages,
  ) {}

  global(name: string): Unknown {
    return this.#named(`#${name}`);
  }

  imported({ source, name }: Import, importer: SourceFile): Value {
    if (name === undefined) {
      return { kind: 'module', get: (each) => this.imported({ source, name: each }, importer) };
    }
    return this.#find(source, name, importer) ?? this.#ofPackage(source, name);
  }

  /** Nothing if the import leads to no file of the user's, or to one that lacks the name. */
  #find(source: string, name: string, importer: SourceFile): Value | undefined {
    const entry = this.project.entryOf(source, importer);
    if (entry) return tagwrightExport(entry, name);
    if (this.packages.isDescribed(source, name)) return this.#ofPackage(source, name);
    const file = this.project.imported(source, importer);
    return file && this.#exported(file, name);
  }

  #ofPackage(source: string, name: string): Value {
    return /^[.#]/.test(source) ? unknown() : propertyOf(this.#named(`${source}#`), name);
  }

  #named(name: string): Unknown {
    if (!this.#outside.has(name)) this.#outside.set(name, unknown({ name }));
    return this.#outside.get(name)!;
  }

  #exported(file: SourceFile, name: string): Value | undefined {
    let module = this.#modules.get(file);
    if (!module) {
      module = { ...exportsOf(file), variables: variablesAtTop(file), values: new Map() };
      this.#modules.set(file, module);
    }
    if (!module.values.has(name)) {
      // Set first, so that a circle of imports ends.
      module.values.set(name, undefined);
      module.values.set(name, this.#workOut(file, module, name));
    }
    return module.values.get(name);
  }

  #workOut(file: SourceFile, { named, stars, variables }: Module, name: string): Value | undefined {
    const target = named.get(name);
    if (target && !('type' in target)) return this.imported(target, file);
    if (target) return evaluate(new Run(this, variables.frame), target, variables);
    if (name === 'default') return undefined;
    for (const source of stars) {
      const found = this.#find(source, name, file);
      if (found) return found;
    }
    return undefined;
  }
}

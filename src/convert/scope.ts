import { model } from '../generated/model/index.js';
import { builderName } from '../model/lookup.js';
import type { Namespace } from '../tree/tag.js';
import type { Expression } from './expression.js';
import { printImport, printStatement } from './print.js';
import { RESERVED } from './reserved-words.js';

/** SVG and MathML share names with HTML, such as `a` and `title`, so they go by a prefix. */
const PREFIXES = { mathml: 'M', svg: 'S' } as const;

const HELPERS = [
  'comment',
  'css',
  'customElement',
  'fragment',
  'js',
  'unchecked',
  'uncheckedElement',
  'unsafeHtml',
  'unsafeUrl',
] as const;

/** The names of one module: what it imports, and the constants before its default export. */
export class Scope {
  readonly #imports = new Set<string>();
  readonly #namespaces = new Set<keyof typeof PREFIXES>();
  readonly #taken = new Set([...RESERVED, ...HELPERS, ...Object.keys(model.elements)]);
  /** The last number put after each name, so that many alike cost no more than a few. */
  readonly #suffixes = new Map<string, number>();
  readonly #builders: string[] = [];
  readonly #parts: string[] = [];

  helper(name: (typeof HELPERS)[number]): string {
    this.#imports.add(name);
    return name;
  }

  builder(tag: string, namespace: Namespace): string {
    const name = builderName(tag);
    if (namespace === 'html') {
      this.#imports.add(name);
      return name;
    }
    this.#namespaces.add(namespace);
    return `${PREFIXES[namespace]}.${name}`;
  }

  /** Declares a builder that the package does not have. Returns its name. */
  declareBuilder(tag: string, value: Expression, { type = '', comment = '' } = {}): string {
    const name = this.#fresh(tag);
    if (comment) this.#builders.push(`// ${comment}`);
    this.#builders.push(printStatement(`const ${name}${type && `: ${type}`} = `, value));
    return name;
  }

  /** Gives a part of the tree a name of its own. */
  declarePart(value: Expression): string {
    const name = this.#fresh('part');
    this.#parts.push(printStatement(`const ${name} = `, value));
    return name;
  }

  print(node: Expression): string {
    const imports = [...this.#namespaces]
      .sort()
      .map((namespace) => `import * as ${PREFIXES[namespace]} from 'tagwright/${namespace}';`);
    if (this.#imports.size) imports.unshift(printImport([...this.#imports].sort(), 'tagwright'));
    const exported = printStatement('export default ', node);
    const sections = [imports.join('\n'), this.#builders.join('\n'), ...this.#parts];
    // The export is most of the module, and `join` would copy it.
    return `${[...sections.filter(Boolean), ''].join('\n\n')}${exported}\n`;
  }

  #fresh(words: string): string {
    const base = words.replace(/[^a-z\d]+([a-z\d]?)/gi, (_, next: string) => next.toUpperCase());
    let name = base;
    let suffix = this.#suffixes.get(base) ?? 1;
    while (this.#taken.has(name)) name = `${base}${++suffix}`;
    this.#suffixes.set(base, suffix);
    this.#taken.add(name);
    return name;
  }
}

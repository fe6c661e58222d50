import { ANY_VALUE, Element, type Tree } from '../../html/items.js';
import type { Namespace } from '../../tree/tag.js';
import type { Made } from '../evaluate/values.js';
import type { Branch } from './branch.js';

export interface SketchedAttributes {
  readonly values: Map<string, string>;
  /** Those whose value, or presence, is not known. */
  readonly unknown: Set<string>;
  /** By the name in HTML, the name in the source. */
  readonly written: Map<string, string>;
}

/** An element of which not all may be known, for the rules of `validate` to read. */
export class Sketch extends Element {
  /** The sides of choices that were taken for its own attributes and children. */
  readonly decisions: Branch[] = [];

  constructor(
    readonly made: Made,
    namespace: Namespace,
    readonly sketched: SketchedAttributes,
    readonly branch: Branch,
    /** Whether to answer that it has any attribute that it is asked about. */
    readonly hasAll: boolean,
    holder: Element | Tree,
  ) {
    const { file, node } = made.site;
    const place = { startOffset: node.start, file: file.path };
    super(made.name, namespace, sketched.values, place, holder);
  }

  /** The tree keeps an index of ids, which would lack this one. */
  #mayHave(name: string): boolean {
    return this.hasAll && name !== 'id';
  }

  override has(name: string): boolean {
    return this.#mayHave(name) || super.has(name);
  }

  override get(name: string): string | undefined {
    return super.get(name) ?? (this.#mayHave(name) ? ANY_VALUE : undefined);
  }

  override keyword(name: string): string | undefined {
    return super.keyword(name) ?? (this.#mayHave(name) ? ANY_VALUE : undefined);
  }
}

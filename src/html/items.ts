// The tree that the rules read. Parsed text and built nodes are both brought into this form.
import { model } from '../generated/model/index.js';
import { elementKey } from '../model/lookup.js';
import { isCustomName } from '../model/parsing.js';
import { shown } from '../model/quoting.js';
import type { ElementModel } from '../model/types.js';
import type { Namespace } from '../tree/tag.js';
import type { Attributes } from './attributes.js';
import { cached } from './cached.js';
import { lower } from './text.js';

export interface Place {
  /** Sorts findings. */
  readonly startOffset: number;
  readonly startLine?: number;
  readonly startCol?: number;
  readonly file?: string;
  /** Names the embedded markup that the place stands for, such as `srcdoc`. */
  readonly inside?: string;
}

/** A page, a fragment or the contents of a template: the reach of an id. */
export class Tree {
  readonly children: Item[] = [];
  /** In tree order, without the contents of templates. */
  readonly elements: Element[] = [];
  /** The first element with each id. */
  readonly ids = new Map<string, Element>();

  constructor(
    readonly kind: 'page' | 'srcdoc' | 'fragment' | 'template',
    /** The `template` or `iframe` that holds it. */
    readonly host?: Element,
  ) {}

  /** Whether part of it is yet to come, and may hold anything. */
  hasPending = false;

  /** Whether it is only what a script copies and fills in, as a shadow root is not. */
  get isPattern(): boolean {
    return this.kind === 'template' && !this.host!.has('shadowrootmode');
  }

  /** Whether what is not in it is nowhere. */
  get isWhole(): boolean {
    return (this.kind === 'page' || this.kind === 'srcdoc') && !this.hasPending;
  }
}

export interface Text {
  readonly kind: 'text';
  readonly text: string;
  readonly place: Place;
}

export type Item = Element | Text | { readonly kind: 'pending' };

/** For `lint`: a value that is not known, and matches every selector. No parsed text holds a NUL. */
export const ANY_VALUE = '\0';

/** What all elements of one name have in common. They share it, as a page may have millions. */
interface Species {
  readonly name: string;
  readonly namespace: Namespace;
  readonly key: string;
  readonly model: ElementModel | undefined;
}

const KNOWN = new Map<string, Species>(
  Object.entries(model.elements).map(([key, model]) => [
    key,
    { name: model.name, namespace: model.namespace, key, model },
  ]),
);

function speciesOf(name: string, namespace: Namespace): Species {
  const key = elementKey(name, namespace);
  const known = KNOWN.get(key);
  // The parser reads `<svg:a>` as an HTML element of that name.
  if (known?.namespace === namespace) return known;
  const isCustom = namespace === 'html' && isCustomName(name);
  return { name, namespace, key, model: isCustom ? model.elements['#custom'] : undefined };
}

const longKeywords = cached<Element, Map<string, string>>(() => new Map());

export class Element {
  readonly #species: Species;
  children: Item[] = [];
  readonly parent: Element | undefined;
  readonly tree: Tree;

  /** Adds itself to `holder`. */
  constructor(
    name: string,
    namespace: Namespace,
    readonly attributes: Attributes,
    readonly place: Place,
    holder: Element | Tree,
  ) {
    this.#species = speciesOf(name, namespace);
    this.parent = holder instanceof Element ? holder : undefined;
    this.tree = holder instanceof Element ? holder.tree : holder;
    holder.children.push(this);
    this.tree.elements.push(this);
    const id = attributes.get('id');
    if (id && !this.tree.ids.has(id)) this.tree.ids.set(id, this);
  }

  get kind(): 'element' {
    return 'element';
  }

  get name(): string {
    return this.#species.name;
  }

  get namespace(): Namespace {
    return this.#species.namespace;
  }

  /** The name, with a prefix outside HTML. */
  get key(): string {
    return this.#species.key;
  }

  get model(): ElementModel | undefined {
    return this.#species.model;
  }

  get isCustom(): boolean {
    return this.model?.name === '#custom';
  }

  /** For messages. */
  get tag(): string {
    return `<${shown(this.name)}>`;
  }

  /** The text of its own children. */
  get text(): string {
    return this.children.map((child) => (child.kind === 'text' ? child.text : '')).join('');
  }

  get hasPending(): boolean {
    return this.children.some((child) => child.kind === 'pending');
  }

  get childElements(): Element[] {
    return this.children.filter((child) => child.kind === 'element');
  }

  has(name: string): boolean {
    return this.attributes.has(name);
  }

  get(name: string): string | undefined {
    return this.attributes.get(name);
  }

  /** The value in lower case. */
  keyword(name: string): string | undefined {
    const value = this.attributes.get(name);
    if (!value || value.length < 100) return value && lower(value);
    // Each child or label may ask again.
    const known = longKeywords(this);
    if (!known.has(name)) known.set(name, lower(value));
    return known.get(name);
  }
}

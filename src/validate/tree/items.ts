// The tree that the rules read. Parsed text and built nodes are both brought into this form.
import { model } from '../../generated/model/index.js';
import { elementKey } from '../../model/lookup.js';
import { isCustomName } from '../../model/parsing.js';
import type { ElementModel } from '../../model/types.js';
import type { Namespace } from '../../tree/tag.js';
import { cached } from '../cached.js';
import { lower, shown } from '../text.js';

/** A parsed node's `Start` is one, and needs no copying. */
export interface Place {
  /** Sorts findings. */
  readonly startOffset: number;
  readonly startLine?: number;
  readonly startCol?: number;
  readonly file?: string;
  readonly attributeStarts?: readonly number[] | undefined;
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

const MODELS = new Map(Object.entries(model.elements));

const longKeywords = cached<Element, Map<string, string>>(() => new Map());

export class Element {
  readonly kind = 'element';
  /** The name, with a prefix outside HTML. */
  readonly key: string;
  readonly model: ElementModel | undefined;
  children: Item[] = [];
  readonly parent: Element | undefined;
  readonly tree: Tree;

  /** Adds itself to `holder`. */
  constructor(
    readonly name: string,
    readonly namespace: Namespace,
    readonly attributes: ReadonlyMap<string, string>,
    readonly place: Place,
    holder: Element | Tree,
  ) {
    this.key = elementKey(name, namespace);
    // The parser reads `<svg:a>` as an HTML element of that name.
    const known = MODELS.get(this.key);
    this.model =
      known?.namespace === namespace
        ? known
        : MODELS.get(namespace === 'html' && isCustomName(name) ? '#custom' : '');
    this.parent = holder instanceof Element ? holder : undefined;
    this.tree = holder instanceof Element ? holder.tree : holder;
    holder.children.push(this);
    this.tree.elements.push(this);
    const id = attributes.get('id');
    if (id && !this.tree.ids.has(id)) this.tree.ids.set(id, this);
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

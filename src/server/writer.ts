import {
  addElement,
  DOCTYPE,
  isDocument,
  openTag,
  startsWithNewline,
  writeChildren,
} from '../render/serialize.js';
import { toChildren } from '../tree/children.js';
import { fail, failTooDeep, MAX_DEPTH } from '../tree/errors.js';
import { Leaf } from '../tree/leaf.js';
import {
  attributesOf,
  childrenOf,
  ElementNode,
  originOf,
  Pending,
  tagOf,
  type Child,
} from '../tree/nodes.js';
import { DROPS_NEWLINE, SCRIPT, STYLE, VOID } from '../tree/tag.js';
import { Deferred } from './defer.js';
import type { Loader } from './loader.js';
import { Draft, type Output, type Sink } from './output.js';
import type { Patches } from './patches.js';
import { placeIn, ROOT, takesPatch, takesPlaceholder, wrappersFor, type Place } from './place.js';
import { settle } from './settle.js';
import { documentIn, isSmall } from './sizes.js';

/** What the writers of one stream share. */
export interface Page {
  readonly output: Output;
  readonly patches: Patches;
  readonly sourceMap: boolean;
}

/** Writes a page in document order. The content of each `defer` gets a writer of its own. */
export class Writer {
  readonly #page: Page;
  readonly #sink: Sink;
  readonly #loader: Loader;
  readonly #outer: Writer | undefined;
  readonly #deferrals = new Set<Promise<void>>();
  /** Patches that are ready, and wait for a point where they can be written. */
  readonly #ready: (() => string)[] = [];
  #passesPatches = false;
  /** Leading comments, kept back until it is known whether a doctype goes before them. */
  #prologue: string | undefined;
  /** A start tag whose ending depends on the first thing in the element. */
  #unfinished: 'foreign' | 'newline' | undefined;

  constructor(page: Page, sink: Sink, loader: Loader, outer?: Writer) {
    this.#page = page;
    this.#sink = sink;
    this.#loader = loader;
    this.#outer = outer;
  }

  async document(roots: readonly Child[]): Promise<void> {
    this.#prologue = '';
    await this.#children(roots, ROOT);
    this.#endPrologue(false);
    await this.#finishDeferrals();
  }

  async #children(children: readonly Child[], place: Place): Promise<void> {
    if (place === ROOT && isDocument(children)) {
      if (this.#outer) fail('defer() cannot hold <html>: defer a part of the page');
      this.#endPrologue(true);
    }
    let index = this.#run(children, 0, place);
    while (index < children.length) {
      const child = children[index]!;
      if (this.#sink.room <= 0) await this.#sink.drain();
      if (child instanceof Deferred) await this.#defer(child, place);
      else if (child instanceof Pending) await this.#pending(child, place);
      else if (this.#isWhole(child)) this.#whole(child, place);
      else await this.#element(child as ElementNode, place);
      index = this.#run(children, index + 1, place);
    }
    if (this.#sink.room <= 0) await this.#sink.drain();
  }

  #isWhole(child: Child): boolean {
    return !(child instanceof ElementNode) || (isSmall(child) && !this.#endsPage(child));
  }

  /** For speed: writes small elements together, up to a full sink. Returns the next child's index. */
  #run(children: readonly Child[], start: number, { depth }: Place): number {
    const { room } = this.#sink;
    let html = '';
    let index = start;
    try {
      for (; index < children.length && html.length < room; index++) {
        const child = children[index];
        if (!(child instanceof ElementNode && this.#isWhole(child))) break;
        html = addElement(html, child, this.#page.sourceMap, depth);
      }
    } finally {
      // What came before a failure is sent too.
      if (html) this.#write(html);
    }
    return index;
  }

  #whole(child: Child, { element, depth }: Place): void {
    const html = writeChildren([child], element, this.#page.sourceMap, depth);
    if (this.#prologue !== undefined && mayPrecedeRoot(child)) this.#prologue += html;
    else this.#write(html);
  }

  async #pending(pending: Pending, place: Place): Promise<void> {
    const open = !this.#outer && takesPatch(place);
    this.#passPatches(open);
    await this.#loader.read(pending, place.parent, async (batch) => {
      this.#passPatches(false);
      await this.#children(batch, place);
      this.#passPatches(open);
    });
    this.#passPatches(false);
  }

  async #element(node: ElementNode, place: Place): Promise<void> {
    const { name, namespace, flags } = tagOf(node);
    if (place.depth >= MAX_DEPTH) failTooDeep(name, originOf(node));
    // Code is escaped as one text, and a document in an attribute is part of the start tag.
    if (flags & (SCRIPT | STYLE | VOID) || holdsDocument(node)) {
      const [settled] = await settle([node], place.parent, this.#loader, place.depth);
      return this.#whole(settled!, place);
    }
    const foreign = namespace !== 'html';
    this.#write(openTag(node, this.#page.sourceMap) + (foreign ? '' : '>'));
    this.#unfinished = foreign ? 'foreign' : flags & DROPS_NEWLINE ? 'newline' : undefined;
    await this.#children(childrenOf(node), placeIn(node, place));
    if (this.#endsPage(node)) await this.#finishDeferrals();
    const selfClosing = this.#unfinished === 'foreign';
    this.#unfinished = undefined;
    this.#write(selfClosing ? '/>' : `</${name}>`);
  }

  /** Patches go before `</body>`, as nothing is valid after it. */
  #endsPage(node: ElementNode): boolean {
    return this.#page.patches.areUsed && !this.#outer && /^(body|html)$/.test(node.tag);
  }

  async #defer(deferred: Deferred, place: Place): Promise<void> {
    if (!takesPlaceholder(place)) {
      const content = await settle([deferred], place.parent, this.#loader, place.depth);
      return this.#children(content, place);
    }
    const { id, start, end } = this.#page.patches.placeholder();
    this.#write(start);
    await this.#children(toChildren(place.parent, deferred.fallback), place);
    this.#write(end);
    const deferral = this.#fill(id, deferred, place).then(
      () => void this.#deferrals.delete(deferral),
      this.#loader.stop,
    );
    this.#deferrals.add(deferral);
  }

  #fill(id: number, deferred: Deferred, place: Place): Promise<void> {
    const { output, patches } = this.#page;
    return this.#loader.recover(deferred, place.parent, async (content, loader) => {
      const draft = new Draft(output);
      const writer = new Writer(this.#page, draft, loader, this);
      await writer.#children(content, place);
      // A `defer` inside this one may still fail, and `onError` then replaces all of it.
      const keep = deferred.onError !== undefined && writer.#deferrals.size > 0;
      this.#patch(() => patches.fill(id, draft.text, wrappersFor(place), keep));
      await writer.#finishDeferrals();
      if (keep) this.#patch(() => patches.release(id));
    });
  }

  async #finishDeferrals(): Promise<void> {
    this.#passPatches(true);
    await this.#loader.wait(Promise.all(this.#deferrals));
    this.#passPatches(false);
  }

  /** An inner writer passes patches on only once its own text, with their placeholders, has gone. */
  #patch(markup: () => string): void {
    if (!this.#passesPatches) this.#ready.push(markup);
    else if (this.#outer) this.#outer.#patch(markup);
    else this.#write(markup());
  }

  #passPatches(pass: boolean): void {
    this.#passesPatches = pass;
    if (pass && this.#ready.length) for (const markup of this.#ready.splice(0)) this.#patch(markup);
  }

  #write(html: string): void {
    this.#endPrologue(false);
    if (this.#unfinished === 'foreign') this.#sink.write('>');
    else if (!html) return;
    else if (this.#unfinished && startsWithNewline(html)) this.#sink.write('\n');
    this.#unfinished = undefined;
    this.#sink.write(html);
  }

  #endPrologue(doctype: boolean): void {
    if (this.#prologue === undefined) return;
    this.#sink.write((doctype ? DOCTYPE : '') + this.#prologue);
    this.#prologue = undefined;
  }
}

function mayPrecedeRoot(child: Child): boolean {
  if (typeof child === 'string') return !child.trim();
  return child instanceof Leaf && child.kind === 'comment';
}

function holdsDocument(node: ElementNode): boolean {
  return attributesOf(node).some(documentIn);
}

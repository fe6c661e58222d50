import { escapeAttribute } from '../tree/escape.js';

const MARK = 'tagwright:';

/**
 * Runs in the page, called from a script that follows a template. It moves the template's content
 * between a placeholder's two comments, then takes away the script, the template and, unless
 * `keep` is set, the comments. With no `depth` there is no template, and only the comments go.
 *
 * Rows straight in a `table` get the `tbody` that the parser would imply, which is also why the
 * two comments may have different parents. It is text so that no bundler rewrites it.
 */
const SWAP = `
  self.$tagwright = ((marks) => (id, depth, keep) => {
    const script = document.currentScript, template = script.previousSibling;
    script.remove();
    id = '${MARK}' + id;
    if (!marks[id]) {
      const walker = document.createTreeWalker(document, 128);
      for (let node; (node = walker.nextNode()); ) {
        if (node.data.includes('${MARK}')) marks[node.data] = node;
      }
    }
    const start = marks[id], end = marks['/' + id];
    if (depth >= 0) template.remove();
    if (!start?.isConnected || !end?.isConnected) return;
    if (depth >= 0) {
      let from = template.content;
      while (depth--) from = from.firstChild;
      const range = new Range();
      range.setStartAfter(start);
      range.setEndBefore(end);
      range.deleteContents();
      for (const node of [...from.childNodes]) {
        const parent = end.parentNode;
        if (parent.localName == 'table' && node.localName == 'tr') {
          parent.insertBefore(document.createElement('tbody'), end).append(end);
        } else if (parent.localName == 'tbody' && /^t(body|foot)$/.test(node.localName)) {
          parent.after(end);
        }
        end.before(node);
      }
    }
    if (!keep) start.remove(), end.remove();
  })({});`;

/** The markup of one stream's placeholders, and of the patches that fill them. */
export class Patches {
  readonly #scriptTag: string;
  #count = 0;
  #defined = false;

  constructor(nonce: string | undefined) {
    this.#scriptTag = nonce ? `<script nonce="${escapeAttribute(nonce)}">` : '<script>';
  }

  /** Whether any placeholder has been written. */
  get areUsed(): boolean {
    return this.#count > 0;
  }

  placeholder(): { id: number; start: string; end: string } {
    const id = ++this.#count;
    return { id, start: `<!--${MARK}${id}-->`, end: `<!--/${MARK}${id}-->` };
  }

  /** With `keep`, the placeholder can be filled again until it is released. */
  fill(id: number, html: string, wrappers: readonly string[], keep: boolean): string {
    const wrapped = wrappers.reduceRight((inner, name) => `<${name}>${inner}</${name}>`, html);
    return `<template>${wrapped}</template>${this.#call(id, wrappers.length, +keep)}`;
  }

  release(id: number): string {
    return this.#call(id);
  }

  #call(...args: number[]): string {
    const definition = this.#defined ? '' : SWAP.replace(/\n */g, '');
    this.#defined = true;
    return `${this.#scriptTag}${definition}$tagwright(${args.join()})</script>`;
  }
}

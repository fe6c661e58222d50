import { addSegment, GenMapping, toEncodedMap } from '@jridgewell/gen-mapping';
import { render } from '../render/render.js';
import { DOCTYPE, isDocument, openTag, writeChildren } from '../render/serialize.js';
import { NO_PARENT, toChildren } from '../tree/children.js';
import { childrenOf, ElementNode, originOf, tagOf, type Child } from '../tree/nodes.js';
import type { Origin } from '../tree/origin.js';
import { SCRIPT, STYLE } from '../tree/tag.js';
import type { Anything } from '../types/content.js';

export interface SourceMapOptions {
  /** Indents as `render` does. */
  readonly pretty?: boolean | undefined;
  /** The name of the HTML file, for the map's `file` field. */
  readonly file?: string | undefined;
}

/** A version 3 source map. Its sources are relative to the project, and its names are components. */
export interface HtmlSourceMap {
  version: 3;
  file?: string;
  sources: string[];
  names: string[];
  mappings: string;
}

export interface MappedHtml {
  /** Exactly what `render` returns. */
  readonly html: string;
  readonly map: HtmlSourceMap;
}

/**
 * Writes a node as plain HTML, with a source map from each character to the call that made it.
 *
 * @example
 * const { html, map } = renderWithSourceMap(page, { file: 'index.html' });
 * await writeFile('index.html.map', JSON.stringify(map));
 */
export function renderWithSourceMap(node: Anything, options?: SourceMapOptions): MappedHtml {
  const html = render(node, { pretty: options?.pretty });
  const roots = toChildren(NO_PARENT, [node]);
  const mapper = new Mapper(html);
  if (isDocument(roots)) {
    const root = roots.find((child) => isDocument([child])) as ElementNode;
    mapper.claim(DOCTYPE, originOf(root));
  }
  claimChildren(mapper, roots, undefined);
  const { sources, names, mappings } = toEncodedMap(mapper.map);
  const file = options?.file === undefined ? {} : { file: options.file };
  return {
    html,
    map: { version: 3, ...file, sources: sources as string[], names: [...names], mappings },
  };
}

/** Text, and an element with no position of its own, belong to the element around them. */
function claimChildren(mapper: Mapper, children: readonly Child[], outer: Origin | undefined) {
  for (const child of children) {
    if (!(child instanceof ElementNode)) {
      mapper.claim(writeChildren([child], undefined, false, 0), outer);
      continue;
    }
    const own = originOf(child);
    const origin = {
      source: own?.source ?? outer?.source,
      components: own?.components ?? outer?.components,
    };
    if (!childrenOf(child).length || tagOf(child).flags & (SCRIPT | STYLE)) {
      mapper.claim(writeChildren([child], undefined, false, 0), origin);
    } else {
      mapper.claim(`${openTag(child, false)}>`, origin);
      claimChildren(mapper, childrenOf(child), origin);
      mapper.claim(`</${child.tag}>`, origin);
    }
  }
}

/** Follows finished HTML piece by piece. Only white space can lie between two pieces. */
class Mapper {
  readonly map = new GenMapping();
  #offset = 0;
  #line = 0;
  #lineStart = 0;

  constructor(readonly html: string) {}

  claim(piece: string, origin: Origin | undefined): void {
    const { html } = this;
    const start = html.indexOf(piece, this.#offset);
    for (const end = start + piece.length; this.#offset < end; this.#offset++) {
      // A look-up never leaves its line, so each line needs a segment at its start.
      if (this.#offset === start || this.#offset === this.#lineStart) this.#mark(origin);
      const character = html[this.#offset];
      if (character === '\n' || (character === '\r' && html[this.#offset + 1] !== '\n')) {
        this.#line++;
        this.#lineStart = this.#offset + 1;
      }
    }
  }

  #mark(origin: Origin | undefined): void {
    const column = this.#offset - this.#lineStart;
    const found = /^(.*):(\d+):(\d+)$/s.exec(origin?.source ?? '');
    if (!found) return addSegment(this.map, this.#line, column);
    const place = [found[1]!, +found[2]! - 1, +found[3]! - 1] as const;
    const name = origin?.components?.at(-1);
    if (name) addSegment(this.map, this.#line, column, ...place, name);
    else addSegment(this.map, this.#line, column, ...place);
  }
}

// Which parts of other components are worth drawing, when the question is what is wrong in one
// function. Drawing them all would take as long for each page as for the whole app.
import { cached } from '../../html/cached.js';
import type { ElementModel } from '../../model/types.js';
import { namesRenderedBy } from '../evaluate/components.js';
import type { Modules } from '../evaluate/modules.js';
import {
  nameAt,
  partsOf,
  type Frame,
  type Made,
  type Use,
  type Value,
} from '../evaluate/values.js';
import type { Site } from '../project/source-file.js';
import type { Sketch } from './sketch.js';

/** An ancestor whose rules reach to any depth. */
export interface Reach {
  /** See `topOf`. */
  readonly top: Frame;
  /** The elements that it does not allow, if there are only a few. */
  readonly names: readonly string[] | undefined;
}

/** What is known of some markup without rendering the components in it. */
interface Traits {
  /** The `topOf` that all of it has. */
  top: Frame | 'several' | undefined;
  /** Whether it may be wrong in one use and not in another: it has an id, or a tag that is chosen. */
  isNotable: boolean;
}

const PLAIN: Traits = { top: undefined, isNotable: false };

const bannedBy = cached(({ name, bans }: ElementModel): string[] | undefined => {
  const always = bans.filter((ban) => !ban.when);
  // The parser looks for an open `p` from any depth, and a label for its controls.
  if (name === 'p' || name === 'label' || always.some((ban) => ban.group === 'interactive content'))
    return undefined;
  return always.map((ban) => ban.label);
});

export class Relevance {
  readonly #traits = new Map<Value, Traits>();

  constructor(
    readonly root: Frame,
    readonly modules: Modules,
  ) {}

  /** The call that the root made on the way to `frame`. Two elements meet in the root if theirs differ. */
  topOf(frame: Frame): Frame {
    const { root } = this;
    return frame === root || !frame.parent || frame.parent === root
      ? frame
      : this.topOf(frame.parent);
  }

  /** Adds an element to the ancestors whose rules reach its descendants, if its own do. */
  reachingInto({ model, made }: Sketch, reaching: readonly Reach[]): readonly Reach[] {
    const names = model ? bannedBy(model) : [];
    return names?.length === 0 ? reaching : [...reaching, { top: this.topOf(made.frame), names }];
  }

  isNotable(value: Value): boolean {
    return this.#traitsOf(value).isNotable;
  }

  /** Whether what a component renders, or what an element holds, can clash with markup from elsewhere. */
  matters(value: Made | Use, parent: Sketch | undefined, reaching: readonly Reach[]): boolean {
    const top = this.topOf(value.frame);
    if (top === this.root || this.#traitsOf(value).top !== top) return true;
    if (this.isNotable(value)) return true;
    if (value.kind === 'use' && parent && this.topOf(parent.made.frame) !== top) return true;
    return reaching.some(
      ({ top: other, names }) => other !== top && (!names || this.#mayRender(value, names)),
    );
  }

  #mayRender(start: Value, names: readonly string[]): boolean {
    const values = new Set([start]);
    for (const value of values) {
      if (value.kind === 'made' && value !== start && names.includes(value.name)) return true;
      if (value.kind === 'use') {
        if (value.component.kind === 'native') return true;
        const rendered = namesRenderedBy(value.component, this.modules);
        if (names.some((name) => rendered.has(name))) return true;
      }
      for (const part of partsOf(value)) values.add(part);
    }
    return false;
  }

  #traitsOf(value: Value): Traits {
    if (value.kind === 'constant' || value.kind === 'unknown') return PLAIN;
    let traits = this.#traits.get(value);
    if (traits) return traits;
    const isMarkup =
      value.kind === 'made' ||
      value.kind === 'use' ||
      (value.kind === 'closure' &&
        value.frame === this.root &&
        value.variables.file.survey.hasJsx(value.node));
    traits = {
      top: isMarkup ? this.topOf(value.frame) : undefined,
      isNotable: value.kind === 'made' && isNotable(value),
    };
    // Set first, since an object may hold itself.
    this.#traits.set(value, traits);
    for (const part of partsOf(value)) {
      const { top, isNotable: holdsNotable } = this.#traitsOf(part);
      if (top) traits.top = !traits.top || traits.top === top ? top : 'several';
      // Whether `<Text {...props}><div /></Text>` is wrong shows only once the props are known.
      traits.isNotable ||= holdsNotable || (!!top && value.kind === 'use' && hasSpread(value.site));
    }
    return traits;
  }
}

function isNotable({ name, syntax, attributes, site }: Made): boolean {
  // Builder calls are all drawn, since every rule of `validate` is an error there.
  if (syntax === 'builder' || name === 'main') return true;
  return attributes.properties.get('id')?.kind === 'constant' || nameAt(site) !== name;
}

const hasSpread = ({ node }: Site): boolean =>
  node.type === 'JSXElement' &&
  node.openingElement.attributes.some(({ type }) => type === 'JSXSpreadAttribute');

// Draws one state of some markup as a tree that the rules of `validate` can read.
import type { Node } from 'oxc-parser';
import { Element, Tree } from '../../html/items.js';
import { asParsed } from '../../render/as-parsed.js';
import { expand } from '../evaluate/components.js';
import {
  FALSY,
  partsOf,
  TRUE,
  UNDEFINED,
  type Entry,
  type Frame,
  type Made,
  type Value,
} from '../evaluate/values.js';
import { attributesOf } from './attributes.js';
import type { Branch } from './branch.js';
import { sidesToDraw } from './doubt.js';
import type { Facts } from './facts.js';
import { isFilledIn, isHoisted, isXml, namespaceIn } from './jsx-elements.js';
import type { Reach, Relevance } from './relevance.js';
import { Sketch } from './sketch.js';

/** Past this many values inside one another, what is further in is unknown. */
const DEEPEST = 600;

/** So is what comes after this many elements and components of one call or use. */
const MOST_FROM_ONE_CALL = 1000;

/** What all drawings for one function share. */
export interface Subject {
  readonly relevance: Relevance;
  /** The elements that hold no choice and have been drawn, by the branch that they were on. */
  readonly settled: Map<Made, Branch>;
  /** The markup that some drawing has reached. */
  readonly reached: Set<Node>;
  /** How many more values may be drawn. After that, only the function's own are. */
  budget: number;
  /** How many of its own. */
  readonly reserve: number;
}

export interface Manner {
  readonly facts: Facts;
  /** What is done with a choice that the facts leave open. */
  readonly undecided: 'decide' | 'unknown' | 'both';
  /** See `attributesOf`. */
  readonly isGenerous: boolean;
}

interface Spot {
  readonly holder: Sketch | Tree;
  readonly branch: Branch;
  readonly depth: number;
  readonly reaching: readonly Reach[];
  /** Whether this is the second turn of a loop, whose choices need not go as in the first. */
  readonly isRepeat: boolean;
}

export class Drawing {
  readonly trees: Tree[] = [];
  /** The attributes that are unknown on some element. `*` stands for any. */
  readonly unknownAttributes: Set<string> = new Set();
  /** The elements whose children are there any number of times. */
  readonly looping: Set<Element> = new Set();
  readonly #settling: [Made, Branch][] = [];
  readonly #drawnFrom = new Map<Frame, number>();
  #choices = 0;

  constructor(
    readonly subject: Subject,
    readonly manner: Manner,
    value: Value,
    trunk: Branch,
  ) {
    const isPage = value.kind === 'made' && value.name === 'html' && value.syntax === 'builder';
    const holder = this.#plant(isPage ? 'page' : 'fragment');
    this.#draw(value, { holder, branch: trunk, depth: 0, reaching: [], isRepeat: false });
    // Only now, since one element may stand in two places of a drawing.
    for (const [made, branch] of this.#settling) subject.settled.set(made, branch);
  }

  #plant(kind: Tree['kind'], host?: Element): Tree {
    const tree = new Tree(kind, host);
    this.trees.push(tree);
    return tree;
  }

  #draw(value: Value, outer: Spot): void {
    if (value.kind === 'constant') {
      if (value.value !== '' && /^(?:string|number|bigint)$/.test(typeof value.value))
        addText(outer.holder, `${value.value}`);
      return;
    }
    if (!this.#canAfford(value) || outer.depth > DEEPEST) return addHole(outer.holder);
    const spot = { ...outer, depth: outer.depth + 1 };
    switch (value.kind) {
      case 'made':
        return this.#drawElement(value, spot);
      case 'list':
        return this.#drawEntries(value.entries, spot);
      case 'choice':
        return this.#drawEither(value.test, value.yes, value.no, spot);
      case 'use': {
        const { relevance, reached } = this.subject;
        const parent = spot.holder instanceof Sketch ? spot.holder : undefined;
        if (!relevance.matters(value, parent, spot.reaching)) return addHole(spot.holder);
        reached.add(value.site.node);
        return this.#draw(expand(value, relevance.modules), spot);
      }
      case 'unknown':
        if (!value.type) return addHole(spot.holder);
        if (value.knownText) addText(spot.holder, value.knownText);
        // Text that is not known may be any text, and holds no elements.
        return void spot.holder.children.push(PENDING);
      default:
        return addHole(spot.holder);
    }
  }

  /** No one component may use up what its siblings need, nor all of them what the function does. */
  #canAfford(value: Value): boolean {
    const { subject } = this;
    const { relevance } = subject;
    const top = (value.kind === 'made' || value.kind === 'use') && relevance.topOf(value.frame);
    if (!top || top === relevance.root) return subject.budget-- > -subject.reserve;
    const count = (this.#drawnFrom.get(top) ?? 0) + 1;
    this.#drawnFrom.set(top, count);
    return count <= MOST_FROM_ONE_CALL && subject.budget-- > 0;
  }

  #drawEntries(entries: readonly Entry[], spot: Spot): void {
    const drawOne = ({ when, value }: Entry, at: Spot): void =>
      when === TRUE ? this.#draw(value, at) : this.#drawEither(when, value, UNDEFINED, at);
    let start = 0;
    entries.forEach((entry, index) => {
      if (entry.loop !== entries[index - 1]?.loop) start = index;
      drawOne(entry, spot);
      if (!entry.loop || entry.loop === entries[index + 1]?.loop) return;
      if (spot.holder instanceof Element) this.looping.add(spot.holder);
      // A second turn shows what clashes with itself, such as a fixed id.
      if (spot.isRepeat) return;
      for (const again of entries.slice(start, index + 1))
        drawOne(again, { ...spot, isRepeat: true });
    });
  }

  #drawEither(test: Value, yes: Value, no: Value, spot: Spot): void {
    if (spot.isRepeat) return void spot.holder.children.push(PENDING);
    const sides = sidesToDraw(test, yes, no);
    const branch = this.#decide(test, spot.branch);
    if (branch) {
      if (spot.holder instanceof Sketch) spot.holder.decisions.push(branch);
      this.#draw(sides[branch.outcome![1] ? 0 : 1], { ...spot, branch });
    } else if (this.manner.undecided === 'both') {
      for (const side of sides) this.#draw(side, spot);
    } else {
      addHole(spot.holder);
    }
  }

  #decide(test: Value, from: Branch): Branch | undefined {
    const { facts, undecided } = this.manner;
    this.#choices++;
    const outcome =
      facts.truthOf(test) ??
      (undecided === 'decide'
        ? [true, false].find((each) => facts.assume([[test, each]]))
        : undefined);
    return outcome === undefined ? undefined : from.take(test, outcome);
  }

  /** Leaves markup unchecked, here and on its own. */
  #passOver(made: Made, { holder }: Spot): void {
    addHole(holder);
    const values = new Set<Value>([made]);
    for (const value of values) {
      if (value.kind === 'made' || value.kind === 'use') this.subject.reached.add(value.site.node);
      for (const part of partsOf(value)) values.add(part);
    }
  }

  #drawElement(made: Made, spot: Spot): void {
    const parent = spot.holder instanceof Sketch ? spot.holder : undefined;
    const namespace = made.namespace ?? namespaceIn(parent, made.name);
    if (isHoisted(made, namespace, parent)) return;
    if (isXml(made)) return this.#passOver(made, spot);
    const { relevance, reached, settled } = this.subject;
    const { facts, isGenerous } = this.manner;
    reached.add(made.site.node);

    const decisions: Branch[] = [];
    const decide = (given: Value): Value => {
      let [value, branch] = [given, spot.branch];
      while (value.kind === 'choice' && !spot.isRepeat) {
        const next = this.#decide(value.test, branch);
        if (!next) break;
        decisions.push((branch = next));
        value = next.outcome![1] ? value.yes : value.no;
      }
      return value.kind === 'unknown' && !value.type && facts.truthOf(value) === false
        ? FALSY
        : value;
    };
    const sketched = attributesOf(made, namespace, { decide, isGenerous });
    const isOpen = !!made.attributes.rest;
    const element = new Sketch(
      made,
      namespace,
      sketched,
      spot.branch,
      isOpen && isGenerous,
      spot.holder,
    );
    element.decisions.push(...decisions);
    for (const name of sketched.unknown) this.unknownAttributes.add(name);
    if (isOpen) this.unknownAttributes.add('*');

    const holder = element.model?.apart ? this.#plant('template', element) : element;
    if (made.syntax !== 'builder' && isFilledIn(made)) addHole(holder);
    if (made.children.kind === 'constant') return this.#draw(made.children, { ...spot, holder });
    // What was drawn before can clash only with itself, as an id does.
    const isOld = spot.isRepeat || settled.get(made) === spot.branch;
    if (isOld ? !relevance.isNotable(made) : !relevance.matters(made, parent, spot.reaching))
      return addHole(holder);
    const choices = this.#choices;
    const reaching = relevance.reachingInto(element, spot.reaching);
    this.#draw(made.children, { ...spot, holder, reaching });
    if (choices === this.#choices && !decisions.length && !spot.isRepeat)
      this.#settling.push([made, spot.branch]);
  }
}

const PENDING = { kind: 'pending' } as const;

function addHole(holder: Element | Tree): void {
  holder.children.push(PENDING);
  (holder instanceof Element ? holder.tree : holder).hasPending = true;
}

function addText(holder: Element | Tree, text: string): void {
  const last = holder.children.at(-1);
  const before = last?.kind === 'text' ? holder.children.pop() && last.text : '';
  const place = holder instanceof Element ? holder.place : { startOffset: 0 };
  holder.children.push({ kind: 'text', text: before + asParsed(text), place });
}

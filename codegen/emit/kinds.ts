// What each element counts as to its parent, and which of those kinds each parent takes.
import { toAutomaton } from '../../src/model/automaton.js';
import type { ContentCase, Model, Selector } from '../../src/model/types.js';
import { attributesTested, isAlways, isNever, not, some, testsOf } from '../model/logic.js';
import { conditionWords, listWords, nodeWords } from '../model/words.js';
import { unique, uniqueBy } from '../records.js';
import { residue, testsParent } from './conditions.js';

/** A kind that an element takes when its attributes make it unfit for some parents. */
export interface Mark {
  readonly kind: string;
  readonly when: Selector;
}

/** A kind that an element takes when its children make it fit only for some parents. */
export interface Context {
  readonly kind: string;
  readonly content: ContentCase;
}

const isSubset = (part: readonly string[], whole: readonly string[]): boolean =>
  part.every((kind) => whole.includes(kind));

export function termsOf({ grammar, intermixed }: ContentCase): Selector[] {
  return [
    ...toAutomaton(grammar).steps.map((step) => step.selector),
    ...(intermixed ? [intermixed] : []),
  ];
}

const isTransparent = (selector: Selector): boolean =>
  testsOf(selector).some((test) => test.kind === 'transparent');

export class Kinds {
  /** Why a parent refuses a kind, by `kind in parent`, where its content model does not tell. */
  readonly reasons = new Map<string, string>();
  private readonly keys: readonly string[];
  private readonly terms: readonly [parent: string, term: Selector][];
  private readonly marks = new Map<string, Mark[]>();
  private readonly matchCache = new Map<Selector, Map<string, Selector>>();
  private readonly contextCache = new Map<string, Context[]>();

  constructor(private readonly model: Model) {
    this.keys = Object.keys(model.elements);
    this.terms = this.allTerms();
    for (const [parent, term] of this.terms) {
      for (const [key, condition] of this.matches(term)) {
        for (const [when] of this.objections(key, condition, parent)) this.markFor(key, when);
      }
    }
  }

  marksOf(key: string): readonly Mark[] {
    return this.marks.get(key) ?? [];
  }

  contextsOf(key: string): readonly Context[] {
    if (!this.contextCache.has(key)) {
      const { content } = this.model.elements[key]!;
      const usual = this.namesIn(
        key,
        content.filter((each) => !each.within),
      );
      const wider = content.filter(
        (each) => each.within && !isSubset(this.namesIn(key, [each]), usual),
      );
      this.contextCache.set(
        key,
        wider.map((each) => ({ kind: `${key} for ${each.within![0]}`, content: each })),
      );
    }
    return this.contextCache.get(key)!;
  }

  /** The kinds that a term takes, in `parent`. `owner` is the element whose term it is. */
  of(term: Selector, parent?: string, owner = parent): string[] {
    const own = [...this.matches(term)].flatMap(([key, condition]) =>
      this.kindsOf(key, condition, parent, owner),
    );
    return unique([...own, ...(owner && isTransparent(term) ? this.seenThrough(owner) : [])]);
  }

  /** The kinds of children that a transparent element must hand on, as not all its parents take them. */
  passedBy(key: string): string[] {
    if (!this.isTransparent(key)) return [];
    const places = this.termsTaking(key).map((term) => this.of(term));
    return this.seenThrough(key).filter((kind) => !places.every((kinds) => kinds.includes(kind)));
  }

  /** Whether its only parent is the root of a document, which no element takes. */
  isTop(key: string): boolean {
    const parents = this.terms.filter(([, term]) => this.matches(term).has(key));
    return parents.length > 0 && parents.every(([parent]) => !this.placesOf(parent).length);
  }

  private isTransparent(key: string): boolean {
    return this.model.elements[key]!.content.flatMap(termsOf).some(isTransparent);
  }

  private allTerms(): [parent: string, term: Selector][] {
    return Object.entries(this.model.elements)
      .filter(([, element]) => !element.apart)
      .flatMap(([key, { content }]) =>
        content
          .filter((each) => !each.within)
          .flatMap(termsOf)
          .map((term): [string, Selector] => [key, term]),
      );
  }

  /** The terms that take an element, bar those of parents under which it has other content. */
  private placesOf(key: string): Selector[] {
    const special = this.model.elements[key]!.content.flatMap((each) => each.within ?? []);
    return this.termsTaking(key, special);
  }

  private termsTaking(key: string, exceptIn: readonly string[] = []): Selector[] {
    return uniqueBy(
      this.terms
        .filter(([parent, term]) => !exceptIn.includes(parent) && this.matches(term).has(key))
        .map(([, term]) => term),
    );
  }

  private seenThrough(key: string): string[] {
    return unique(this.placesOf(key).flatMap((term) => this.of(term)));
  }

  /** The elements that a term may match, each with the condition on its attributes. */
  private matches(term: Selector): Map<string, Selector> {
    if (!this.matchCache.has(term)) {
      const entries = ['#text', ...this.keys].map(
        (key) => [key, residue(this.model, term, { key, unseen: true })] as const,
      );
      this.matchCache.set(term, new Map(entries.filter(([, condition]) => !isNever(condition))));
    }
    return this.matchCache.get(term)!;
  }

  private namesIn(key: string, cases: readonly ContentCase[]): string[] {
    const terms = cases
      .flatMap(termsOf)
      .flatMap((term) => (isTransparent(term) ? [term, ...this.placesOf(key)] : [term]));
    return terms.flatMap((term) => [...this.matches(term).keys()]);
  }

  /** The conditions on its attributes under which `parent` refuses an element, with the reasons. */
  private objections(
    key: string,
    condition: Selector,
    parent: string | undefined,
  ): [Selector, string][] {
    const found: [Selector, string][] = [];
    if (!isAlways(condition)) {
      found.push([
        not(condition),
        `<${key}> can only go in this <${parent}> when ${conditionWords(condition)}`,
      ]);
    }
    for (const rule of parent ? (this.model.elements[key]?.rules ?? []) : []) {
      if (!testsParent(rule.when)) continue;
      const when = residue(this.model, rule.when, { key, unseen: false, parent });
      if (!isAlways(when)) continue;
      const named = some(
        ('needs' in rule ? rule.needs : [rule.refuses]).map((name) => ({
          kind: 'attribute',
          name,
        })),
      );
      found.push(['needs' in rule ? not(named) : named, rule.says.replace('{}', key)]);
    }
    return found;
  }

  private markFor(key: string, when: Selector): Mark {
    const marks = this.marks.get(key) ?? [];
    this.marks.set(key, marks);
    const known = marks.find((mark) => JSON.stringify(mark.when) === JSON.stringify(when));
    if (known) return known;
    const valued = testsOf(when).flatMap((test) =>
      test.kind === 'attribute' && test.values ? [test.name] : [],
    );
    const names = unique(valued.length ? valued : attributesTested(when)).map(
      (name) => `[${name}]`,
    );
    let kind =
      when.kind === 'not' && !valued.length
        ? `${key}:not(${names.join(', ')})`
        : key + names.join('');
    while (marks.some((mark) => mark.kind === kind)) kind += "'";
    marks.push({ kind, when });
    return marks.at(-1)!;
  }

  private kindsOf(
    key: string,
    condition: Selector,
    parent: string | undefined,
    owner: string | undefined,
  ): string[] {
    if (key === '#text') return [key];
    const explain = (kind: string, says: string): void => {
      if (owner) this.reasons.set(`${kind} in ${owner}`, says);
    };
    const refused = this.objections(key, condition, parent).map(([when, says]) => {
      const { kind } = this.markFor(key, when);
      explain(kind, says);
      return kind;
    });
    const plain = [
      key,
      ...this.marksOf(key)
        .map((mark) => mark.kind)
        .filter((kind) => !refused.includes(kind)),
    ];
    const contexts = this.contextsOf(key);
    const own = contexts.find((context) => parent && context.content.within!.includes(parent));
    const taken = contexts.filter(
      (each) =>
        own && isSubset(this.namesIn(key, [each.content]), this.namesIn(key, [own.content])),
    );
    for (const { kind, content } of contexts.filter((each) => !taken.includes(each))) {
      const parents = listWords(
        content.within!.map((name) => nodeWords({ kind: 'element', name })),
        'or',
      );
      explain(kind, `a <${key}> with these children can only go in ${parents}`);
    }
    if (!own) return plain;
    explain(key, `<${key}> takes ${own.content.says}`);
    return [...(this.isTransparent(key) ? plain : []), ...taken.map((context) => context.kind)];
  }
}

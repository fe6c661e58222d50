// What a page says of its own layout, as far as that decides where white space shows. Every
// doubt is settled toward a hint, since a hint can only make the converter keep more.
import {
  getAttribute,
  childrenOf,
  forEachElement,
  isText,
  type Element,
  type Parent,
} from './nodes.js';

/** It may sit in a line, whatever its default is. */
export const INLINE = 1;
/** It may be hidden or out of the flow, so that what is before and after it meets. */
export const ABSENT = 2;
/** White space in it may not collapse. */
export const PRESERVES = 4;

type Clues = readonly (readonly [hint: number, pattern: RegExp])[];

const DECLARATIONS: Clues = [
  [INLINE, /display\s*:[^;]{0,40}(?:inline|contents|ruby|var\()/i],
  [ABSENT, /display\s*:\s*none|float\s*:\s*(?!\s|none)|position\s*:\s*(?:absolute|fixed)/i],
  [PRESERVES, /white-space(?:-collapse)?\s*:\s*(?:pre|break-spaces|-moz-pre|var\()/i],
];

// A linked style sheet cannot be read, but the common frameworks name classes for what they do.
const CLASS_NAMES: Clues = [
  [INLINE, /inline|\b(?:btn|badge|chip|contents)\b/i],
  [ABSENT, /hid(?:den|e)|\b(?:none|sr-only|float|pull|absolute|fixed|modal|collapse)\b/i],
  [PRESERVES, /\b(?:pre|prewrap|break-spaces|mermaid)\b/i],
];

/** Past this many rules for one name, their ancestors are not looked at. */
const MAX_RULES = 32;

interface Rule {
  readonly ancestors: readonly string[];
  readonly hints: number;
}

function hintsIn(text: string | undefined, clues: Clues): number {
  return text ? clues.reduce((all, [hint, clue]) => (clue.test(text) ? all | hint : all), 0) : 0;
}

/** Gives each element's hints during one walk of the tree. */
export class StyleHints {
  readonly #rules = new Map<string, Rule[]>();
  /** How many of the elements that the walk is in have each name. */
  readonly #open = new Map<string, number>();

  constructor(root: Parent) {
    forEachElement(root, (element) => {
      if (element.tagName !== 'style') return;
      for (const child of childrenOf(element)) if (isText(child)) this.#read(child.value);
    });
  }

  /** For a child of the element that was entered last. */
  of(element: Element): number {
    let hints =
      hintsIn(getAttribute(element, 'style'), DECLARATIONS) |
      hintsIn(getAttribute(element, 'class'), CLASS_NAMES);
    for (const name of this.#namesOf(element)) {
      for (const rule of this.#rules.get(name) ?? []) {
        if (rule.ancestors.every((ancestor) => this.#open.get(ancestor))) hints |= rule.hints;
      }
    }
    return hints;
  }

  inside(element: Element, visit: () => void): void {
    const names = this.#namesOf(element);
    for (const name of names) this.#open.set(name, (this.#open.get(name) ?? 0) + 1);
    visit();
    for (const name of names) this.#open.set(name, this.#open.get(name)! - 1);
  }

  #namesOf(element: Element): string[] {
    if (!this.#rules.size) return [];
    const classes = getAttribute(element, 'class')?.split(/\s+/) ?? [];
    const id = getAttribute(element, 'id') ?? '';
    const names = ['*', element.tagName, `#${id}`, ...classes.map((name) => `.${name}`)];
    return names.map((name) => name.toLowerCase());
  }

  #read(sheet: string): void {
    const selectors: string[] = [];
    const text = sheet.replace(/\/\*[^]*?(?:\*\/|$)/g, '');
    for (const [, part, end] of text.matchAll(/([^{};]*)([{};]|$)/g)) {
      if (end === '{') {
        // Declarations in a nested at-rule belong to the rule around it.
        selectors.push(part!.trimStart().startsWith('@') ? (selectors.at(-1) ?? '') : part!);
        continue;
      }
      const hints = hintsIn(part, DECLARATIONS);
      if (hints) this.#add(selectors.at(-1) ?? '', hints);
      if (end === '}') selectors.pop();
    }
  }

  #add(list: string, hints: number): void {
    // Leaving out a test only widens what a selector matches.
    const plain = list.toLowerCase().replace(/\([^()]*\)|\[[^[\]]*\]/g, ':');
    for (const selector of plain.split(',').map((each) => each.trim())) {
      if (!selector || /::|:(?:before|after)/.test(selector)) continue;
      const names = selector.split(/[\s>+~]+/).map(nameIn);
      const name = names.pop()!;
      const rules = this.#rules.get(name) ?? [];
      const rule = { ancestors: /[+~()]/.test(selector) ? [] : names.slice(-4), hints };
      const merged = { ancestors: [], hints: rules.reduce((all, r) => all | r.hints, hints) };
      this.#rules.set(name, rules.length < MAX_RULES ? [...rules, rule] : [merged]);
    }
  }
}

/** One id, class or tag name that whatever matches a compound selector must have. */
function nameIn(compound: string): string {
  if (compound.includes('\\')) return '*';
  return /[#.][-\w\x80-\uffff]+/.exec(compound)?.[0] ?? /^[a-z][-\w]*/.exec(compound)?.[0] ?? '*';
}

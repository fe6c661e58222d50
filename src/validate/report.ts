import type { Code } from './codes.js';
import type { Finding, ValidateOptions } from './finding.js';
import { lower } from './text.js';
import type { Element, Place } from './tree/items.js';
import { pathOf } from './tree/path.js';

/** What a script is expected to supply to the contents of a template. */
const UNFINISHED = new Set<Code>([
  'missing-alt',
  'missing-aria',
  'missing-attribute',
  'missing-child',
  'table-grid',
]);

/** Collects the findings of one run. */
export class Report {
  readonly #found: { readonly order: number; readonly finding: Finding }[] = [];
  readonly #ignored: ReadonlySet<string>;
  readonly #prefixes: readonly string[];

  constructor(options: ValidateOptions | undefined) {
    this.#ignored = new Set(strings('ignore', options?.ignore));
    this.#prefixes = strings('allowAttributes', options?.allowAttributes).map(lower);
  }

  /** Whether the user has allowed an attribute by its prefix. */
  allows(attribute: string): boolean {
    return this.#prefixes.some((prefix) => lower(attribute).startsWith(prefix));
  }

  error(code: Code, message: string, element: Element, attribute?: string): void {
    this.add('error', code, message, placeOf(element, attribute), element);
  }

  warning(code: Code, message: string, element: Element, attribute?: string): void {
    this.add('warning', code, message, placeOf(element, attribute), element);
  }

  add(severity: Finding['severity'], code: Code, text: string, at: Place, element?: Element): void {
    if (this.#ignored.has(code)) return;
    const finding: Finding = {
      code,
      severity: element?.tree.isPattern && UNFINISHED.has(code) ? 'warning' : severity,
      message: at.inside ? `${text} (in ${at.inside}).` : `${text}.`,
      ...(at.file !== undefined && { file: at.file }),
      ...(at.startLine !== undefined && { line: at.startLine, column: at.startCol! }),
      ...(element && { path: pathOf(element) }),
    };
    this.#found.push({ order: at.startOffset, finding });
  }

  /** In document order. */
  findings(): Finding[] {
    return this.#found.sort((a, b) => a.order - b.order).map(({ finding }) => finding);
  }
}

export function placeOf({ place }: Element, attribute: string | undefined): Place {
  return (attribute !== undefined && place.attrs?.[lower(attribute)]) || place;
}

function strings(option: string, value: unknown): readonly string[] {
  if (value === undefined) return [];
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value;
  throw new TypeError(`The option ${option} takes an array of strings`);
}

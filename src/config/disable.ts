// Disable comments: which findings they excuse, and which of them excuse none.
import { shown } from '../model/quoting.js';
import { listWords } from '../model/words.js';
import { adviceOnCode, isCode } from './codes.js';
import { suggestion } from './suggestion.js';

export interface Comment {
  /** Without the marks that open and close it. */
  readonly text: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** The last line of a start tag that begins on the line after it, if that is further down. */
  readonly reachesLine?: number;
}

export interface Placed {
  readonly line: number;
  readonly column: number;
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  /** Where its element starts, if it stands at an attribute. */
  readonly elementLine?: number;
}

/** A text without this has no such comment. */
export const MARK = 'tagwright-';

const KINDS = ['tagwright-disable', 'tagwright-disable-next-line', 'tagwright-enable'];

interface Directive extends Comment {
  readonly kind: string;
  /** With none, it is for all. */
  readonly codes: readonly string[];
  readonly used: Set<string>;
}

/** The findings that no comment excuses, and a warning for each comment that excuses none. */
export function applyComments<Found extends Placed>(
  findings: readonly Found[],
  comments: readonly Comment[],
): (Found | Placed)[] {
  const directives = comments.flatMap((comment): Directive | [] => {
    // What follows two hyphens is the author's reason.
    const [kind = '', ...codes] = comment.text
      .split(/\s--\s/)[0]!
      .split(/[\s,*]+/)
      .filter(Boolean);
    return /^tagwright-(?:dis|en)/.test(kind) ? { ...comment, kind, codes, used: new Set() } : [];
  });
  const switches = directives.filter(
    ({ kind }) => kind === 'tagwright-disable' || kind === 'tagwright-enable',
  );
  const byLine = new Map<number, Directive[]>();
  for (const each of directives.filter(({ kind }) => kind === 'tagwright-disable-next-line')) {
    for (let line = each.endLine + 1; line <= (each.reachesLine ?? each.endLine + 1); line++) {
      byLine.set(line, [...(byLine.get(line) ?? []), each]);
    }
  }

  const left = findings.filter(({ line, column, code, elementLine = line }) => {
    const isFor = ({ codes }: Directive): boolean => !codes.length || codes.includes(code);
    const isBefore = (each: Directive): boolean =>
      each.line < line || (each.line === line && each.column <= column);
    const excuse =
      [line, elementLine].flatMap((each) => byLine.get(each) ?? []).find(isFor) ??
      switches.findLast((each) => isBefore(each) && isFor(each));
    if (!excuse || excuse.kind === 'tagwright-enable') return true;
    excuse.used.add(code);
    return false;
  });
  const warnings = directives.flatMap((each) =>
    faultsOf(each).map((message): Placed => ({
      line: each.line,
      column: each.column,
      severity: 'warning',
      code: 'unused-disable',
      message,
    })),
  );
  return warnings.length
    ? [...left, ...warnings].sort((a, b) => a.line - b.line || a.column - b.column)
    : left;
}

function faultsOf({ kind, codes, used }: Directive): string[] {
  if (!KINDS.includes(kind)) {
    return [
      `${shown(kind)} does nothing${suggestion(kind, KINDS) || `: the comments are ${listWords(KINDS, 'and')}.`}`,
    ];
  }
  const unknown = codes
    .filter((code) => !isCode(code))
    .map((code) => `${kind} does not know the code ${shown(code)}${adviceOnCode(code)}`);
  if (kind === 'tagwright-enable') return unknown;
  if (!codes.length) return used.size ? [] : [`${kind} excuses nothing.`];
  const idle = codes.filter((code) => isCode(code) && !used.has(code));
  return idle.length ? [...unknown, `${kind} excuses no ${listWords(idle)}.`] : unknown;
}

import { compile } from '../../harness/tsc.js';
import { write, type Element } from '../tree.js';
import { PRELUDE, toSource } from './source.js';

/** Each run starts afresh, which bounds the compiler's memory. */
const CASES_PER_RUN = 12_000;

/** It checks files side by side. */
const CASES_PER_FILE = 1500;

/** If this compiles, the compiler has checked nothing. */
const CANARY = 'H.p(H.div());';

/** The frame that most pages share is a case of its own, and need not be checked each time. */
function withoutFrame(page: Element): Element {
  const [head, body, ...rest] = page.children as Element[];
  const isPlain =
    !rest.length &&
    body?.name === 'body' &&
    write({ ...page, children: [head!] }) === "html[lang=en](head(title('x')))";
  return isPlain ? body : page;
}

export interface Manner {
  /** Writes a tree as code, on one line. */
  readonly source?: (root: Element) => string;
  readonly strict?: boolean;
}

/** The compiler's errors for each page. */
export function typeErrors(
  pages: readonly Element[],
  { source = toSource, strict = true }: Manner = {},
): string[][] {
  const errors = pages.map((): string[] => []);
  for (let start = 0; start < pages.length; start += CASES_PER_RUN) {
    const lines = pages
      .slice(start, start + CASES_PER_RUN)
      .map((page) => `${source(withoutFrame(page))};`);
    const files: Record<string, string> = { 'canary.ts': [...PRELUDE, CANARY].join('\n') };
    for (let at = 0; at < lines.length; at += CASES_PER_FILE) {
      files[`${at}.ts`] = [...PRELUDE, ...lines.slice(at, at + CASES_PER_FILE)].join('\n');
    }
    const found = compile(files, { compilerOptions: { types: [], strict } });
    if (!found.some(({ file }) => file === 'canary.ts')) {
      throw new Error('tsc did not check the cases: see whether the project compiles');
    }
    for (const { file, line, code, message } of found.filter(({ file }) => /^\d/.test(file))) {
      const index = parseInt(file) + line - PRELUDE.length - 1;
      if (code === 2589) throw new Error(`tsc gave up on ${lines[index]}`);
      errors[start + index]!.push(shorten(message));
    }
  }
  return errors;
}

/** The rule's sentence, if the message has one. */
const shorten = (message: string): string =>
  /(?:Rules?<|parameter of type ')"([^"]* [^"]*)"/.exec(message)?.[1] ?? message.split('\n')[0]!;

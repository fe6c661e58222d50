// Lays code out as Prettier does, which a test holds it to. Prettier itself would be a large
// dependency, and needs seconds and gigabytes for a file of a few megabytes.
import { columnsOf } from './columns.js';
import type { Expression, Member } from './expression.js';

const WIDTH = 100;
const INDENT = '  ';

const BLOCK_LINES = 1000;

/** Joins lines as they come, since a line takes several times its length until it is joined. */
class Output {
  #text = '';
  #lines: string[] = [];

  push(line: string): void {
    if (this.#lines.length === BLOCK_LINES) {
      this.#text += `${this.#lines.join('\n')}\n`;
      this.#lines = [];
    }
    this.#lines.push(line);
  }

  toString(): string {
    return this.#text + this.#lines.join('\n');
  }
}

/** A statement that ends in an expression, such as `export default div();`. */
export function printStatement(start: string, expression: Expression): string {
  const out = new Output();
  write(out, '', start, expression, ';');
  return out.toString();
}

export function printImport(names: readonly string[], from: string): string {
  const line = `import { ${names.join(', ')} } from '${from}';`;
  if (line.length <= WIDTH) return line;
  return `import {\n${names.map((name) => `${INDENT}${name},\n`).join('')}} from '${from}';`;
}

/** Adds the lines of an expression, with `before` and `after` on its first and last. */
function write(out: Output, indent: string, before: string, code: Expression, after: string) {
  const start = indent + before;
  const line = flat(code, WIDTH - start.length - after.length);
  if (typeof code === 'string' || (line && columnsOf(start + line + after) <= WIDTH)) {
    out.push(start + (line ?? code) + after);
    return;
  }
  const inner = indent + INDENT;
  if (code.kind === 'object') {
    out.push(`${start}{`);
    for (const member of code.items) writeMember(out, inner, member);
    out.push(`${indent}}${after}`);
    return;
  }
  const [open, close] = code.kind === 'call' ? [`${code.callee}(`, ')'] : ['[', ']'];
  const [only] = code.items;
  if (!only) {
    out.push(start + open + close + after);
  } else if (code.kind === 'call' && code.items.length === 1 && hugs(only)) {
    write(out, indent, before + open, only, close + after);
  } else {
    out.push(start + open);
    for (const item of code.items) write(out, inner, '', item, ',');
    out.push(indent + close + after);
  }
}

/** Whether a lone argument starts on the line of its call. */
function hugs(argument: Expression): boolean {
  return typeof argument === 'string' ? argument.includes('\n') : argument.kind !== 'call';
}

function writeMember(out: Output, indent: string, member: Member): void {
  const { key, value } = member;
  const before = startOf(member);
  // A long string moves to a line of its own, unless its key is too short for that to help.
  const moves =
    typeof value === 'string' &&
    /^["']/.test(value) &&
    key!.length > 2 * INDENT.length &&
    columnsOf(`${indent}${before}${value},`) > WIDTH;
  if (moves) out.push(`${indent}${key}:\n${indent}${INDENT}${value},`);
  else write(out, indent, before, value, ',');
}

function startOf({ key }: Member): string {
  return key === undefined ? '...' : `${key}: `;
}

/** The expression on one line, unless it is surely too long. It gives up early, which keeps printing linear. */
function flat(code: Expression, room: number): string | undefined {
  if (typeof code === 'string') {
    return code.length <= room && !code.includes('\n') ? code : undefined;
  }
  const isObject = code.kind === 'object';
  if (isObject && !code.items.length) return '{}';
  let line = code.kind === 'call' ? `${code.callee}(` : isObject ? '{ ' : '[';
  const close = code.kind === 'call' ? ')' : isObject ? ' }' : ']';
  for (let i = 0; i < code.items.length && line.length <= room; i++) {
    if (i) line += ', ';
    if (isObject) line += startOf(code.items[i]!);
    const text = flat(isObject ? code.items[i]!.value : code.items[i]!, room - line.length);
    if (text === undefined) return undefined;
    line += text;
  }
  return line.length + close.length <= room ? line + close : undefined;
}

// The few kinds of declaration that the module has, laid out as Prettier would. A test holds it to that.
import { columnsOf } from '../convert/columns.js';
import { stringLiteral } from '../convert/literals.js';
import { WIDTH } from './comments.js';

const fits = (line: string): boolean => columnsOf(line) <= WIDTH;

/** `start` is all before the type, as in `size?:` or `type Size =`. */
export function unionLines(indent: string, start: string, types: readonly string[]): string[] {
  const union = `${types.join(' | ')};`;
  if (fits(`${indent}${start} ${union}`) || (types.length === 1 && start.endsWith(':'))) {
    return [`${indent}${start} ${union}`];
  }
  if (fits(`${indent}  ${union}`) || types.length === 1)
    return [indent + start, `${indent}  ${union}`];
  const last = types.length - 1;
  return [
    indent + start,
    ...types.map((type, at) => `${indent}  | ${type}${at < last ? '' : ';'}`),
  ];
}

export function propertyLines(indent: string, name: string, types: readonly string[]): string[] {
  const key =
    /^[\p{L}_$][\p{L}\d_$]*$/u.test(name) && !/[\ud800-\udfff]/.test(name)
      ? name
      : stringLiteral(name);
  return unionLines(indent, `${key}?:`, types);
}

export function blockLines(indent: string, start: string, body: readonly string[]): string[] {
  return body.length ? [`${indent}${start} {`, ...body, `${indent}}`] : [`${indent}${start} {}`];
}

/** A builder that a bundler drops if it is not used, and whose declaration needs no inference. */
export function builderLines(
  name: string,
  attributes: string,
  maker: string,
  tag: string,
): string[] {
  const start = `export const ${name}: CustomBuilder<${attributes}> =`;
  const [open, argument] = [`/* @__PURE__ */ ${maker}(`, stringLiteral(tag)];
  const call = `${open}${argument});`;
  if (fits(`${start} ${call}`)) return [`${start} ${call}`];
  const isShort = argument.length <= WIDTH / 4;
  if (!isShort && fits(`${start} ${open}`)) return [`${start} ${open}`, `  ${argument},`, ');'];
  return fits(`  ${call}`)
    ? [start, `  ${call}`]
    : [start, `  ${open}`, `    ${argument},`, '  );'];
}

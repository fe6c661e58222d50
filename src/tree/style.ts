import { fail, kindOf } from './errors.js';
import { isLeaf } from './nodes.js';

// A whole string or `url(...)` is harmless. Anything else that matches could end the declaration.
const TOKEN =
  /("(?:[^"\\\n\r\f]|\\.)*"|'(?:[^'\\\n\r\f]|\\.)*'|url\([^\s"'()\\]*\))|url\((?!\s*["'])|\/\*|[;{}"'\\]/gi;

/** Writes a `style` object, in which no value can add a declaration of its own. */
export function styleText(element: string, style: object): string {
  const declarations: string[] = [];
  for (const [key, value] of Object.entries(style) as [string, unknown][]) {
    if (value === null || value === undefined || value === false || value === '') continue;
    if (!/^[-\w\x80-\uffff]+$/.test(key)) {
      fail(`<${element}> cannot have a style named ${JSON.stringify(key)}`);
    }
    const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
    declarations.push(`${name}:${valueText(element, key, value)}`);
  }
  return declarations.join(';');
}

function valueText(element: string, key: string, value: unknown): string {
  if (isLeaf(value) && value.kind === 'css') return value.text;
  if (typeof value !== 'string' && typeof value !== 'number') {
    fail(`style ${key} of <${element}> cannot be ${kindOf(value)}`);
  }
  return `${value}`.replace(TOKEN, (token, whole?: string) => whole ?? token.replace(/.$/, '\\$&'));
}

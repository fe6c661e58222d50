import type { Css, Js, Json } from '../types/values.js';
import { fail, kindOf } from './errors.js';
import { Leaf, TreeNode } from './nodes.js';

/**
 * Script that you wrote, for `script` and `on*` attributes. Each interpolation becomes a JSON
 * value, so it takes no quotes; another `js` literal goes in as code.
 *
 * @example
 * script(js`greet(${user.name})`);
 */
export function js(strings: TemplateStringsArray, ...values: unknown[]): Js {
  const parts = sourceParts('js', strings);
  let code = parts[0]!;
  values.forEach((value, index) => {
    const next = parts[index + 1]!;
    if (value instanceof Leaf && (value.kind === 'js' || value.kind === 'json')) {
      code += value.text + next;
      return;
    }
    if (isQuoted(parts[index]!, next)) {
      fail('js`...` writes each value as JSON, quotes included: take it out of the string');
    }
    // Outside a string none of these can occur in JSON; inside one, the escape means the same.
    const text = toJson('js`...`', value)
      .replace(/`|\$(?=\{)|\*(?=\/)/g, unicodeEscape)
      // In JSON this is a key like any other, but in a script it would set the prototype.
      .replace(/(?<=[{,])"__proto__"(?=:)/g, '[$&]');
    code += (code.endsWith('-') && text.startsWith('-') ? ' ' : '') + text + next;
  });
  return new Leaf('js', code) as never;
}

/**
 * A style sheet that you wrote, for `style`. An interpolated string cannot leave its
 * declaration; another `css` literal goes in as it is.
 *
 * @example
 * style(css`ul > li { color: ${theme.accent} }`);
 */
export function css(strings: TemplateStringsArray, ...values: (string | number | Css)[]): Css {
  const text = sourceParts('css', strings).reduce(
    (sheet, part, index) => sheet + cssValue(values[index - 1]) + part,
  );
  return new Leaf('css', text) as never;
}

/**
 * Data for a `script`, such as JSON-LD or an import map, or for a `data-*` attribute.
 *
 * @example
 * script({ type: 'application/json', id: 'state' }, json({ user: 'ada' }));
 */
export function json(value: unknown): Json {
  return new Leaf('json', toJson('json()', value)) as never;
}

/** The literal's text as typed. A backslash is special only before a backtick or `${`. */
function sourceParts(name: string, strings: TemplateStringsArray): string[] {
  if (!Array.isArray(strings) || !Array.isArray(strings.raw)) {
    fail(`${name} is a template tag: write ${name}\`...\`, not ${name}(...)`);
  }
  return strings.raw.map((part: string) =>
    part.replace(/(\\+)(`|\$\{)?/g, (run, slashes: string, escaped?: string) =>
      escaped ? slashes.slice(0, slashes.length >> 1) + escaped : run,
    ),
  );
}

/** Whether a string opens on the line before an interpolation and closes on the line after it. */
function isQuoted(before: string, after: string): boolean {
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const code = line.replace(/\\.|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/[^/"' ]*["'][^/ ]*\//g, '');
  const quote = /\/\/|["']/.exec(code)?.[0];
  return quote !== undefined && quote !== '//' && after.split('\n', 1)[0]!.includes(quote);
}

function toJson(caller: string, value: unknown): string {
  let text: string | undefined;
  try {
    text = JSON.stringify(value ?? null);
  } catch (error) {
    fail(`${caller} cannot write this value as JSON: ${(error as Error).message}`);
  }
  if (value instanceof TreeNode) fail(`${caller} cannot write a node as JSON`);
  if (text === undefined) fail(`${caller} cannot write ${kindOf(value)} as JSON`);
  return text.replace(/[<>\u2028\u2029]/g, unicodeEscape);
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function cssValue(value: unknown): string {
  if (value instanceof Leaf && value.kind === 'css') return value.text;
  if (typeof value !== 'string' && typeof value !== 'number') {
    fail(`css\`...\` takes strings, numbers and css, not ${kindOf(value)}`);
  }
  const text = `${value}`;
  const unsafe = /[\0-\x1f<>{}[\];@"'\\]|\*(?=\/|$)|(?<=^|\/)\*/;
  const pattern = isBalanced(text) ? unsafe.source : `${unsafe.source}|[()]`;
  return text.replace(
    new RegExp(pattern, 'g'),
    (found) => `\\${found.charCodeAt(0).toString(16)} `,
  );
}

function isBalanced(text: string): boolean {
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    else if (character === ')' && --depth < 0) return false;
  }
  return depth === 0;
}

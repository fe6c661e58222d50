// What `js` and `css` have in common.
import { fail } from '../errors.js';
import { Leaf } from '../leaf.js';

/** The literal's text as typed. A backslash is special only before a backtick or `${`. */
export function sourceParts(name: string, strings: TemplateStringsArray): string[] {
  if (!Array.isArray(strings) || !Array.isArray(strings.raw)) {
    fail(`${name} is a template tag: write ${name}\`...\`, not ${name}(...)`);
  }
  return strings.raw.map((part: string) =>
    part.replace(/(\\+)(`|\$\{)?/g, (run, slashes: string, escaped?: string) =>
      escaped ? slashes.slice(0, slashes.length >> 1) + escaped : run,
    ),
  );
}

const sourceOnly = /* @__PURE__ */ new WeakSet<object>();

/** Whether a value is a literal with nothing in it but source code, which may go in any place. */
export function isSourceOnly(value: unknown): value is Leaf {
  return value instanceof Leaf && sourceOnly.has(value);
}

export function toLiteral(kind: 'js' | 'css', text: string, values: readonly unknown[]): never {
  const leaf = new Leaf(kind, text);
  if (values.every(isSourceOnly)) sourceOnly.add(leaf);
  return leaf as never;
}

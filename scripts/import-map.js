// The ESLint rule that holds imports to the table in ARCHITECTURE.md.
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** @typedef {{ path: string, typesOnly: boolean }} Allowed */

/** @param {string} entry Such as "tree", "_types_" or "`src/*`". @returns {Allowed} */
function readEntry(entry) {
  const name = entry.replace(/[_`]|\/\*/g, '');
  return { path: entry.includes('`') ? name : `src/${name}`, typesOnly: entry.startsWith('_') };
}

/** @returns {Map<string, Allowed[]>} By folder. */
function readMap() {
  const text = readFileSync(resolve(root, 'ARCHITECTURE.md'), 'utf8');
  const table = text.split(/^## /m).find((section) => section.startsWith('The map')) ?? '';
  return new Map(
    [...table.matchAll(/^\| `([^`]+)` *\|[^|]*\|([^|]*)\|/gm)].map(([, folder = '', cell = '']) => [
      folder,
      (cell.match(/[^, ]+/g) ?? []).map(readEntry),
    ]),
  );
}

const map = readMap();

/** @param {string} file @returns {string} From the root, with slashes and no code extension. */
const pathOf = (file) =>
  relative(root, file)
    .replaceAll(sep, '/')
    .replace(/\.[jt]sx?$/, '');

/** @param {string} path @returns {string} Each folder of `src` counts as one of its own. */
const folderOf = (path) => /^src\/[^/]+(?=\/)|^[^/]+/.exec(path)?.[0] ?? path;

/** @type {import('eslint').Rule.RuleModule} */
export const importMap = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const folder = folderOf(pathOf(context.filename));

    /** @param {import('eslint').Rule.Node & { source?: object | null }} node */
    function check(node) {
      const specifier = node.source && 'value' in node.source ? node.source.value : undefined;
      if (typeof specifier !== 'string' || !specifier.startsWith('.')) return;
      const target = pathOf(resolve(dirname(context.filename), specifier));
      if (folderOf(target) === folder) return;
      const isType = ['importKind', 'exportKind'].some((key) => Reflect.get(node, key) === 'type');
      const isAllowed = map
        .get(folder)
        ?.some(
          ({ path, typesOnly }) => `${target}/`.startsWith(`${path}/`) && (isType || !typesOnly),
        );
      if (isAllowed) return;
      const message = `The map in ARCHITECTURE.md does not let ${folder} import ${target}${isType ? '' : ' at run time'}.`;
      context.report({ node, message });
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

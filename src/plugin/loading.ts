// How a file loads Tagwright. It is given `tagwright/internal` in the same way, since a CommonJS
// file cannot take an `import` statement, and not every Node can `require` an ES module.
import type MagicString from 'magic-string';
import type { Node, Program } from 'oxc-parser';
import type { Scopes } from '../source/scopes.js';
import { keyName, walk } from '../source/syntax.js';
import { requiredBy } from './references.js';

const OURS = /^tagwright(?:\/|$)/;
const INTERNAL = '"tagwright/internal"';

export type Loading =
  | { readonly by: 'import' | 'require' }
  | { readonly by: 'import()'; readonly calls: readonly Node[] };

/** Nothing if the file does not load Tagwright. */
export function loadingOf(program: Program, scopes: Scopes): Loading | undefined {
  const calls: Node[] = [];
  let [isImported, isRequired] = [false, false];
  walk(program, (node) => {
    if (node.type === 'ImportDeclaration') isImported ||= OURS.test(node.source.value);
    else if (node.type !== 'ImportExpression')
      isRequired ||= OURS.test(requiredBy(scopes, node) ?? '');
    else if (OURS.test(keyName(node.source, true) ?? '')) calls.push(node);
  });
  if (!isImported && !isRequired && !calls.length) return undefined;
  if (program.body.some(makesModule)) return { by: 'import' };
  if (isRequired) return { by: 'require' };
  return calls.length ? { by: 'import()', calls } : { by: 'import' };
}

/** An import or export of types is compiled away, so a CommonJS file may have one. */
function makesModule(statement: Node): boolean {
  if (statement.type === 'ImportDeclaration') return statement.importKind !== 'type';
  return (
    statement.type.startsWith('Export') &&
    !('exportKind' in statement && statement.exportKind === 'type')
  );
}

/** The statement that declares a function of `tagwright/internal` as `local`. */
export function declarationOf(
  { by }: Loading,
  name: string,
  local: string,
  holder: string,
): string {
  if (by === 'import') return `import{${name} as ${local}}from${INTERNAL};`;
  if (by === 'require') return `const ${local}=require(${INTERNAL}).${name};`;
  // Until Tagwright has loaded no builder can be called, but a component can return.
  const early = name === 'named' ? `if(!${holder})return a[1];` : '';
  return `var ${holder};function ${local}(...a){${early}return ${holder}.${name}(...a)}`;
}

/** Makes each `import()` of Tagwright wait until `holder` holds `tagwright/internal`. */
export function loadAlong(loading: Loading, edits: MagicString, holder: string): void {
  if (loading.by !== 'import()') return;
  for (const { end } of loading.calls) {
    edits.appendLeft(end, `.then(m=>import(${INTERNAL}).then(i=>(${holder}=i,m)))`);
  }
}

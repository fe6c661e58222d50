// How long an editor waits for the attributes of an element, just after an edit.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** The same three places, in calls and in JSX. The cursor is written `|`. */
export const PLACES = {
  'an empty div': ['div({ | })', '<div | />'],
  'a checkbox': ["input({ type: 'checkbox', | })", '<input type="checkbox" | />'],
  'a link, four deep': [
    "section(h2('a'), div({ class: 'a' }, p('b', a({ href: '/', | }, 'c'))))",
    '<section><h2>a</h2><div className="a"><p>b<a href="/" |>c</a></p></div></section>',
  ],
} as const;

/** Opens a project. The result types code at the end of a file, and gives the wait in milliseconds. */
export function openEditor(project: string): (code: string) => number {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(
    join(project, 'tsconfig.json'),
    {},
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} },
  )!;
  const file = fileNames[0]!;
  const start = `${readFileSync(file, 'utf8')}export const Edited = () => `;
  let text = start;
  let version = 0;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getProjectVersion: () => `${version}`,
    getScriptFileNames: () => fileNames,
    getScriptVersion: (name) => (name === file ? `${version}` : ''),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
  });

  return (code) => {
    text = start + code.replace('|', '');
    version++;
    const before = performance.now();
    const offered = service.getCompletionsAtPosition(file, start.length + code.indexOf('|'), {});
    const wait = performance.now() - before;
    if (!offered?.entries.some(({ name }) => name === 'title')) {
      throw new Error(`No attributes are offered in ${code}`);
    }
    return wait;
  };
}

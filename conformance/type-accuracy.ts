import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertAndCompile } from './converted.js';
import type { Case, Corpus } from './corpus.js';
import { figure, TYPED_KINDS, type Figure } from './figures.js';
import type { Workspace } from './workspace.js';

/** The modules that compile once their obsolete and unknown elements are no longer `unknown`. */
function failOnlyAsUnknown(workspace: Workspace, modules: readonly string[]): Set<string> {
  const twinOf = (module: string): string => module.replace(/\.ts$/, '.twin.ts');
  const marked = modules.filter((module) => {
    const text = readFileSync(join(workspace.folder, module), 'utf8');
    const twin = text.replace(/^(const \w+): unknown =/gm, '$1 =');
    if (twin !== text) writeFileSync(join(workspace.folder, twinOf(module)), twin);
    return twin !== text;
  });
  const errors = workspace.compile(marked.map(twinOf));
  return new Set(marked.filter((module) => !errors.get(twinOf(module))));
}

/** How often the compiler alone agrees with the verdicts, on what `convert` writes. */
export function typeAccuracy(workspace: Workspace, cases: Required<Corpus>['cases']): Figure[] {
  const of = (...kinds: string[]) => cases.list.filter(({ kind }) => kinds.includes(kind));
  const filesOf = (list: readonly Case[]) => list.map(({ file }) => file);
  const judged = filesOf(of('valid', ...TYPED_KINDS));
  const strict = convertAndCompile(workspace, 'strict', [cases.folder], judged);
  const all = filesOf(cases.list);
  const loose = convertAndCompile(workspace, 'loose', ['--loose', cases.folder], all);

  const failing = of(...TYPED_KINDS).filter(
    ({ file }) => strict.moduleOf(file) && strict.errorOf(file),
  );
  const byConverter = failOnlyAsUnknown(
    workspace,
    failing.map(({ file }) => strict.moduleOf(file)!),
  );
  const isByConverter = ({ file }: Case): boolean => byConverter.has(strict.moduleOf(file)!);

  const passes = ({ file }: Case) => !(strict.moduleOf(file) && strict.errorOf(file)) && file;
  const fails =
    ({ errorOf }: typeof strict) =>
    ({ file }: Case) =>
      errorOf(file) && `${file}: ${errorOf(file)}`;
  return [
    figure('valid files compile', 97, of('valid'), fails(strict)),
    figure('files of these four kinds fail', 80, of(...TYPED_KINDS), passes),
    figure(
      '  by a rule of the types',
      undefined,
      of(...TYPED_KINDS),
      (each) => passes(each) || (isByConverter(each) && each.file),
    ),
    {
      ...figure(
        '  only as convert types an element unknown',
        undefined,
        of(...TYPED_KINDS),
        (each) => !isByConverter(each) && each.file,
      ),
      isPart: true,
    },
    ...TYPED_KINDS.map((kind) => figure(`  ${kind}`, undefined, of(kind), passes)),
    figure('all files compile with --loose', 100, cases.list, fails(loose)),
  ];
}

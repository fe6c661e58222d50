import { convertAndCompile } from './converted.js';
import type { Case, Corpus } from './corpus.js';
import { figure, TYPED_KINDS, type Figure } from './figures.js';
import type { Workspace } from './workspace.js';

/** How often the compiler alone agrees with the verdicts, on what `convert` writes. */
export function typeAccuracy(workspace: Workspace, cases: Required<Corpus>['cases']): Figure[] {
  const of = (...kinds: string[]) => cases.list.filter(({ kind }) => kinds.includes(kind));
  const filesOf = (list: readonly Case[]) => list.map(({ file }) => file);
  const judged = filesOf(of('valid', ...TYPED_KINDS));
  const strict = convertAndCompile(workspace, 'strict', [cases.folder], judged);
  const all = filesOf(cases.list);
  const loose = convertAndCompile(workspace, 'loose', ['--loose', cases.folder], all);

  const passes = ({ file }: Case) => !(strict.moduleOf(file) && strict.errorOf(file)) && file;
  const fails =
    ({ errorOf }: typeof strict) =>
    ({ file }: Case) =>
      errorOf(file) && `${file}: ${errorOf(file)}`;
  return [
    figure('valid files compile', 97, of('valid'), fails(strict)),
    figure('files of these four kinds fail', 80, of(...TYPED_KINDS), passes),
    ...TYPED_KINDS.map((kind) => figure(`  ${kind}`, undefined, of(kind), passes)),
    figure('all files compile with --loose', 100, cases.list, fails(loose)),
  ];
}

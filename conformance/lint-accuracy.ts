import { convertAndCompile } from './converted.js';
import type { Case, Corpus } from './corpus.js';
import { figure, TYPED_KINDS, type Figure } from './figures.js';
import type { Workspace } from './workspace.js';

const KINDS = [...TYPED_KINDS, 'value-syntax'];

/** How often the compiler and `lint` together agree with the verdicts, on what `convert` writes. */
export function lintAccuracy(workspace: Workspace, cases: Required<Corpus>['cases']): Figure[] {
  const of = (...kinds: string[]) => cases.list.filter(({ kind }) => kinds.includes(kind));
  const files = of('valid', ...KINDS).map(({ file }) => file);
  const { moduleOf, errorOf } = convertAndCompile(workspace, 'linted', [cases.folder], files);
  const { errors } = workspace.examine('lint', 'linted');

  const byLint = ({ file }: Case) => errors.get(moduleOf(file) ?? '');
  const byEither = (each: Case) => errorOf(each.file) ?? byLint(each);
  const passes = (each: Case) => !(moduleOf(each.file) && byEither(each)) && each.file;
  return [
    figure(
      'valid files pass both',
      97,
      of('valid'),
      (each) => byEither(each) && `${each.file}: ${byEither(each)}`,
    ),
    figure('files of these five kinds fail', 95, of(...KINDS), passes),
    ...KINDS.map((kind) => figure(`  ${kind}`, undefined, of(kind), passes)),
    {
      ...figure('  by tsc alone', undefined, of(...KINDS), ({ file }) => !errorOf(file) && file),
      isPart: true,
    },
    {
      ...figure('  by lint alone', undefined, of(...KINDS), (each) => !byLint(each) && each.file),
      isPart: true,
    },
  ];
}

import { join } from 'node:path';
import type { Corpus } from './corpus.js';
import { figure, TYPED_KINDS, type Figure } from './figures.js';
import type { Workspace } from './workspace.js';

/** How often `check` agrees with the verdicts. Only an error counts, not a warning. */
export function checkAccuracy(workspace: Workspace, cases: Required<Corpus>['cases']): Figure[] {
  const { errors, refusals } = workspace.examine('check', cases.folder);
  const errorOf = (file: string) => errors.get(join(cases.folder, file));
  // A file that could not be checked is neither accepted nor caught.
  const refusalOf = (file: string) =>
    refusals.find((line) => line.startsWith(`${join(cases.folder, file)}:`));
  const of = (kind: string) => cases.list.filter((each) => each.kind === kind);
  const kinds = new Set([...TYPED_KINDS, ...cases.list.map(({ kind }) => kind).sort()]);
  kinds.delete('valid');
  return [
    figure('valid files accepted', 99, of('valid'), ({ file }) =>
      errorOf(file) ? `${file}: ${errorOf(file)}` : refusalOf(file),
    ),
    ...[...kinds].map((kind) =>
      figure(
        `${kind} caught`,
        TYPED_KINDS.includes(kind) ? 97 : 90,
        of(kind),
        ({ file }) => !errorOf(file) && file,
      ),
    ),
  ];
}

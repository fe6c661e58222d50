import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { SpecError, stop } from '../errors.js';
import { apply, filesOf } from './apply.js';
import { plan } from './plan.js';
import { report } from './report/report.js';
import { parseRequest, USAGE, type Request } from './request.js';

type Output = Pick<Console, 'log' | 'error'>;

async function update(request: Request, workspace: string, output: Output): Promise<void> {
  const planned = await plan(request, workspace);
  output.log(report(planned));
  if (planned.faults.length) {
    const files = new Set(planned.faults.map(({ patch }) => patch.file));
    stop(
      `${[...files].join(', ')}: the changes listed above are no longer needed or have no target.` +
        ' Remove or mend them, and run this again.',
    );
  }
  // A dry run emits too, so that it fails wherever the update would.
  const files = request.from.size ? undefined : await filesOf(planned);
  if (!files || request.dryRun) return output.log('\nThis was a dry run: nothing was changed.');
  const written = apply(planned, files);
  output.log(written ? `\nWrote ${written} files. Now run \`npm test\`.` : '\nAll is up to date.');
}

/** Updates the project that is the working directory, and returns the exit code. */
export async function run(args: string[], output: Output): Promise<number> {
  let request: Request;
  try {
    request = parseRequest(args);
  } catch (error) {
    output.error(`specs:update: ${(error as Error).message}\n\n${USAGE}`);
    return 2;
  }
  if (request.help) {
    output.log(USAGE);
    return 0;
  }
  const workspace = mkdtempSync(join(tmpdir(), 'tagwright-specs-'));
  const cleanUp = (): void => rmSync(workspace, { recursive: true, force: true });
  process.once('exit', cleanUp);
  try {
    await update(request, workspace, output);
    return 0;
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const message = error.message.replaceAll(workspace + sep, '');
    output.error(`\nspecs:update: ${message}\nNothing was changed.`);
    return 1;
  } finally {
    process.off('exit', cleanUp);
    cleanUp();
  }
}

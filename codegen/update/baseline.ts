// What an update is measured against.
import { existsSync } from 'node:fs';
import { build } from 'esbuild';
import type { Model } from '../../src/model/types.js';
import { tryBuild } from '../build.js';
import { stop } from '../errors.js';
import type { Facts } from '../facts.js';
import type { Kept } from '../kept/kept.js';
import { readJson } from '../read/files.js';
import { readIdl, type Idl } from '../read/idl.js';
import type { Inputs } from '../read/inputs.js';
import { readPins, type Pins } from '../read/sources.js';

export interface Snapshot {
  readonly pins: Pins;
  /** As upstream has them. */
  readonly facts: Facts;
  readonly kept: Kept;
  /** Absent where it is not going to change, or is not at hand. */
  readonly idl?: Idl;
  /** With all that is kept. */
  readonly model: Model;
}

const GENERATED = 'src/generated/model/index.ts';

/**
 * The model is the one that users' code compiles against. It is not built again, because the old
 * facts need not build any more once a patch has been edited to suit the new ones.
 */
export async function inUse(): Promise<Snapshot> {
  if (!existsSync(GENERATED)) stop(`${GENERATED} is missing; run \`npm run generate\` first`);
  const { outputFiles } = await build({
    entryPoints: [GENERATED],
    absWorkingDir: process.cwd(),
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
  }).catch((error: Error) => stop(`${GENERATED}: ${error.message}`));
  const code = Buffer.from(outputFiles[0]!.contents).toString('base64');
  const { model } = (await import(`data:text/javascript;base64,${code}`)) as { model: Model };
  return {
    pins: readPins('specs'),
    facts: readJson('specs/facts/markup.json'),
    kept: readJson('specs/kept.json'),
    model,
  };
}

/** The IDL in use, unless another version has been installed over it. */
export function installedIdl(pins: Pins): Idl | undefined {
  const folder = 'node_modules/@webref/idl';
  if (!existsSync(folder)) return undefined;
  const { version } = readJson<{ version: string }>(`${folder}/package.json`);
  return version === pins['@webref/idl'].version ? readIdl(folder, 'specs/idl') : undefined;
}

/** Other versions on their own: nothing is kept, and the patches apply as far as they fit. */
export function builtFrom(inputs: Inputs): Snapshot {
  const { model } = tryBuild({ ...inputs, kept: {} });
  return { pins: inputs.pins, facts: inputs.facts, kept: {}, idl: inputs.idl, model };
}

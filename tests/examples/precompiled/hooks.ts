import type { LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';

/** Precompiles each file of an example as Node reads it, before tsx strips its types. */
export const load: LoadHook = async (url, context, nextLoad) => {
  const loaded = await nextLoad(url, context);
  if (!/^file:.*\/examples\/.*\.ts$/.test(url) || !loaded.source) return loaded;
  const { transformModule } = await import('../../../src/plugin/transform.js');
  const code = Buffer.from(loaded.source as Uint8Array).toString();
  const result = transformModule(fileURLToPath(url), code, { root: '.', precompile: true });
  return { ...loaded, source: result?.code ?? code };
};

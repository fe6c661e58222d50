// What the bundlers know of the steps around ours, each in its own way.
import type { UnpluginBuildContext } from 'unplugin';

interface Loader {
  readonly path: string;
  readonly options?: unknown;
}

/** Whether a loader of webpack or Rspack checks the types of the code that it is handed. */
export function hasTypeChecker(context: UnpluginBuildContext): boolean {
  const native = context.getNativeBuildContext?.();
  const loaders: readonly Loader[] =
    (native && 'loaderContext' in native && native.loaderContext?.loaders) || [];
  return loaders.some(({ path, options }) => {
    const { transpileOnly } = (options ?? {}) as { transpileOnly?: boolean };
    return /[\\/]ts-loader[\\/]/.test(path) && !transpileOnly;
  });
}

/** The source map of the steps before ours, if there is one. */
export function inputMapOf(context: UnpluginBuildContext): unknown {
  const native = context.getNativeBuildContext?.();
  if (native && 'inputSourceMap' in native) return native.inputSourceMap;
  try {
    return (context as { getCombinedSourcemap?(): unknown }).getCombinedSourcemap?.();
  } catch {
    // A step gave no map, so there is none to combine.
    return undefined;
  }
}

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

interface Prebundling {
  include?: string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
  readonly noDiscovery?: boolean | undefined;
}

/**
 * Vite's development server bundles the packages that it finds imported in the source as written.
 * The import that we add must join that bundle, or the first load has two copies of Tagwright. It
 * must stay out when Tagwright does, as a linked package does.
 */
export function prebundleRuntime(options: Prebundling): void {
  const { include = [], exclude = [], noDiscovery } = options;
  const isFound = !noDiscovery && import.meta.url.includes('/node_modules/');
  if (exclude.includes('tagwright') || !(isFound || include.includes('tagwright'))) return;
  options.include = [...include, 'tagwright/internal'];
}

import { realpathSync } from 'node:fs';
import { extname } from 'node:path';
import { createUnplugin, type UnpluginOptions } from 'unplugin';
import { hasTypeChecker, inputMapOf, prebundleRuntime } from './bundlers.js';
import { MENTION } from './module.js';
import { faultsIn, type PluginOptions } from './options.js';
import { transformModule } from './transform.js';

export type { PluginOptions } from './options.js';

// Typed by shape: unplugin's own types import those of every bundler, installed or not.
type For<Plugin> = (options?: PluginOptions) => Plugin;

interface Plugins {
  readonly vite: For<{ name: string }>;
  readonly rollup: For<{ name: string }>;
  readonly rolldown: For<{ name: string }>;
  readonly esbuild: For<{ name: string; setup(build: unknown): void }>;
  readonly webpack: For<{ apply(compiler: unknown): void }>;
  readonly rspack: For<{ apply(compiler: unknown): void }>;
}

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)(?:\?.*)?$/;
const NOT_SOURCE = [/[\\/]node_modules[\\/]/, /^\0/, /[?&](?:raw|url)(?:&|$)/];

function createPlugin(
  options: PluginOptions = {},
  meta: { framework: string },
): UnpluginOptions | UnpluginOptions[] {
  const name = 'tagwright';
  for (const fault of faultsIn(options)) console.warn(`tagwright/plugin: ${fault}`);
  const { sourceMap = false, precompile = false } = options;
  if (!sourceMap && !precompile) return { name };

  // Bundlers name files by their real paths.
  let root = realpathSync(options.root ?? '.');
  const suggestRoot = (folder: string | undefined) => {
    root = realpathSync(options.root ?? folder ?? '.');
  };
  let loaders: Partial<Record<string, string>> | undefined;

  const transformAt = (stage: 'pre' | 'post'): NonNullable<UnpluginOptions['transform']> => ({
    filter: { id: { include: SCRIPT, exclude: NOT_SOURCE }, code: MENTION },
    handler(code, id) {
      // Before TypeScript is compiled away, and its positions with it. But a type checker has to
      // see the code as it was written.
      if (stage !== (hasTypeChecker(this) ? 'post' : 'pre')) return undefined;
      const result = transformModule(id, code, {
        root,
        sourceMap,
        precompile,
        chainMaps: meta.framework === 'esbuild',
        inputMap: () => inputMapOf(this),
        warn: (message) => this.warn(message),
      });
      return result && { code: result.code, map: JSON.parse(result.map) };
    },
  });

  const plugin: UnpluginOptions = {
    name,
    enforce: 'pre',
    transform: transformAt('pre'),
    vite: {
      configResolved(config) {
        suggestRoot(config.root);
        prebundleRuntime(config.optimizeDeps);
      },
    },
    rolldown: { options: (input) => suggestRoot(input.cwd) },
    webpack: (compiler) => suggestRoot(compiler.options.context),
    rspack: (compiler) => suggestRoot(compiler.options.context),
    esbuild: {
      onLoadFilter: /\.([cm]?[jt]s|[jt]sx)$/,
      config(build) {
        suggestRoot(build.absWorkingDir);
        loaders = build.loader;
      },
      loader: (_, id) => (loaders?.[extname(id)] ?? extname(id).replace(/^\.[cm]?/, '')) as 'js',
    },
  };
  if (meta.framework !== 'webpack' && meta.framework !== 'rspack') return plugin;
  return [plugin, { name: `${name}:post`, enforce: 'post', transform: transformAt('post') }];
}

/**
 * The bundler plugin. With no option on, it changes nothing.
 *
 * @example
 * export default defineConfig({ plugins: [tagwright.vite({ sourceMap: true })] });
 */
const tagwright = createUnplugin<PluginOptions | undefined>(createPlugin) as Plugins;

export default tagwright;

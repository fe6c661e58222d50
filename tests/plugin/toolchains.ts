// Real builds of one project, by each bundler and compiler that the docs name.
import { join } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { rspack } from '@rspack/core';
import { rolldown } from 'rolldown';
import { rollup } from 'rollup';
import tagwright, { type PluginOptions } from 'tagwright/plugin';
import webpack from 'webpack';

export interface Build {
  readonly dir: string;
  /** Each becomes a file of the same name in `out`. */
  readonly entries: Record<string, string>;
  readonly out: string;
  readonly options?: PluginOptions;
}

/** Builds for Node, and gives the errors and warnings. */
export type Toolchain = (build: Build) => Promise<string[]>;

/** Stays outside the bundle, where a build is not about it. */
const LIBRARY = /^tagwright/;

function byWebpack(bundler: 'webpack' | 'rspack', rule: object, config: object = {}): Toolchain {
  return async ({ dir, entries, out, options }) => {
    const compiler = (bundler === 'webpack' ? webpack : rspack)({
      mode: 'development',
      devtool: false,
      target: 'node20',
      context: dir,
      entry: entries,
      output: { path: join(dir, out), filename: '[name].cjs' },
      externals: [LIBRARY],
      externalsType: 'commonjs',
      resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
      module: { rules: [{ test: /\.ts$/, ...rule }] },
      plugins: [tagwright[bundler](options)],
      ...config,
    });
    const stats = await new Promise<webpack.Stats>((resolve, reject) =>
      compiler.run((error, result) =>
        compiler.close(() => (error ? reject(error) : resolve(result))),
      ),
    );
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    return [...errors!, ...warnings!].map(({ message }) => message);
  };
}

export const tsLoader = (options: object, config?: object): Toolchain =>
  byWebpack('webpack', { loader: 'ts-loader', options: { colors: false, ...options } }, config);

export const rspackWithSwc: Toolchain = byWebpack('rspack', {
  loader: 'builtin:swc-loader',
  options: { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } },
});

export function rollupWithTypescript(compilerOptions: object, isFirst: boolean): Toolchain {
  return async ({ dir, entries, out, options }) => {
    const messages: string[] = [];
    const ours = tagwright.rollup({ root: dir, ...options });
    const compiler = typescript({
      tsconfig: join(dir, 'tsconfig.json'),
      filterRoot: dir,
      compilerOptions: { outDir: join(dir, out), ...compilerOptions },
    });
    const bundle = await rollup({
      input: Object.fromEntries(
        Object.entries(entries).map(([name, file]) => [name, join(dir, file)]),
      ),
      external: LIBRARY,
      plugins: isFirst ? [ours, compiler] : [compiler, ours],
      onwarn: ({ message }) => messages.push(message),
    });
    await bundle.write({
      dir: join(dir, out),
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name].cjs',
    });
    await bundle.close();
    return messages;
  };
}

export const rolldownAlone: Toolchain = async ({ dir, entries, out, options }) => {
  const messages: string[] = [];
  const bundle = await rolldown({
    cwd: dir,
    input: entries,
    platform: 'node',
    external: LIBRARY,
    plugins: [tagwright.rolldown(options)],
    checks: { pluginTimings: false },
    onwarn: ({ message }) => messages.push(message),
  });
  await bundle.write({
    dir: join(dir, out),
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name].cjs',
  });
  await bundle.close();
  return messages;
};

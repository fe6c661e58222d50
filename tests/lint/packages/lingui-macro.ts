// Lingui's `Trans` is a macro. Its module is replaced by one use of it, which Lingui compiles.
import { transformAsync } from '@babel/core';
import macro from '@lingui/babel-plugin-lingui-macro';
import { makeConfig } from '@lingui/conf';
import type { Plugin } from 'esbuild';

const USE = `
  import { Trans as Macro } from '@lingui/react/macro';
  export const Trans = () => <Macro>Press <kbd data-child="">Enter</kbd></Macro>;
`;

export const linguiMacro: Plugin = {
  name: 'lingui-macro',
  setup(build) {
    const namespace = 'lingui-macro';
    build.onResolve({ filter: /^@lingui\/react\/macro$/ }, ({ path }) => ({ path, namespace }));
    build.onLoad({ filter: /./, namespace }, async () => {
      const { code } = await transformAsync(USE, {
        filename: 'use.jsx',
        parserOpts: { plugins: ['jsx'] },
        plugins: [[macro, { linguiConfig: makeConfig({ locales: ['en'] }) }]],
      });
      return { contents: code, loader: 'jsx', resolveDir: import.meta.dirname };
    });
  },
};

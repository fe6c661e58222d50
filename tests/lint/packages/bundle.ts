// Bundles the stage with the real modules that the claims name.
import { build } from 'esbuild';
import type { Claim } from './claims.js';
import { linguiMacro } from './lingui-macro.js';

/** A script that defines `refute(claims)`. */
export async function bundle(claims: Claim[]): Promise<string> {
  const specifiers = [...new Set(claims.map(({ module }) => module.split('#')[0]!))];
  const contents = `
    import { refute } from './stage.js';
    ${specifiers.map((specifier, index) => `import * as m${index} from '${specifier}';`).join('\n')}
    const modules = { ${specifiers.map((specifier, index) => `'${specifier}': m${index}`).join()} };
    globalThis.refute = (claims) => refute(modules, claims);
  `;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    jsx: 'automatic',
    plugins: [linguiMacro],
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    // Next reads its settings from the environment.
    banner: { js: 'var process = { env: {} };' },
  });
  return outputFiles[0]!.text;
}

import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, sep } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { globSync } from 'tinyglobby';
import { readManifest, searchUpward, type Manifest } from './folders.js';
import { readTsconfig, substitute, type Tsconfig } from './tsconfig.js';

export const SOURCE_FILE = /(?<!\.d)\.(?:[cm]?[jt]s|[jt]sx)$/;

const WORKSPACE_DEPTH = 5;
const BUILT = /^(?:\.\/)?(?:dist|build|lib|out|esm?|cjs)\/(?:(?:esm?|cjs|types)\/)?/;

/** Finds the file of the user's own that an import names. Installed packages are not read. */
export class Resolver {
  readonly #oxc = new ResolverFactory({
    extensions: ['.tsx', '.ts', '.jsx', '.js', '.mts', '.mjs', '.cts', '.cjs', '.json'],
    extensionAlias: {
      '.js': ['.ts', '.tsx', '.js', '.jsx'],
      '.jsx': ['.tsx', '.jsx'],
      '.mjs': ['.mts', '.mjs'],
      '.cjs': ['.cts', '.cjs'],
    },
    conditionNames: ['source', 'development', 'import', 'require', 'node'],
    mainFields: ['source', 'module', 'main'],
  });
  readonly #known = new Map<string, string | undefined>();

  readonly manifestAround: (folder: string) => Manifest | undefined = searchUpward(readManifest);

  readonly tsconfigAround: (folder: string) => Tsconfig | undefined = searchUpward((folder) =>
    readTsconfig(folder, (specifier, from) => {
      const names = [specifier, `${specifier}/tsconfig.json`];
      return names.map((name) => this.#find(name, from)).find((path) => path?.endsWith('.json'));
    }),
  );

  /** By name, the packages of the workspace. They are found whether or not they are installed. */
  readonly #workspaceAround = searchUpward((folder) => {
    const manifest = this.manifestAround(folder);
    const isRoot =
      (manifest?.folder === folder && manifest.hasWorkspaces) ||
      existsSync(join(folder, 'pnpm-workspace.yaml'));
    if (!isRoot) return undefined;
    const options = { cwd: folder, ignore: ['**/node_modules'], deep: WORKSPACE_DEPTH };
    // Of two with one name the outer counts, since the other is likely a build or a fixture.
    const paths = globSync('**/package.json', options).sort((a, b) => b.length - a.length);
    const manifests = paths.map((path) => readManifest(join(folder, dirname(path))));
    return new Map(manifests.map((each) => [each?.name, each]));
  });

  resolve(specifier: string, importer: string): string | undefined {
    const folder = dirname(importer);
    const key = `${folder}\0${specifier}`;
    if (!this.#known.has(key)) {
      const path = this.#throughTsconfig(specifier, folder) ?? this.#find(specifier, folder);
      const isOwn = path && SOURCE_FILE.test(path) && !path.includes(`${sep}node_modules${sep}`);
      this.#known.set(key, isOwn ? path : undefined);
    }
    return this.#known.get(key);
  }

  /** Files may have been added, moved or deleted. */
  forgetFiles(): void {
    this.#known.clear();
    this.#oxc.clearCache();
  }

  #throughTsconfig(specifier: string, folder: string): string | undefined {
    if (specifier.startsWith('.')) return undefined;
    const { paths = [], baseUrl } = this.tsconfigAround(folder) ?? {};
    const candidates = substitute(specifier, paths);
    return this.#firstOf(baseUrl ? [...candidates, join(baseUrl, specifier)] : candidates, folder);
  }

  #find(specifier: string, folder: string): string | undefined {
    const isBare = !/^[.#]/.test(specifier) && !isAbsolute(specifier);
    return (isBare && this.#inWorkspace(specifier, folder)) || this.#firstOf([specifier], folder);
  }

  /** Prefers a package's source to what was built from it. */
  #inWorkspace(specifier: string, folder: string): string | undefined {
    const [, name, rest] = /^((?:@[^/]*\/)?[^/]*)(.*)/s.exec(specifier)!;
    const manifest = this.#workspaceAround(folder)?.get(name);
    if (!manifest) return undefined;
    const entries = Object.entries(manifest.entries).map(
      ([pattern, target]) => [pattern, stringsIn(target)] as const,
    );
    const targets = substitute(
      `.${rest}`,
      entries.sort(([a], [b]) => b.length - a.length),
    );
    const candidates = [
      ...targets.filter((target) => !BUILT.test(target) && !target.endsWith('.d.ts')),
      ...targets.map((target) => target.replace(BUILT, 'src/').replace(/(?:\.d)?\.\w+$/, '')),
      `src${rest}`,
      `.${rest}`,
      ...targets,
    ];
    return this.#firstOf(
      candidates.map((path) => join(manifest.folder, path)),
      manifest.folder,
    );
  }

  #firstOf(specifiers: readonly string[], folder: string): string | undefined {
    for (const specifier of specifiers) {
      const { path } = this.#oxc.sync(folder, specifier);
      if (path) return path;
    }
    return undefined;
  }
}

/** The paths in an entry of `exports`, under any condition. */
function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(stringsIn) : [];
}

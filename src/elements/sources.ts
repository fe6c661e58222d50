// From what a user names to the files that hold IDL or a manifest.
import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { ElementsError } from './error.js';
import { nameOf, readJson, statOf } from './files.js';
import { fieldsOf, textOf } from './json.js';

export interface SourceFiles {
  readonly manifests: readonly string[];
  readonly idl: readonly string[];
  /** The IDL is that of whole standards, most of which says nothing of attributes. */
  readonly isStandard: boolean;
}

const USUAL_MANIFESTS = ['custom-elements.json', 'dist/custom-elements.json'];

/** A path wins over a package of the same name. Both are looked for from `folder`. */
export function findSource(source: string, folder: string): SourceFiles {
  const own = resolve(folder, source);
  const mayBePackage = source !== '' && !source.startsWith('.') && !isAbsolute(source);
  const path = statOf(own) ? own : mayBePackage ? findInstalled(source, folder) : undefined;
  if (!path) {
    const kinds = mayBePackage ? 'file, folder or installed package' : 'file or folder';
    throw new ElementsError(source, `there is no such ${kinds}`);
  }
  if (statOf(path)!.isDirectory()) return inFolder(path, source);
  if (/\.(?:web)?idl$/i.test(path)) {
    return {
      manifests: [],
      idl: [path],
      isStandard: /[/\\](?:@webref[/\\]|html\.idl$)/.test(path),
    };
  }
  if (/\.json$/i.test(path)) return { manifests: [path], idl: [], isStandard: false };
  throw new ElementsError(
    source,
    'a source is an .idl file, a .json manifest, a folder or a package',
  );
}

/** Node's own resolution would obey `exports`, which seldom lists these files. */
export function findInstalled(name: string, folder: string): string | undefined {
  for (let at = resolve(folder); ; at = dirname(at)) {
    const path = join(at, 'node_modules', name);
    // A package's own dependencies are found from where it really is.
    if (statOf(path)) return realpathSync(path);
    if (at === dirname(at)) return undefined;
  }
}

/** The manifest that a folder's package.json names, or one in a usual place. It may be missing. */
export function manifestIn(folder: string): string | undefined {
  const about = join(folder, 'package.json');
  const named = statOf(about) && textOf(fieldsOf(readJson(about))['customElements']);
  const paths = [...(named ? [named] : []), ...USUAL_MANIFESTS].map((each) => join(folder, each));
  return paths.find((path) => statOf(path)?.isFile()) ?? (named && paths[0]);
}

function inFolder(folder: string, source: string): SourceFiles {
  const manifest = manifestIn(folder);
  if (manifest && !statOf(manifest)) {
    const fault = `"customElements" names ${nameOf(manifest)}, which is not there`;
    throw new ElementsError(nameOf(join(folder, 'package.json')), fault);
  }
  const names = globSync('**/*.{idl,webidl}', { cwd: folder, ignore: ['**/node_modules'] }).sort();
  if (!manifest && !names.length) {
    throw new ElementsError(source, 'it holds no .idl file and no Custom Elements Manifest');
  }
  return {
    manifests: manifest ? [manifest] : [],
    idl: names.map((name) => join(folder, name)),
    isStandard: names.includes('html.idl'),
  };
}

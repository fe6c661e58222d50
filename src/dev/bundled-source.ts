// webpack and Rspack name a source `webpack://package/./src/page.ts`, from a folder they do not name.
import { withPlainLines } from './lines.js';
import { toPath, unescaped } from './project-path.js';

export const isBundlerAddress = (source: string): boolean =>
  /^(?!file:)[a-z][\w+.-]+:\/\//i.test(source);

/**
 * Looks for the file in each of `folders` and above. If the map holds a text, the file must have
 * just that: with no map from the compiler, webpack gives compiled code the name of its source.
 */
export function findSource(
  address: string,
  content: string | null,
  folders: readonly string[],
  read: (path: string) => string | undefined,
): string | undefined {
  const names = unescaped(address.replace(/^.*?:\/\/|\?.*/g, '')).split('/');
  // The name of a scoped package has two parts.
  for (const path of [names.slice(1), names.slice(2)].map((rest) => rest.join('/'))) {
    for (const folder of folders.flatMap(withAncestors)) {
      const candidate = `${folder}/${path}`;
      const text = read(candidate);
      if (text === undefined) continue;
      if (content === null || withPlainLines(text) === withPlainLines(content)) return candidate;
    }
  }
  return undefined;
}

function withAncestors(folder: string): string[] {
  const names = toPath(folder).split('/');
  return names.map((_, up) => names.slice(0, names.length - up).join('/'));
}

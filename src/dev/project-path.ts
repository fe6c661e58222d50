/** Stands for the folders of a file that has no safe path from the project. */
const OUTSIDE = '(outside)';

export const unescaped = (text: string): string =>
  text.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);

/** A path or a `file:` URL of any platform, with forward slashes and an upper-case drive. */
export function toPath(file: string): string {
  let path = file;
  if (file.startsWith('file:')) {
    const { host, pathname } = new URL(file);
    path = (host && `//${host}`) + unescaped(pathname);
  }
  return path
    .replaceAll('\\', '/')
    .replace(/^(?:\/\/\?)?\/?([a-z]):(?=\/)/i, (_, drive: string) => `${drive.toUpperCase()}:`);
}

/**
 * The path of `file` from `root`. Where the two share no folder, that would spell out the whole
 * absolute path, so only the file's name is given.
 */
export function projectPath(root: string, file: string): string {
  const [from, to] = [split(root), split(file)];
  const fold = (name: string) => (from.volume === '/' ? name : name.toLowerCase());
  let shared = 0;
  if (fold(from.volume) === fold(to.volume)) {
    const most = Math.min(from.names.length, to.names.length - 1);
    while (shared < most && fold(from.names[shared]!) === fold(to.names[shared]!)) shared++;
  }
  if (!shared) return `${OUTSIDE}/${to.names.at(-1) ?? ''}`;
  return '../'.repeat(from.names.length - shared) + to.names.slice(shared).join('/');
}

function split(file: string): { volume: string; names: string[] } {
  const path = toPath(file);
  const volume = /^(?:[A-Z]:|\/\/[^/]+\/[^/]+|\/)?/.exec(path)![0];
  const names: string[] = [];
  for (const name of path.slice(volume.length).split('/')) {
    if (name === '..') names.pop();
    else if (name && name !== '.') names.push(name);
  }
  return { volume, names };
}

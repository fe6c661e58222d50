import type { Config } from '../config/config.js';
import type { Extensions } from '../elements/definitions.js';
import { statOf } from '../elements/files.js';
import { readElements, type Read } from '../elements/read.js';

let last: { readonly key: string; readonly read: Read } | undefined;

/** What the config's `elements` add. It is the same object until they or their files change. */
export function extensionsOf({ elements, folder }: Config): Extensions | undefined {
  if (!elements.length) return undefined;
  const keyOf = ({ files }: Read): string =>
    JSON.stringify([elements, folder, files.map((path) => statOf(path)?.ctimeMs)]);
  if (!last || last.key !== keyOf(last.read)) {
    const read = readElements(elements, folder);
    last = { key: keyOf(read), read };
  }
  return last.read;
}

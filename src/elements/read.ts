import { realpathSync } from 'node:fs';
import { customElementsOf } from './custom-elements.js';
import type { CustomDefinition, Extensions, Note } from './definitions.js';
import { nameOf, readText } from './files.js';
import { addedAttributes, type IdlSource } from './idl.js';
import { Manifests } from './manifests.js';
import { findSource } from './sources.js';
import { TypeScopes } from './type-scopes.js';

export interface Read extends Extensions {
  /** The IDL files and manifests that the sources came to. */
  readonly files: readonly string[];
  /** What was passed over, each as a line that starts with its file. */
  readonly notes: readonly string[];
}

/**
 * Reads IDL files, folders, manifests and packages, as named from `folder`. Throws an
 * `ElementsError` at one that cannot be used.
 */
export function readElements(sources: readonly string[], folder: string): Read {
  const notes = new Set<string>();
  const note: Note = (file, message) => notes.add(`${file}: ${message}`);
  const reading = { manifests: new Manifests(), scopes: new TypeScopes(), note };
  const files = new Set<string>();
  const isNew = (path: string): boolean => files.size < files.add(realpathSync(path)).size;
  const elements = new Map<string, CustomDefinition>();
  const idl: IdlSource[] = [];

  for (const source of sources) {
    const { manifests, idl: paths, isStandard } = findSource(source, folder);
    for (const path of paths.filter(isNew)) {
      idl.push({ file: nameOf(path), text: readText(path), isStandard });
    }
    for (const path of manifests.filter(isNew)) {
      for (const element of customElementsOf(reading.manifests.read(path), reading)) {
        const { tag } = element;
        if (elements.has(tag)) note(nameOf(path), `<${tag}> replaces that of an earlier source`);
        elements.set(tag, element);
      }
    }
  }
  const attributes = idl.length ? addedAttributes(idl, note) : new Map<never, never>();
  return { elements, attributes, files: [...files], notes: [...notes] };
}

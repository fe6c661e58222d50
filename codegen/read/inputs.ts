import { join } from 'node:path';
import type { Facts, SupportFacts } from '../facts.js';
import type { Kept } from '../kept/kept.js';
import type { Table } from '../records.js';
import { readStyleNames } from './css.js';
import { readJson } from './files.js';
import { readIdl, type Idl } from './idl.js';
import { readPatches, type Patch } from './patches.js';
import { installedFolder, readPins, type Pins } from './sources.js';
import { readElements, readEvents, type ListedElement } from './webref.js';

/** The folders that codegen reads. */
export interface Sources {
  readonly specs: string;
  readonly idl: string;
  readonly elements: string;
  readonly events: string;
  readonly css: string;
}

export interface Inputs {
  readonly pins: Pins;
  /** As upstream has them, before patches. */
  readonly facts: Facts;
  readonly kept: Kept;
  readonly patches: readonly Patch[];
  readonly support: SupportFacts;
  /** The elements that the parser or the default style sheet treats specially, by trait. */
  readonly syntax: Table<{ readonly cite: string; readonly elements: readonly string[] }>;
  readonly idl: Idl;
  readonly listed: Table<ListedElement>;
  readonly events: Table<string>;
  /** The CSS properties of the standards, in camel case. */
  readonly styleNames: readonly string[];
  /** Those that browsers have or had, with hyphens. */
  readonly shippedStyles: readonly string[];
}

export function installedSources(specs: string, root = '.'): Sources {
  const pins = readPins(specs);
  return {
    specs,
    idl: installedFolder(root, '@webref/idl', pins),
    elements: installedFolder(root, '@webref/elements', pins),
    events: installedFolder(root, '@webref/events', pins),
    css: installedFolder(root, '@webref/css', pins),
  };
}

export function readInputs({ specs, idl, elements, events, css }: Sources): Inputs {
  return {
    pins: readPins(specs),
    facts: readJson(join(specs, 'facts/markup.json')),
    kept: readJson(join(specs, 'kept.json')),
    patches: readPatches(join(specs, 'patches')),
    support: readJson(join(specs, 'facts/support.json')),
    syntax: readJson(join(specs, 'syntax.json')),
    idl: readIdl(idl, join(specs, 'idl')),
    listed: readElements(elements),
    events: readEvents(events),
    styleNames: readStyleNames(css),
    shippedStyles: readJson(join(specs, 'facts/styles.json')),
  };
}

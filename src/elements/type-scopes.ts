// What the names in a manifest's types stand for. A manifest has no place for a type alias, so they
// are looked up in the declaration files that are published beside it.
import { dirname, join } from 'node:path';
import { parseSync, type Node, type Statement } from 'oxc-parser';
import { basesIn, declaresClass } from './class-bases.js';
import { readText, statOf } from './files.js';
import { fieldsOf, textOf } from './json.js';
import { packageAround, stemOf, type Module } from './manifests.js';
import { parseType } from './parse-type.js';
import { findInstalled } from './sources.js';

type Space = 'type' | 'value';

export interface Found {
  /** A type, or the declaration of an enum. */
  readonly node: Node;
  readonly scope: TypeScope;
}

export interface TypeScope {
  /** What an alias or an enum stands for, or the type of a constant. */
  find(space: Space, name: string): Found | undefined;
}

/** Reads each file once, and only when a name is asked for. */
export class TypeScopes {
  readonly #files = new Map<string, FileScope>();

  of(module: Module): TypeScope {
    const scope: TypeScope = {
      find: (space, name) =>
        this.#fileOf(module)?.find(space, name) ??
        (space === 'type' ? inManifest(module, name, scope) : undefined) ??
        this.#fileOf(module)?.findInherited(space, name),
    };
    return scope;
  }

  /** The file that an import names. */
  imported(specifier: string, importer: string): FileScope | undefined {
    if (specifier.startsWith('.')) return this.#first([join(dirname(importer), stemOf(specifier))]);
    const [, name = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(specifier) ?? [];
    const folder = name && findInstalled(name, dirname(importer));
    if (!folder) return undefined;
    return this.#first(['', 'dist', 'src'].map((each) => join(folder, each, stemOf(rest))));
  }

  /** A module's path starts at the package or at the manifest, and may be that of its source. */
  #fileOf({ manifest, path }: Module): FileScope | undefined {
    const stem = stemOf(path);
    const stems = [
      stem,
      ...['', 'dist/', 'lib/', 'dist/esm/', 'dist/dts/', 'es/'].map(
        (to) => to + stem.replace(/^src\//, ''),
      ),
    ];
    const folders = [packageAround(manifest.path), dirname(manifest.path)];
    return this.#first(folders.flatMap((folder) => stems.map((each) => join(folder, each))));
  }

  #first(stems: readonly string[]): FileScope | undefined {
    const path = stems
      .flatMap((stem) => ['.d.ts', '.ts', '/index.d.ts', '/index.ts'].map((end) => stem + end))
      .find((each) => statOf(each)?.isFile());
    if (path && !this.#files.has(path)) this.#files.set(path, new FileScope(path, this));
    return path ? this.#files.get(path) : undefined;
  }
}

/** Some tools list an alias among the declarations, with its type. */
function inManifest(module: Module, name: string, scope: TypeScope): Found | undefined {
  const named = module.manifest.byName.get(name) ?? [];
  const found = named.find((each) => each.module === module) ?? (named[1] ? undefined : named[0]);
  const text = textOf(fieldsOf(found?.fields['type'])['text']);
  const node = text && parseType(text);
  return node ? { node, scope } : undefined;
}

class FileScope implements TypeScope {
  readonly #statements: readonly Statement[];

  constructor(
    readonly path: string,
    readonly scopes: TypeScopes,
  ) {
    // Published files have faults that the parser gets past. Where it cannot, the body is empty.
    this.#statements = parseSync(path, readText(path)).program.body;
  }

  find(space: Space, name: string, asked = new Set<string>()): Found | undefined {
    if (asked.size === asked.add(`${this.path}\0${name}`).size) return undefined;
    for (const statement of this.#statements) {
      const own = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      const node = own && declared(own, space, name);
      if (node) return { node, scope: this };
    }
    for (const [from, original] of this.#origins(name)) {
      const file = from === undefined ? this : this.scopes.imported(from, this.path);
      const found = file?.find(space, original, asked);
      if (found) return found;
    }
    return undefined;
  }

  /** A manifest may list an inherited attribute as a class's own. The nearest ancestor's file tells. */
  findInherited(space: Space, name: string): Found | undefined {
    const files = new Set<FileScope>([this]);
    for (const file of files) {
      const found = file.find(space, name) ?? file.#findRenamed(space, name);
      if (found) return found;
      for (const base of basesIn(file.#statements)) {
        const home = file.#homeOf(base);
        if (home) files.add(home);
      }
    }
    return undefined;
  }

  /** A manifest gives an enum's own name, where the file may import it under another. */
  #findRenamed(space: Space, name: string): Found | undefined {
    return this.#statements
      .flatMap((statement) => (statement.type === 'ImportDeclaration' ? statement.specifiers : []))
      .map(({ local }) => this.find(space, local.name))
      .find((found) => found?.node.type === 'TSEnumDeclaration' && found.node.id.name === name);
  }

  /** The file that declares a class, behind any that only pass it on. */
  #homeOf(name: string, asked = new Set<string>()): FileScope | undefined {
    if (asked.size === asked.add(`${this.path}\0${name}`).size) return undefined;
    if (declaresClass(this.#statements, name)) return this;
    for (const [from, original] of this.#origins(name)) {
      const file = from === undefined ? this : this.scopes.imported(from, this.path);
      const home = file && file.#homeOf(original, asked);
      if (home) return home;
    }
    return undefined;
  }

  /** Where a name that is not declared here may come from, and what it is called there. */
  #origins(name: string): [from: string | undefined, name: string][] {
    const named: [string | undefined, string][] = [];
    const starred: typeof named = [];
    for (const statement of this.#statements) {
      if (statement.type === 'ExportAllDeclaration') starred.push([statement.source.value, name]);
      if (statement.type === 'ExportDefaultDeclaration' && name === 'default') {
        const { declaration } = statement;
        if (declaration.type === 'Identifier') named.push([undefined, declaration.name]);
      }
      if (!('specifiers' in statement)) continue;
      for (const each of statement.specifiers) {
        const [here, there] =
          each.type === 'ExportSpecifier'
            ? [nameIn(each.exported), nameIn(each.local)]
            : [
                each.local.name,
                each.type === 'ImportSpecifier' ? nameIn(each.imported) : 'default',
              ];
        if (here === name) named.push([statement.source?.value, there]);
      }
    }
    return named.length ? named : starred;
  }
}

const nameIn = (node: { name: string } | { value: string }): string =>
  'name' in node ? node.name : node.value;

function declared(statement: Statement, space: Space, name: string): Node | undefined {
  if (space === 'value') {
    const variables = statement.type === 'VariableDeclaration' ? statement.declarations : [];
    const id: Node | undefined = variables.find(({ id }) => 'name' in id && id.name === name)?.id;
    return (id as { typeAnnotation?: { typeAnnotation: Node } } | undefined)?.typeAnnotation
      ?.typeAnnotation;
  }
  if (statement.type === 'TSEnumDeclaration')
    return statement.id.name === name ? statement : undefined;
  const isAlias = statement.type === 'TSTypeAliasDeclaration' && statement.id.name === name;
  return isAlias && !statement.typeParameters ? statement.typeAnnotation : undefined;
}

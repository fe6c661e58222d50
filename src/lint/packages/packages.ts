// The components of packages, as specs/packages and the user's config describe them.
import { packages } from '../../generated/packages.js';
import { native, unknown, type Native } from '../evaluate/values.js';
import type { Project } from '../project/project.js';
import type { SourceFile } from '../project/source-file.js';
import type { PackageFacts, Rendering } from './facts.js';
import { renderPackaged } from './render.js';

interface Described {
  readonly facts: Omit<PackageFacts, 'modules' | 'components'>;
  readonly rendering: Rendering;
}

export class Packages {
  /** By a name such as `next/link#default` or `radix-ui#Dialog.Title`. */
  readonly #known = new Map<string, Described>();
  readonly #project: Project;
  readonly #configured: ReadonlySet<string>;

  /** `configured` is the `components` of the config. */
  constructor(project: Project, configured: Readonly<Record<string, string>> = {}) {
    this.#project = project;
    for (const facts of packages) {
      for (const [name, rendering] of Object.entries(facts.components)) {
        for (const id of idsOf(facts, name)) this.#known.set(id, { facts, rendering });
      }
    }
    for (const [id, rendering] of Object.entries(configured)) {
      this.#known.set(id, { facts: { slotProp: 'asChild', tagProps: ['as'] }, rendering });
    }
    this.#configured = new Set(
      Object.keys(configured).map((id) => id.replace(/(#[^.]*).*/s, '$1')),
    );
  }

  /** Whether the config speaks of this export, which is then not read even if it could be. */
  isDescribed(source: string, name: string): boolean {
    return this.#configured.has(`${source}#${name}`);
  }

  componentNamed(id: string | undefined, importer: SourceFile): Native | undefined {
    if (id === undefined) return undefined;
    const [, family, tag = ''] = /^(.*[#.])([a-z]\w*)$/.exec(id) ?? [];
    const described = this.#known.get(id) ?? this.#known.get(`${family}*`);
    if (!described) return undefined;
    const { facts, rendering } = described;
    const source = id.slice(0, id.indexOf('#'));
    const packageName = /^(?:@[^/]*\/)?[^/]*/.exec(source)![0];
    if ((this.#project.majorOf(packageName, importer) ?? Infinity) < (facts.since ?? 0))
      return undefined;
    return native((run, [props], site) =>
      props?.kind === 'bag'
        ? renderPackaged({ run, site, props, facts, tag, source }, rendering)
        : unknown(),
    );
  }
}

function idsOf({ modules, prefix, hasSubpaths }: PackageFacts, name: string): string[] {
  const names = prefix ? [name, `${prefix}${name === 'Root' ? '' : name}`] : [name];
  return modules.flatMap((module) => [
    ...names.map((each) => `${module}${module.includes('#') ? '.' : '#'}${each}`),
    ...(hasSubpaths
      ? [`${module}/${name.includes('.') ? name.replace('.', '#') : `${name}#default`}`]
      : []),
  ]);
}

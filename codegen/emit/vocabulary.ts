// kinds.ts and roles.ts: the unions and tables that the checks and every element's rules share.
import { isUnordered, toAutomaton } from '../../src/model/automaton.js';
import { ariaOfRole } from '../../src/model/lookup.js';
import type { Model } from '../../src/model/types.js';
import { sortKeys } from '../records.js';
import { Aliases } from './aliases.js';
import {
  declareInterface,
  literal,
  literals,
  pascalCase,
  property,
  typeAlias,
  type SourceFile,
} from './file.js';
import { contextFlag, flagsOf, type Flag } from './flags.js';
import { Kinds } from './kinds.js';

export const COMMENT = '#comment';

export class Vocabulary {
  readonly kinds: Kinds;
  readonly flags: readonly Flag[];
  readonly kindAliases = new Aliases();
  readonly roleAliases = new Aliases();
  readonly ariaNames: readonly string[];

  constructor(readonly model: Model) {
    this.kinds = new Kinds(model);
    this.flags = flagsOf(model);
    this.ariaNames = Object.keys(model.groups['aria']!.attributes).filter(
      (name) => name !== 'role',
    );

    const categories = Object.keys(model.categories)
      .filter((name) => /^(flow|phrasing|metadata|heading|MathMLPresentation|SVG)/.test(name))
      .map((name) => ({ name, kinds: [...this.kinds.of({ kind: 'category', name }), COMMENT] }))
      .filter(({ kinds }) => kinds.length > 3)
      .sort((a, b) => a.kinds.length - b.kinds.length);
    for (const { name, kinds } of categories) {
      this.kindAliases.define(
        pascalCase(name),
        kinds,
        `The kinds of node in the category "${name}".`,
      );
    }

    const names = (keep: (flag: Flag) => unknown): string[] =>
      this.flags.filter(keep).map((flag) => flag.name);
    this.kindAliases.define(
      'Orphan',
      names((flag) => flag.orphan),
    );
    for (const group of new Set(
      Object.values(model.elements).flatMap(({ bans }) => bans.map((ban) => ban.group)),
    )) {
      const labels = Object.values(model.elements).flatMap(({ bans }) =>
        bans.filter((ban) => ban.group === group),
      );
      if (group)
        this.kindAliases.define(pascalCase(group), [...new Set(labels.map((ban) => ban.label))]);
    }
    this.kindAliases.define(
      'Tracked',
      names((flag) => !model.elements[flag.name]?.onlyInside),
      'Whatever content may hold that some ancestor could ban, bar `main`, which most do.',
    );

    this.roleAliases.define('Role', Object.keys(model.roles));
    const unnamed = model.globalAria.filter((name) => !model.namingAria.includes(name));
    this.roleAliases.define(
      'UnnamedAria',
      unnamed.filter((name) => !name.endsWith('roledescription')),
    );
    this.roleAliases.define('GlobalAria', model.globalAria);
    this.roleAliases.define('AriaName', this.ariaNames);
  }

  /** Call it last: the reasons are gathered while the elements' rules are written. */
  kindsFile(): SourceFile {
    const reasons = Object.entries(sortKeys(Object.fromEntries(this.kinds.reasons)));
    const unordered = Object.keys(this.model.elements)
      .flatMap((key) => this.kinds.contextsOf(key))
      .filter(({ content }) => isUnordered(toAutomaton(content.grammar)))
      .map(({ kind }) => kind);
    return {
      path: 'kinds.ts',
      statements: [
        ...this.kindAliases.statements,
        typeAlias(
          'Unordered',
          literals(unordered),
          'The kinds for one parent whose content may come in any order, or be absent.',
        ),
        declareInterface(
          'FlagWords',
          this.flags.map((flag) => property(flag.name, literal(flag.words))),
        ),
        declareInterface(
          'KindReasons',
          reasons.map(([key, says]) => property(key, literal(says))),
        ),
      ],
    };
  }

  rolesFile(): SourceFile {
    const { model, roleAliases } = this;
    const table = (
      name: string,
      doc: string,
      list: (role: string) => readonly string[],
      whole = false,
    ) => {
      const rows = Object.keys(model.roles).filter((role) => whole || list(role).length);
      const write =
        name === 'RoleTakes' ? (names: readonly string[]) => roleAliases.write(names) : literals;
      return declareInterface(
        name,
        rows.map((role) => property(role, write(list(role)))),
        { doc },
      );
    };
    const needing = Object.entries(model.roles).filter(([, { context }]) => context.length);
    const orphanFlags = (keep: (role: string, context: readonly string[]) => boolean): string[] =>
      needing
        .filter(([role, { context }]) => keep(role, context))
        .map(([role, { context }]) => contextFlag(role, context));
    return {
      path: 'roles.ts',
      statements: [
        ...roleAliases.statements,
        table(
          'RoleTakes',
          'The `aria-*` that each role supports.',
          (role) => ariaOfRole(model, role),
          true,
        ),
        table('RoleNeeds', 'Those that it requires.', (role) => model.roles[role]!.requires, true),
        table('RoleFlags', 'What it adds to `Holds`.', (role) =>
          this.flags.filter((flag) => flag.role === role).map((flag) => flag.name),
        ),
        table('RoleContext', 'What it adds until its context is found.', (role) =>
          orphanFlags((each) => each === role),
        ),
        table('RoleClears', 'What it is the context for.', (role) =>
          orphanFlags((_, context) => context.includes(role)),
        ),
      ],
    };
  }
}
